#pragma once

namespace pwb::csh {

// The settings that change how text is read.
struct Dialect {
  bool comments = true;          // Off in an interactive shell.
  bool backslash_quote = false;  // A backslash escapes quotes within quotes.
  char history_char = '!';
  char quick_char = '^';  // It starts `^old^new`.

  friend bool operator==(const Dialect&, const Dialect&) = default;
};

}  // namespace pwb::csh
