/* Prints what `bloomspell query` prints, for each line of standard input taken as an exact key. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "bloomspell.h"

static void fail(const char *place, const char *problem) {
  fprintf(stderr, "%s: %s\n", place, problem);
  exit(2);
}

static uint8_t *read_file(const char *name, size_t *size) {
  FILE *file = fopen(name, "rb");
  if (file == NULL) fail(name, strerror(errno));
  uint8_t *bytes = NULL;
  *size = 0;
  for (size_t room = 1 << 16; !feof(file); room *= 2) {
    uint8_t *larger = realloc(bytes, room);
    if (larger == NULL) fail(name, "too big for memory");
    bytes = larger;
    *size += fread(bytes + *size, 1, room - *size, file);
    if (ferror(file)) fail(name, strerror(errno));
  }
  fclose(file);
  return bytes;
}

/* Refuses other encodings, whose words would silently be unknown. */
static void require_utf8(const uint8_t *text, size_t length) {
  for (size_t at = 0; at < length;) {
    uint8_t lead = text[at++];
    int more = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    for (; more > 0 && at < length && (text[at] & 0xC0) == 0x80; more--) at++;
    if (more > 0 || (lead >= 0x80 && lead < 0xC2) || lead > 0xF4) {
      fail("standard input", "not UTF-8; convert it first");
    }
  }
}

/* Answers for one line, and returns false if its word is unknown. */
static bool answer(const bloomspell_filter *filter, const uint8_t *word, size_t length) {
  for (; !filter->verbatim && length > 0 && word[0] <= ' '; length--) word++;
  while (!filter->verbatim && length > 0 && word[length - 1] <= ' ') length--;
  if (length == 0) return true;
  require_utf8(word, length);
  for (size_t i = 0; i < length; i++) {
    if (word[i] == 0xC2 && word[i + 1] < 0xA0) {
      printf("\\x%02x", word[++i]);
    } else {
      printf(word[i] < ' ' || word[i] == 0x7F ? "\\x%02x" : "%c", word[i]);
    }
  }
  bool known = bloomspell_might_contain(filter, word, length);
  puts(known ? "\tknown" : "\tunknown");
  return known;
}

int main(int argc, char *argv[]) {
  if (argc != 2) fail("usage", "PROGRAM FILE < words");
  size_t size, length = 0;
  uint8_t *file = read_file(argv[1], &size);
  bloomspell_filter filter;
  const char *problem = bloomspell_open(&filter, file, size);
  if (problem != NULL) fail(argv[1], problem);

  static uint8_t line[1 << 20];
  bool all_known = true, first = true;
  for (int c = 0; c != EOF;) {
    c = getchar();
    if (c == '\n' || c == '\r' || c == EOF) {
      size_t mark = first && length >= 3 && memcmp(line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
      if (!answer(&filter, line + mark, length - mark)) all_known = false;
      first = false;
      length = 0;
    } else if (length < sizeof line) {
      line[length++] = (uint8_t)c;
    } else {
      fail("standard input", "a line is longer than the limit of 1 MiB");
    }
  }
  bloomspell_close(&filter);
  free(file);
  if (ferror(stdin)) fail("standard input", strerror(errno));
  if (fflush(stdout) != 0) fail("standard output", strerror(errno));
  return all_known ? 0 : 1;
}
