/* Reads a compiled terminfo entry.
 *
 * An entry is a header, the names, then three sections: flags, numbers and offsets into a table of
 * strings. A second such part may follow, for capabilities that bring their own names. Integers are
 * little-endian, and the two formats differ only in whether a number has 16 bits or 32. */
#include "terminal.h"

enum { kNarrowMagic = 0432, kWideMagic = 01036, kAbsent = -1, kCancelled = -2 };

/* After a fault every read gives nothing, so that callers need check only once. */
typedef struct {
  char* bytes;
  size_t size;
  size_t at;
  int number_size;
  const char* fault;
} Reader;

typedef struct {
  int flag_count;
  int number_count;
  int string_count;
  int table_size;
  const char* flags;
  const char* numbers;
  const char* offsets;
  char* table;
} Sections;

static void fail(Reader* reader, const char* fault) {
  if (reader->fault == NULL) reader->fault = fault;
}

static char* take(Reader* reader, int size) {
  if ((size_t)size > reader->size - reader->at) fail(reader, "it is cut short");
  if (reader->fault != NULL) return NULL;
  reader->at += (size_t)size;
  return reader->bytes + reader->at - size;
}

static void align(Reader* reader) {
  if (reader->at % 2 != 0 && reader->at < reader->size) ++reader->at;
}

static int integer_at(const char* array, int index, int size) {
  const char* const bytes = array + (ptrdiff_t)index * size;
  uint32_t value = 0;
  for (int i = size - 1; i >= 0; --i) value = value << 8 | (unsigned char)bytes[i];
  return size == 2 ? (int16_t)value : (int32_t)value;
}

static int take_count(Reader* reader) {
  const char* const bytes = take(reader, 2);
  const int count = bytes == NULL ? 0 : integer_at(bytes, 0, 2);
  if (count < 0) fail(reader, "a size is negative");
  return greater(count, 0);
}

static Sections take_counts(Reader* reader) {
  Sections sections = {0};
  sections.flag_count = take_count(reader);
  sections.number_count = take_count(reader);
  sections.string_count = take_count(reader);
  return sections;
}

static void take_sections(Reader* reader, Sections* sections, int name_count) {
  sections->flags = take(reader, sections->flag_count);
  align(reader);
  sections->numbers = take(reader, sections->number_count * reader->number_size);
  sections->offsets = take(reader, (sections->string_count + name_count) * 2);
  sections->table = take(reader, sections->table_size);
}

static int number_at(const Reader* reader, const Sections* sections, int index) {
  return greater(integer_at(sections->numbers, index, reader->number_size), kAbsent);
}

/* The offset counts from `base` in the table. */
static char* string_at(Reader* reader, const Sections* sections, int index, int base) {
  const int offset = integer_at(sections->offsets, index, 2);
  if (offset == kAbsent || offset == kCancelled) return NULL;
  const int room = sections->table_size - base - offset;
  if (offset < 0 || room <= 0 || memchr(sections->table + base + offset, 0, room) == NULL) {
    fail(reader, "a string lies outside its table");
    return NULL;
  }
  return sections->table + base + offset;
}

static void read_standard_part(Reader* reader, Terminal* terminal) {
  const int names_size = take_count(reader);
  Sections sections = take_counts(reader);
  sections.table_size = take_count(reader);
  terminal->names = take(reader, names_size);
  take_sections(reader, &sections, 0);
  if (reader->fault != NULL) return;
  if (memchr(terminal->names, 0, names_size) == NULL) fail(reader, "its names have no end");

  TERMINAL* const capabilities = &terminal->capabilities;
  for (int i = 0; i < lesser(sections.flag_count, BOOLCOUNT); ++i) {
    capabilities->flags[i] = (char)(sections.flags[i] == 1);
  }
  for (int i = 0; i < lesser(sections.number_count, NUMCOUNT); ++i) {
    capabilities->numbers[i] = number_at(reader, &sections, i);
  }
  for (int i = 0; i < lesser(sections.string_count, STRCOUNT); ++i) {
    capabilities->strings[i] = string_at(reader, &sections, i, 0);
  }
}

static void read_extended_part(Reader* reader, Terminal* terminal) {
  Sections sections = take_counts(reader);
  take_count(reader); /* How many strings the table holds, which the offsets also tell. */
  sections.table_size = take_count(reader);
  const int count = sections.flag_count + sections.number_count + sections.string_count;
  take_sections(reader, &sections, count);
  if (reader->fault != NULL || count == 0) return;
  Extension* next = terminal->extensions = calloc(count, sizeof(Extension));
  if (next == NULL) {
    fail(reader, "out of memory");
    return;
  }
  terminal->extension_count = count;

  for (int i = 0; i < sections.flag_count; ++i) {
    *next++ = (Extension){.type = kFlag, .number = sections.flags[i] == 1};
  }
  for (int i = 0; i < sections.number_count; ++i) {
    *next++ = (Extension){.type = kNumber, .number = number_at(reader, &sections, i)};
  }
  int names_base = 0; /* The names follow the last value. */
  for (int i = 0; i < sections.string_count; ++i) {
    char* const value = string_at(reader, &sections, i, 0);
    *next++ = (Extension){.type = kString, .string = value};
    if (value == NULL) continue;
    names_base = greater(names_base, (int)(strchr(value, '\0') + 1 - sections.table));
  }
  for (int i = 0; i < count; ++i) {
    const char* const name = string_at(reader, &sections, sections.string_count + i, names_base);
    if (name == NULL) fail(reader, "a capability has no name");
    terminal->extensions[i].name = name;
  }
}

static void read_entry(Reader* reader, Terminal* terminal) {
  const char* const header = take(reader, 2);
  const int magic = header == NULL ? 0 : integer_at(header, 0, 2);
  if (magic != kNarrowMagic && magic != kWideMagic) fail(reader, "its magic number is wrong");
  reader->number_size = magic == kWideMagic ? 4 : 2;
  read_standard_part(reader, terminal);
  align(reader);
  if (reader->at < reader->size) read_extended_part(reader, terminal);
}

Terminal* curses_new_terminal(void) {
  Terminal* const terminal = calloc(1, sizeof(Terminal));
  if (terminal == NULL) return NULL;
  for (int i = 0; i < NUMCOUNT; ++i) terminal->capabilities.numbers[i] = kAbsent;
  return terminal;
}

Terminal* curses_parse_entry(const void* bytes, size_t size, const char** fault) {
  *fault = "out of memory";
  Terminal* const terminal = curses_new_terminal();
  if (terminal == NULL) return NULL;
  terminal->entry = malloc(size + 1);
  if (terminal->entry != NULL) {
    Reader reader = {.bytes = memcpy(terminal->entry, bytes, size), .size = size};
    read_entry(&reader, terminal);
    *fault = reader.fault;
  }
  if (*fault == NULL) return terminal;
  del_curterm(&terminal->capabilities);
  return NULL;
}

int del_curterm(TERMINAL* terminal) {
  Terminal* const whole = (Terminal*)terminal;
  if (whole == NULL || whole->belongs_to_screen) return ERR;
  if (terminal == cur_term) cur_term = NULL;
  free(whole->extensions);
  free(whole->entry);
  free(whole);
  return OK;
}
