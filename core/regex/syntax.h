// How a pattern is to be read. lex has a parser of its own, since its patterns are part of its
// file format; it builds the same tree.
#pragma once

#include <cstdint>

#include "core/regex/char_set.h"

namespace pwb::regex {

enum class Dialect : uint8_t {
  kBasic,     // POSIX's, with GNU sed's operators and escapes.
  kExtended,  // Likewise.
  kAwk,       // Extended, with C's escapes (also in brackets) and `\y`; no back-references.
  kEmacs,     // GNU m4's: `+` and `?` but `\(`, `\)` and `\|`; no intervals, classes or escapes.
};

struct Syntax {
  Dialect dialect = Dialect::kExtended;
  Encoding encoding = Encoding::kBytes;
  bool ignore_case = false;
  // `^` and `$` also match at `line_end`, and `.` matches neither that nor a newline. Always so in
  // Emacs.
  bool multiline = false;
  char line_end = '\n';
  bool intervals = true;              // Otherwise braces are ordinary.
  bool refuses_bare_classes = false;  // `[:digit:]` for `[[:digit:]]`.
  bool escapes_in_brackets = true;    // Otherwise `[\t]` is a backslash or a letter, as in POSIX.
};

// What a pattern's meaning has to do with characters beyond ASCII.
struct Repertoire {
  bool names_non_ascii = false;  // As itself or by an escape.
  // It has `.`, a complement, a class or a word assertion, or ignores case.
  bool depends_on_encoding = false;
};

}  // namespace pwb::regex
