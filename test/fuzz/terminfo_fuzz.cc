// The reader of compiled terminfo, and the `%` and `$<>` languages of the strings that it finds.
// Link with the C library (curses_c_dep), whose private header is not C++.
#include <cstddef>
#include <cstdint>

extern "C" {
struct CursesCapabilities;
extern const char* const strnames[];
CursesCapabilities* curses_parse_entry(const void* bytes, size_t size, const char** fault);
CursesCapabilities* set_curterm(CursesCapabilities* terminal);
int del_curterm(CursesCapabilities* terminal);
char* tigetstr(const char* name);
const char* curses_with(const char* format, int first, int second);
int curses_cost(const char* text);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const char* fault = nullptr;
  CursesCapabilities* const terminal = curses_parse_entry(data, size, &fault);
  if (terminal == nullptr) return 0;
  set_curterm(terminal);
  for (const char* const* name = strnames; *name != nullptr; ++name) {
    curses_cost(curses_with(tigetstr(*name), static_cast<int>(size), -1));
  }
  tigetstr("no such name");  // Reads the name of every extended string.
  del_curterm(terminal);
  return 0;
}
