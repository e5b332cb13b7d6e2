/* Reads a classic Bloomspell filter, in C99. Keys are exact: there are no word rules here, so it
 * suits --verbatim filters, and words spelled just as they were listed. See docs/file-format.md. */
#ifndef BLOOMSPELL_H
#define BLOOMSPELL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  const uint8_t *payload;
  uint64_t bits, seed;
  unsigned hashes;
  bool verbatim;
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

static inline uint64_t bloomspell_xxh64_(const uint8_t *key, size_t length, uint64_t seed) {
  const uint64_t p1 = 0x9E3779B185EBCA87, p2 = 0xC2B2AE3D27D4EB4F, p3 = 0x165667B19E3779F9,
                 p4 = 0x85EBCA77C2B2AE63, p5 = 0x27D4EB2F165667C5;
  uint64_t state = seed + p5;
  size_t at = 0;
  if (length >= 32) {
    uint64_t lanes[4] = {seed + p1 + p2, seed + p2, seed, seed - p1};
    for (; at < length / 32 * 32; at += 8) {
      lanes[at / 8 % 4] = bloomspell_round_(lanes[at / 8 % 4], bloomspell_number_(key + at, 8));
    }
    state = bloomspell_rotate_(lanes[0], 1) + bloomspell_rotate_(lanes[1], 7) +
            bloomspell_rotate_(lanes[2], 12) + bloomspell_rotate_(lanes[3], 18);
    for (int i = 0; i < 4; i++) state = (state ^ bloomspell_round_(0, lanes[i])) * p1 + p4;
  }
  state += length;
  for (; at + 8 <= length; at += 8) {
    state ^= bloomspell_round_(0, bloomspell_number_(key + at, 8));
    state = bloomspell_rotate_(state, 27) * p1 + p4;
  }
  if (at + 4 <= length) {
    state = bloomspell_rotate_(state ^ bloomspell_number_(key + at, 4) * p1, 23) * p2 + p3;
    at += 4;
  }
  for (; at < length; at++) state = bloomspell_rotate_(state ^ key[at] * p5, 11) * p1;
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

/* Verifies a file's bytes, which must outlive the filter. Returns NULL, or what is wrong. */
static inline const char *bloomspell_open(bloomspell_filter *filter, const uint8_t *file,
                                          size_t size) {
  if (memcmp(file, "\211BLOOM\r\n", size < 8 ? size : 8) != 0) return "not a Bloomspell filter";
  if (size < 112) return "truncated; copy it again";
  uint64_t version = bloomspell_number_(file + 8, 2), flags = bloomspell_number_(file + 12, 2);
  if (version > 1) return "its format version is too new for this reader";
  if (version == 0 || !bloomspell_sound_(file, 108)) return "corrupt header; copy it again";
  uint64_t hashes = bloomspell_number_(file + 14, 2), bits = bloomspell_number_(file + 24, 8);
  uint64_t expected = 116 + 8 * (bits / 64 + (bits % 64 != 0));
  if (size < expected) return "truncated; copy it again";
  if (file[10] != 1) return "its kind is not supported; build it with --kind classic";
  if (file[11] != 1 || flags > 3 || bloomspell_number_(file + 64, 8) != 0) {
    return "it uses a feature that is too new for this reader";
  }
  if (size > expected || bits == 0 || hashes == 0 || hashes > 1024 ||
      !bloomspell_sound_(file, size - 4)) {
    return "corrupt; copy it again";
  }
  filter->payload = file + 112;
  filter->bits = bits;
  filter->seed = bloomspell_number_(file + 16, 8);
  filter->hashes = (unsigned)hashes;
  filter->verbatim = flags & 1;
  return NULL;
}

/* Asks for one key in UTF-8. */
static inline bool bloomspell_might_contain(const bloomspell_filter *filter, const void *key,
                                            size_t length) {
  uint64_t state = bloomspell_xxh64_((const uint8_t *)key, length, filter->seed);
  for (unsigned i = 0; i < filter->hashes; i++) {
    uint64_t bit = bloomspell_reduce_(state, filter->bits);
    if (!(filter->payload[bit / 8] >> bit % 8 & 1)) return false;
    state = state * 0xD1342543DE82EF95 + 1;
  }
  return true;
}

#endif
