// The settings that the command line and `%option` share.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/fast_paths.h"

namespace pwb::lex {

struct Settings {
  // Applies one word of `%option`, such as "noyywrap". Throws if there is no such option. The
  // errors of both functions are of the kind kUsage.
  void Set(std::string_view word);
  // Applies `name="value"`. Throws if there is no such option or the value does not suit it.
  void Set(std::string_view name, std::string_view value);

  bool Omits(std::string_view function) const;
  // Whether a scanner class reads whole blocks, even if it must wait for them.
  bool IsBatch() const { return !interactive.value_or(!full_tables); }
  // Why these settings cannot go together, if they cannot. A later option may yet mend that.
  std::optional<std::string> FindConflict() const;

  std::vector<std::string> files;            // The sources; "-" is standard input.
  bool takes_fast_paths = FastPathsAreOn();  // In lex itself, and in the scanner that it writes.

  // How patterns are read.
  bool caseless = false;
  bool lex_compat = false;
  bool posix_compat = false;
  bool traditional = false;

  // What the scanner does and offers.
  bool always_interactive = false;
  bool array = false;
  bool bison_bridge = false;
  bool bison_locations = false;
  bool debug = false;
  bool default_rule = true;
  bool full_tables = false;  // flex's tables, which we lack. They imply `batch`.
  bool is_class = false;     // Of C++.
  bool line_directives = true;
  bool main = false;
  bool never_interactive = false;
  bool reentrant = false;
  bool stack = false;
  bool stdinit = false;
  bool unistd = true;
  bool yylineno = false;
  bool yywrap = true;
  std::string prefix = "yy";
  std::string extra_type = "void *";
  std::string derived_class;              // The one whose yylex has the rules, if not yyFlexLexer.
  std::vector<std::string> macros;        // "NAME" or "NAME=VALUE".
  std::vector<std::string_view> omitted;  // Of OptionalFunctions().

  // Where these are not set, the source decides.
  std::optional<bool> compact;
  std::optional<bool> interactive;
  std::optional<bool> reject;
  std::optional<bool> unicode;
  std::optional<bool> yymore;

  // What is written, and where.
  bool backup_report = false;
  bool to_stdout = false;
  bool verbose = false;
  bool warn = true;
  std::string backup_file = "lex.backup";
  std::string header_file;
  std::string outfile;
};

// The functions that `%option noNAME` leaves out of the scanner.
std::span<const std::string_view> OptionalFunctions();

}  // namespace pwb::lex
