#include "applets/curses/library.h"

namespace pwb::curses {

EmbeddedFiles LibraryFiles();  // Made by the build.

CLibrary Library() {
  static constexpr std::string_view kArchives[] = {"libcurses.a"};
  static constexpr std::string_view kHeaders[] = {"lib/curses.h", "lib/term.h"};
  return {.archives = kArchives, .files = LibraryFiles(), .public_headers = kHeaders};
}

}  // namespace pwb::curses
