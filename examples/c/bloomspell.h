/* Reads a classic or fuse filter, in C99. Keys are exact: there are no word rules here, so it
 * suits --verbatim filters, and words spelled just as they were listed. A filter built with
 * --ignore-case folds only ASCII here: give any other letter in lower case, and in Turkish and
 * Azerbaijani the letter I too. See docs/file-format.md. */
#ifndef BLOOMSPELL_H
#define BLOOMSPELL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  const uint8_t *payload;
  uint64_t bits, seed, salt;
  unsigned hashes, width, exponent; /* The width is 0 unless it is a fuse filter. */
  bool verbatim, ignore_case, turkic;
} bloomspell_filter;

static inline uint64_t bloomspell_number_(const uint8_t *bytes, int count) {
  uint64_t value = 0;
  while (count-- > 0) value = value << 8 | bytes[count];
  return value;
}

/* Whether the four bytes at `end` are the CRC-32 of those before them. */
static inline bool bloomspell_sound_(const uint8_t *bytes, size_t end) {
  uint32_t table[256], crc = 0xFFFFFFFF;
  for (uint32_t byte = 0; byte < 256; byte++) {
    uint32_t entry = byte;
    for (int bit = 0; bit < 8; bit++) entry = entry >> 1 ^ ((entry & 1) ? 0xEDB88320 : 0);
    table[byte] = entry;
  }
  for (size_t i = 0; i < end; i++) crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 255];
  return (crc ^ 0xFFFFFFFF) == bloomspell_number_(bytes + end, 4);
}

static inline uint64_t bloomspell_rotate_(uint64_t value, int by) {
  return value << by | value >> (64 - by);
}

static inline uint64_t bloomspell_round_(uint64_t accumulator, uint64_t lane) {
  return bloomspell_rotate_(accumulator + lane * 0xC2B2AE3D27D4EB4F, 31) * 0x9E3779B185EBCA87;
}

/* Up to eight bytes of a key, in lower case if the filter ignores case. */
static inline uint64_t bloomspell_lane_(const bloomspell_filter *filter, const uint8_t *key,
                                        int count) {
  uint64_t lane = bloomspell_number_(key, count);
  for (int i = 0; filter->ignore_case && i < count; i++) {
    bool capital = key[i] >= 'A' && key[i] <= 'Z' && !(filter->turkic && key[i] == 'I');
    if (capital) lane |= (uint64_t)0x20 << 8 * i;
  }
  return lane;
}

static inline uint64_t bloomspell_xxh64_(const bloomspell_filter *filter, const uint8_t *key,
                                         size_t length) {
  const uint64_t p1 = 0x9E3779B185EBCA87, p2 = 0xC2B2AE3D27D4EB4F, p3 = 0x165667B19E3779F9,
                 p4 = 0x85EBCA77C2B2AE63, p5 = 0x27D4EB2F165667C5, seed = filter->seed;
  uint64_t state = seed + p5;
  size_t at = 0;
  if (length >= 32) {
    uint64_t lanes[4] = {seed + p1 + p2, seed + p2, seed, seed - p1};
    for (; at < length / 32 * 32; at += 8) {
      lanes[at / 8 % 4] = bloomspell_round_(lanes[at / 8 % 4], bloomspell_lane_(filter, key + at, 8));
    }
    state = bloomspell_rotate_(lanes[0], 1) + bloomspell_rotate_(lanes[1], 7) +
            bloomspell_rotate_(lanes[2], 12) + bloomspell_rotate_(lanes[3], 18);
    for (int i = 0; i < 4; i++) state = (state ^ bloomspell_round_(0, lanes[i])) * p1 + p4;
  }
  state += length;
  for (; at + 8 <= length; at += 8) {
    state ^= bloomspell_round_(0, bloomspell_lane_(filter, key + at, 8));
    state = bloomspell_rotate_(state, 27) * p1 + p4;
  }
  if (at + 4 <= length) {
    state = bloomspell_rotate_(state ^ bloomspell_lane_(filter, key + at, 4) * p1, 23) * p2 + p3;
    at += 4;
  }
  for (; at < length; at++) {
    state = bloomspell_rotate_(state ^ bloomspell_lane_(filter, key + at, 1) * p5, 11) * p1;
  }
  state = (state ^ state >> 33) * p2;
  state = (state ^ state >> 29) * p3;
  return state ^ state >> 32;
}

/* The high half of a 128-bit product. */
static inline uint64_t bloomspell_reduce_(uint64_t a, uint64_t b) {
  uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
  uint64_t first = a1 * b0 + (a0 * b0 >> 32), second = a0 * b1 + (uint32_t)first;
  return a1 * b1 + (first >> 32) + (second >> 32);
}

static inline uint64_t bloomspell_step_(uint64_t state) { return state * 0xD1342543DE82EF95 + 1; }

/* Whether the header's fields are in the ranges of its kind. */
static inline bool bloomspell_possible_(const bloomspell_filter *filter, const uint8_t *file) {
  /* Positive doubles are ordered as their bits are, and the constant is 1.0. */
  uint64_t epsilon = bloomspell_number_(file + 48, 8);
  if (epsilon == 0 || epsilon >= 0x3FF0000000000000 || (file[39] | file[47]) > 127) return false;
  if (file[10] == 1) {
    return filter->bits > 0 && filter->hashes >= 1 && filter->hashes <= 1024 &&
           bloomspell_number_(file + 56, 8) == 0;
  }
  if (filter->width < 1 || filter->width > 64 || filter->exponent < 1 || filter->exponent > 18) {
    return false;
  }
  uint64_t segment = (uint64_t)filter->width << filter->exponent;
  return filter->hashes == 3 && filter->bits % segment == 0 && filter->bits >= 3 * segment;
}

/* Says what a file is that does not begin as a filter does. */
static inline const char *bloomspell_foreign_(const uint8_t *file, size_t size) {
  char text[32] = {0};
  for (size_t at = 0, length = 0; at < size && at < 112 && length + 1 < sizeof text; at++) {
    if (file[at] > 32 && file[at] < 128) text[length++] = (char)file[at];
  }
#define BLOOMSPELL_NOT_ "not a Bloomspell filter"
  if (file[0] != 'B' && strncmp(text + (text[0] == '?'), "BLOOM", 5) == 0) {
    return BLOOMSPELL_NOT_ "; it was changed as text, so copy it again as binary, without resource filtering";
  }
  if (strncmp(text, "versionhttps://git-lfs", 22) == 0) {
    return BLOOMSPELL_NOT_ "; it is a Git LFS pointer, so run `git lfs pull`";
  }
  if (text[0] == '<') {
    return BLOOMSPELL_NOT_ "; it is a web page, so check the address and download the raw file";
  }
  if (size > 1 && file[0] == 0x1F && file[1] == 0x8B) {
    return BLOOMSPELL_NOT_ "; it is compressed with gzip, so unpack it first";
  }
  if (size >= 14 && file[0] <= 1 && file[1] > 0 && file[1] < 32) {
    return BLOOMSPELL_NOT_ "; it looks like Guava's, so build it again from its keys";
  }
  return BLOOMSPELL_NOT_;
}

/* Verifies a file's bytes, which must outlive the filter. Returns NULL, or what is wrong. */
static inline const char *bloomspell_open(bloomspell_filter *filter, const uint8_t *file,
                                          size_t size) {
  if (memcmp(file, "\211BLOOM\r\n", size < 8 ? size : 8) != 0) return bloomspell_foreign_(file, size);
  if (size < 112) return "truncated; copy it again";
  uint64_t version = bloomspell_number_(file + 8, 2), flags = bloomspell_number_(file + 12, 2);
  if (version > 1) return "its format version is too new for this reader";
  if (version == 0 || !bloomspell_sound_(file, 108)) return "corrupt header; copy it again";
  uint64_t hashes = bloomspell_number_(file + 14, 2), bits = bloomspell_number_(file + 24, 8);
  uint64_t expected = 116 + 8 * (bits / 64 + (bits % 64 != 0));
  if (size < expected) return "truncated; copy it again";
  if (file[10] != 1 && file[10] != 5) return "its kind is not supported; use --kind classic or fuse";
  if (file[11] != 1 || (flags & ~11u) != 0 || bloomspell_number_(file + 64, 8) != 0) {
    return "it uses a feature that is too new for this reader";
  }
  filter->payload = file + 112;
  filter->bits = bits;
  filter->seed = bloomspell_number_(file + 16, 8);
  filter->hashes = (unsigned)hashes;
  filter->width = file[56];
  filter->exponent = (unsigned)bloomspell_number_(file + 57, 3);
  filter->salt = bloomspell_number_(file + 60, 4);
  filter->verbatim = flags & 1;
  filter->ignore_case = flags & 8;
  const char tag[] = {(char)(file[72] | 0x20), (char)(file[73] | 0x20), 0};
  filter->turkic = (file[74] == 0 || file[74] == '-') && (!strcmp(tag, "tr") || !strcmp(tag, "az"));
  if (size > expected || !bloomspell_possible_(filter, file) || !bloomspell_sound_(file, size - 4)) {
    return "corrupt; copy it again";
  }
  return NULL;
}

static inline bool bloomspell_fuse_contains_(const bloomspell_filter *filter, uint64_t state) {
  state += filter->salt * 0x9E3779B97F4A7C15;
  state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9;
  state = (state ^ state >> 27) * 0x94D049BB133111EB;
  state ^= state >> 31;
  uint64_t total = 0;
  uint64_t first = bloomspell_reduce_(state, (filter->bits / filter->width >> filter->exponent) - 2);
  for (uint64_t segment = first; segment < first + 3; segment++) {
    state = bloomspell_step_(state);
    uint64_t bit = filter->width * ((segment << filter->exponent) + (state >> (64 - filter->exponent)));
    for (unsigned i = 0; i < filter->width; i++, bit++) {
      total ^= (uint64_t)(filter->payload[bit / 8] >> bit % 8 & 1) << i;
    }
  }
  return total == bloomspell_step_(state) >> (64 - filter->width);
}

/* Asks for one key: a word in UTF-8, or any bytes. */
static inline bool bloomspell_might_contain(const bloomspell_filter *filter, const void *key,
                                            size_t length) {
  uint64_t state = bloomspell_xxh64_(filter, (const uint8_t *)key, length);
  if (filter->width != 0) return bloomspell_fuse_contains_(filter, state);
  for (unsigned i = 0; i < filter->hashes; i++) {
    uint64_t bit = bloomspell_reduce_(state, filter->bits);
    if (!(filter->payload[bit / 8] >> bit % 8 & 1)) return false;
    state = bloomspell_step_(state);
  }
  return true;
}

#endif
