// What the command line and the grammar's directives ask for. Views are of one or the other.
#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/yacc/base/warnings.h"
#include "core/base/fast_paths.h"

namespace pwb::yacc {

// The release of bison whose grammars and generated interface we follow.
inline constexpr std::string_view kCompatibleVersion = "3.8.2";

enum class Purity { kImpure, kPure, kFull };
enum class Calling { kPull, kPush, kBoth };
enum class ErrorStyle { kSimple, kVerbose, kDetailed, kCustom };
enum class Method { kLalr, kIelr, kCanonical };
// Which states may reduce on a token that is not among their lookaheads.
enum class DefaultReductions { kMost, kConsistent, kAccepting };
enum class ValueType { kUnstated, kUnionDirective, kUnionOfTags, kNamed };

struct OptionalOutput {
  bool wanted = false;
  std::string_view path;  // Empty: it is named after the parser.

  void Request(std::string_view new_path = {}) {
    wanted = true;
    if (!new_path.empty()) path = new_path;
  }
};

// `%define name value`, or `-Dname=value`.
struct Definition {
  enum class Origin { kGrammar, kOption, kForcingOption };

  std::string_view name;
  std::string_view value;  // With any braces, and on the command line any quotes.
  Origin origin;
};

struct Settings {
  // For an unknown variable or value, or a contradiction, it throws an Error of the kind kUsage.
  void Define(const Definition& definition);
  DefaultReductions EffectiveDefaultReductions() const;

  std::string_view input;
  bool posix_names = false;  // y.tab.c and token macros, rather than NAME.tab.c and an enum alone.
  bool posixly_correct = false;  // With posix_names, yylex and yyerror are declared for the user.
  bool traditional = false;
  bool syntax_only = false;
  WarningPolicy warnings;
  bool takes_fast_paths = FastPathsAreOn();  // In yacc itself, and in the parser that it writes.

  std::string_view parser_path;
  std::string_view file_prefix;
  OptionalOutput header;
  OptionalOutput report;
  OptionalOutput graph;
  OptionalOutput html;
  bool report_closures = false;
  bool line_directives = true;
  std::vector<std::pair<std::string_view, std::string_view>> path_prefix_map;  // Old, new.

  Method method = Method::kLalr;
  std::optional<DefaultReductions> default_reductions;
  bool keep_unreachable_states = false;

  Purity purity = Purity::kImpure;
  Calling calling = Calling::kPull;
  ErrorStyle error_style = ErrorStyle::kSimple;
  bool lookahead_correction = false;
  bool locations = false;
  bool trace = false;
  bool token_table = false;
  bool raw_tokens = false;  // yylex returns symbol numbers.

  std::string_view name_prefix;  // Renames functions and variables;
  std::string_view api_prefix;   // this, types and macros too.
  std::string_view token_prefix;
  std::string_view symbol_prefix = "YYSYMBOL_";
  ValueType value_type = ValueType::kUnstated;
  std::string_view value_type_name;  // For ValueType::kNamed.
  std::string_view union_name;
  std::string_view location_type;
  std::string_view header_include;  // With its quotes or angle brackets.

  std::vector<Definition> definitions;
};

// Refuses, by name, what selects another language or another kind of parser.
void CheckLanguage(std::string_view language);
void CheckSkeleton(std::string_view skeleton);

}  // namespace pwb::yacc
