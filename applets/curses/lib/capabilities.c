/* Looks capabilities up by their short names. */
#include "terminal.h"

int curses_find_name(const char* const* names, const char* name, size_t length) {
  for (int i = 0; names[i] != NULL; ++i) {
    if (strncmp(names[i], name, length) == 0 && names[i][length] == '\0') return i;
  }
  return -1;
}

static const Extension* find_extension(const char* name, CapabilityType type) {
  const Terminal* const terminal = current_terminal();
  for (int i = 0; terminal != NULL && i < terminal->extension_count; ++i) {
    const Extension* const extension = &terminal->extensions[i];
    if (extension->type == type && strcmp(extension->name, name) == 0) return extension;
  }
  return NULL;
}

static int find_standard(const char* const* names, const char* name) {
  return cur_term == NULL ? -1 : curses_find_name(names, name, strlen(name));
}

int tigetflag(const char* name) {
  const int index = find_standard(boolnames, name);
  if (index >= 0) return cur_term->flags[index];
  const Extension* const extension = find_extension(name, kFlag);
  return extension != NULL ? extension->number : -1;
}

int tigetnum(const char* name) {
  const int index = find_standard(numnames, name);
  if (index >= 0) return cur_term->numbers[index];
  const Extension* const extension = find_extension(name, kNumber);
  return extension != NULL ? extension->number : -2;
}

char* tigetstr(const char* name) {
  const int index = find_standard(strnames, name);
  if (index >= 0) return cur_term->strings[index];
  const Extension* const extension = find_extension(name, kString);
  return extension != NULL ? extension->string : (char*)-1; /* NOLINT(performance-no-int-to-ptr) */
}
