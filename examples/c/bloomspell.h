/* Reads a filter of any kind, in C99. Keys are exact: there are no word rules here, so it
 * suits --verbatim filters, and words spelled just as they were listed. A filter built with
 * --ignore-case folds only ASCII here: give any other letter in lower case, and in Turkish and
 * Azerbaijani the letter I too. See docs/file-format.md. */
#ifndef BLOOMSPELL_H
#define BLOOMSPELL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
  BLOOMSPELL_CLASSIC_ = 1,
  BLOOMSPELL_PARTITIONED_,
  BLOOMSPELL_BLOCKED_,
  BLOOMSPELL_COUNTING_,
  BLOOMSPELL_FUSE_,
  BLOOMSPELL_COMPACT_ = 7
};

typedef struct {
  size_t length;
  uint8_t bytes[32];
} bloomspell_ending_;

/* A compact filter's table. The members are class * 2^14 + ending, in rising order. */
typedef struct {
  bloomspell_ending_ *endings;
  uint32_t *members;
  uint32_t ending_count, member_count, level_count;
  struct {
    uint32_t width, classes, layer_count, blocks[32];
    uint64_t first_word[32];
  } levels[8];
} bloomspell_table_;

typedef struct {
  const uint8_t *payload;
  bloomspell_table_ *table;
  uint64_t bits, seed, salt;
  unsigned kind, hashes, width, exponent; /* The width is 0 unless it is a fuse filter. */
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

static inline uint64_t bloomspell_salted_(uint64_t state, uint64_t salt) {
  state += salt * 0x9E3779B97F4A7C15;
  state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9;
  state = (state ^ state >> 27) * 0x94D049BB133111EB;
  return state ^ state >> 31;
}

/* A place in a compact filter's table. Once it has failed, it reads only zeros. */
typedef struct {
  const bloomspell_filter *filter;
  uint64_t at;
  bool failed;
} bloomspell_cursor_;

static inline uint32_t bloomspell_read_(bloomspell_cursor_ *in, unsigned width) {
  uint32_t value = 0;
  if (in->at + width > in->filter->bits) in->failed = true;
  for (unsigned i = 0; i < width && !in->failed; i++, in->at++) {
    value |= (uint32_t)(in->filter->payload[in->at / 8] >> in->at % 8 & 1) << i;
  }
  return value;
}

static inline uint32_t bloomspell_gamma_(bloomspell_cursor_ *in, int64_t limit) {
  unsigned width = 0;
  while (width < 31 && !bloomspell_read_(in, 1)) width++;
  uint32_t number = bloomspell_read_(in, width) + (1u << width) - 1;
  if (width == 31 || number > limit) in->failed = true;
  return in->failed ? 0 : number;
}

/* Reads the classes, counts their members, and stores those if there is room for them. */
static inline uint32_t bloomspell_read_classes_(bloomspell_cursor_ *in, bloomspell_table_ *table) {
  uint32_t classes = bloomspell_gamma_(in, 1 << 16);
  table->member_count = 0;
  for (uint32_t number = 0; number < classes; number++) {
    uint32_t ending = 0;
    for (uint32_t left = bloomspell_gamma_(in, table->ending_count); left > 0; left--, ending++) {
      ending += bloomspell_gamma_(in, (int64_t)table->ending_count - 1 - ending);
      if (table->members != NULL) table->members[table->member_count] = number << 14 | ending;
      if (++table->member_count > 1 << 22) in->failed = true;
    }
  }
  return classes;
}

/* Returns NULL, or what is wrong. */
static inline const char *bloomspell_read_table_(bloomspell_filter *filter) {
  const char *corrupt = "corrupt; copy it again", *too_big = "too big for memory";
  bloomspell_cursor_ in = {filter, 0, false};
  bloomspell_table_ *table = filter->table = (bloomspell_table_ *)calloc(1, sizeof *table);
  if (table == NULL) return too_big;
  table->ending_count = bloomspell_gamma_(&in, 1 << 14);
  table->endings = (bloomspell_ending_ *)calloc(table->ending_count + 1, sizeof *table->endings);
  if (table->endings == NULL) return too_big;
  for (uint32_t i = 0; i < table->ending_count; i++) {
    bloomspell_ending_ last = table->endings[i - (i > 0)], *ending = table->endings + i;
    uint32_t shared = bloomspell_gamma_(&in, (int64_t)last.length);
    *ending = last;
    ending->length = shared + bloomspell_gamma_(&in, 32 - shared);
    for (size_t at = shared; at < ending->length; at++) ending->bytes[at] = (uint8_t)bloomspell_read_(&in, 8);
    bool later = shared < ending->length && (shared == last.length || ending->bytes[shared] > last.bytes[shared]);
    if (i > 0 && !later) return corrupt;
  }
  bloomspell_cursor_ counting = in;
  bloomspell_read_classes_(&counting, table);
  if (counting.failed) return corrupt;
  table->members = (uint32_t *)calloc(table->member_count + 1, sizeof *table->members);
  if (table->members == NULL) return too_big;
  uint32_t classes = bloomspell_read_classes_(&in, table);
  uint64_t words = 0;
  table->level_count = bloomspell_gamma_(&in, 8);
  for (uint32_t level = 0; level < table->level_count; level++) {
    uint32_t width = table->levels[level].width = 1 + bloomspell_gamma_(&in, 31);
    classes -= table->levels[level].classes = bloomspell_gamma_(&in, classes);
    table->levels[level].layer_count = bloomspell_gamma_(&in, 32);
    for (uint32_t layer = 0; layer < table->levels[level].layer_count; layer++) {
      uint32_t blocks = table->levels[level].blocks[layer] = 1 + bloomspell_gamma_(&in, 1 << 30);
      table->levels[level].first_word[layer] = words;
      words += (blocks + 63) / 64 + (uint64_t)blocks * width;
    }
  }
  uint64_t table_words = (in.at + 63) / 64;
  if (in.failed || classes != 0 || table->level_count == 0 || table_words + words != filter->bits / 64) {
    return corrupt;
  }
  filter->payload += 8 * table_words;
  return NULL;
}

/* Frees a compact filter's table. The other kinds allocate nothing. */
static inline void bloomspell_close(bloomspell_filter *filter) {
  if (filter->table != NULL) {
    free(filter->table->endings);
    free(filter->table->members);
    free(filter->table);
    filter->table = NULL;
  }
}

/* Whether the header's fields are in the ranges of its kind. */
static inline bool bloomspell_possible_(const bloomspell_filter *filter, const uint8_t *file) {
  /* Positive doubles are ordered as their bits are, and the constant is 1.0. */
  uint64_t epsilon = bloomspell_number_(file + 48, 8);
  if (epsilon == 0 || epsilon >= 0x3FF0000000000000 || (file[39] | file[47]) > 127) return false;
  if (filter->kind != BLOOMSPELL_FUSE_) {
    const uint64_t units[] = {0, 1, 1, 512, 4, 0, 0, 64};
    return filter->bits >= (filter->kind == BLOOMSPELL_PARTITIONED_ ? filter->hashes : 1) &&
           filter->bits % units[filter->kind] == 0 && filter->hashes >= 1 &&
           filter->hashes <= (filter->kind == BLOOMSPELL_COMPACT_ ? 1 : 1024) &&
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

/* Checks what begins a file of either format version. Returns NULL, or what is wrong. */
static inline const char *bloomspell_check_header_(const uint8_t *file, size_t size) {
  if (memcmp(file, "\211BLOOM\r\n", size < 8 ? size : 8) != 0) return bloomspell_foreign_(file, size);
  if (size < 112) return "truncated; copy it again";
  uint64_t version = bloomspell_number_(file + 8, 2);
  if (version > 2) return "its format version is too new for this reader";
  return version == 0 || !bloomspell_sound_(file, 108) ? "corrupt header; copy it again" : NULL;
}

/* Narrows a file to its filter: all of version 1, or the first section of version 2. */
static inline const char *bloomspell_find_filter_(const uint8_t **file, size_t *size) {
  const char *problem = bloomspell_check_header_(*file, *size);
  if (problem != NULL || (*file)[8] == 1) return problem;
  uint64_t left = *size - 112;
  for (int section = 0; section < 11; section++) {
    uint64_t length = bloomspell_number_(*file + 16 + 8 * section, 8);
    if (length > left) return "truncated; copy it again";
    left -= length;
  }
  *size = (size_t)bloomspell_number_(*file + 16, 8);
  *file += 112;
  bool sound = left == 0 && bloomspell_check_header_(*file, *size) == NULL && (*file)[8] == 1;
  return sound ? NULL : "corrupt; copy it again";
}

/* Verifies the filter in a file's bytes, which must outlive it. Returns NULL, or what is wrong.
 * Call bloomspell_close when done. */
static inline const char *bloomspell_open(bloomspell_filter *filter, const uint8_t *file,
                                          size_t size) {
  filter->table = NULL;
  const char *problem = bloomspell_find_filter_(&file, &size);
  if (problem != NULL) return problem;
  uint64_t flags = bloomspell_number_(file + 12, 2);
  uint64_t hashes = bloomspell_number_(file + 14, 2), bits = bloomspell_number_(file + 24, 8);
  uint64_t expected = 116 + 8 * (bits / 64 + (bits % 64 != 0));
  if (size < expected) return "truncated; copy it again";
  if (file[10] >= 128 && file[10] <= 131) return "not a Bloomspell filter; name the .bloom file beside it";
  bool has_parts = flags & 32;
  for (int end = 80; end <= 108; end++) {
    has_parts |= memcmp(file + end - 8, "-x-parts", 8) == 0 && (end == 108 || file[end] == 0);
  }
  if (has_parts) return "some of its words are compounds or stems, which this reader cannot read";
  bool known_kind = (file[10] >= BLOOMSPELL_CLASSIC_ && file[10] <= BLOOMSPELL_FUSE_) || file[10] == BLOOMSPELL_COMPACT_;
  if (!known_kind || file[11] != 1 || (flags & ~11u) != 0 || bloomspell_number_(file + 64, 8) != 0) {
    return "it uses a feature that is too new for this reader";
  }
  filter->kind = file[10];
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
  problem = filter->kind == BLOOMSPELL_COMPACT_ ? bloomspell_read_table_(filter) : NULL;
  if (problem != NULL) bloomspell_close(filter);
  return problem;
}

/* Returns a ribbon's number for a hash, or one that is no code if every layer bumps it. */
static inline uint64_t bloomspell_retrieve_(const bloomspell_filter *filter, uint32_t level, uint64_t hash) {
  const uint64_t thresholds[] = {0, 18, 39, 128}, width = filter->table->levels[level].width;
  for (uint32_t layer = 0; layer < filter->table->levels[level].layer_count; layer++) {
    const uint8_t *at = filter->payload + 8 * filter->table->levels[level].first_word[layer];
    uint64_t blocks = filter->table->levels[level].blocks[layer];
    uint64_t state = bloomspell_salted_(hash, 32 * level + layer);
    uint64_t slot = bloomspell_reduce_(state, 64 * blocks - 63), value = 0;
    if (slot % 128 < thresholds[at[slot / 512] >> slot / 128 % 4 * 2 & 3]) continue;
    at += 8 * ((blocks + 63) / 64 + slot / 64 * width);
    state = bloomspell_step_(state);
    for (uint64_t bit = 0; bit < width; bit++, at += 8) {
      uint64_t slots = bloomspell_number_(at, 8) >> slot % 64;
      if (slot % 64 != 0) slots |= bloomspell_number_(at + 8 * width, 8) << (64 - slot % 64);
      slots &= state | 1;
      for (int shift = 32; shift > 0; shift /= 2) slots ^= slots >> shift;
      value = value << 1 | (slots & 1);
    }
    return value ^ bloomspell_step_(state) >> (64 - width);
  }
  return UINT32_MAX;
}

static inline int bloomspell_order_members_(const void *a, const void *b) {
  return (*(const uint32_t *)a > *(const uint32_t *)b) - (*(const uint32_t *)a < *(const uint32_t *)b);
}

static inline int bloomspell_order_endings_(const void *first, const void *second) {
  const bloomspell_ending_ *a = (const bloomspell_ending_ *)first, *b = (const bloomspell_ending_ *)second;
  int order = memcmp(a->bytes, b->bytes, a->length < b->length ? a->length : b->length);
  return order != 0 ? order : (int)a->length - (int)b->length;
}

static inline bool bloomspell_stem_takes_(const bloomspell_filter *filter, uint64_t hash, uint32_t ending) {
  const bloomspell_table_ *table = filter->table;
  uint64_t value = 0, first = 0;
  for (uint32_t level = 0; level < table->level_count && value < 1 << 16; level++) {
    value = (value << table->levels[level].width) + bloomspell_retrieve_(filter, level, hash);
    if (value < table->levels[level].classes) {
      uint32_t member = (uint32_t)(first + value) << 14 | ending;
      return bsearch(&member, table->members, table->member_count, sizeof member, bloomspell_order_members_) != NULL;
    }
    value -= table->levels[level].classes;
    first += table->levels[level].classes;
  }
  return false;
}

static inline bool bloomspell_compact_contains_(const bloomspell_filter *filter, const uint8_t *key, size_t length) {
  const bloomspell_table_ *table = filter->table;
  for (bloomspell_ending_ wanted = {0, {0}}; wanted.length <= length && wanted.length <= 32; wanted.length++) {
    size_t cut = length - wanted.length;
    for (size_t i = 0; i < wanted.length; i++) wanted.bytes[i] = (uint8_t)bloomspell_lane_(filter, key + cut + i, 1);
    const bloomspell_ending_ *ending = (const bloomspell_ending_ *)bsearch(
        &wanted, table->endings, table->ending_count, sizeof wanted, bloomspell_order_endings_);
    if (ending != NULL &&
        bloomspell_stem_takes_(filter, bloomspell_xxh64_(filter, key, cut), (uint32_t)(ending - table->endings))) {
      return true;
    }
  }
  return false;
}

static inline bool bloomspell_fuse_contains_(const bloomspell_filter *filter, uint64_t state) {
  state = bloomspell_salted_(state, filter->salt);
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
  if (filter->kind == BLOOMSPELL_COMPACT_) return bloomspell_compact_contains_(filter, (const uint8_t *)key, length);
  const uint64_t hash = bloomspell_xxh64_(filter, (const uint8_t *)key, length), bits = filter->bits;
  if (filter->kind == BLOOMSPELL_FUSE_) return bloomspell_fuse_contains_(filter, hash);
  uint64_t state = hash;
  for (unsigned i = 0; i < filter->hashes; i++, state = bloomspell_step_(state)) {
    uint64_t bit;
    if (filter->kind == BLOOMSPELL_CLASSIC_) {
      bit = bloomspell_reduce_(state, bits);
    } else if (filter->kind == BLOOMSPELL_PARTITIONED_) {
      bit = i * (bits / filter->hashes) + bloomspell_reduce_(state, bits / filter->hashes);
    } else if (filter->kind == BLOOMSPELL_BLOCKED_) {
      bit = 512 * bloomspell_reduce_(hash, bits / 512) + (bloomspell_step_(state) >> 55);
    } else {
      bit = 4 * bloomspell_reduce_(state, bits / 4);
    }
    if (!(filter->payload[bit / 8] >> bit % 8 & (filter->kind == BLOOMSPELL_COUNTING_ ? 15 : 1))) return false;
  }
  return true;
}

#endif
