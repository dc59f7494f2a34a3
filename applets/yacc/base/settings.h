// What the command line and the grammar's directives ask for. Views are of one or the other.
#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/yacc/base/skeleton.h"
#include "applets/yacc/base/warnings.h"
#include "core/base/fast_paths.h"
#include "core/lang/location.h"

namespace pwb::yacc {

// The release of bison whose grammars and generated interface we follow.
inline constexpr std::string_view kCompatibleVersion = "3.8.2";

enum class Purity { kImpure, kPure, kFull };
enum class Calling { kPull, kPush, kBoth };
enum class ErrorStyle { kSimple, kVerbose, kDetailed, kCustom };
enum class Method { kLalr, kIelr, kCanonical };
// Which states may reduce on a token that is not among their lookaheads.
enum class DefaultReductions { kMost, kConsistent, kAccepting };
enum class ValueType { kUnstated, kUnionDirective, kUnionOfTags, kNamed, kVariant };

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
  std::optional<SourceLocation> location{};  // None on the command line.
};

struct Settings {
  // For an unknown variable or value, or a contradiction, it throws an Error of the kind kUsage.
  void Define(const Definition& definition);
  // The last definition of a variable, by its present name; or null.
  const Definition* DefinitionOf(std::string_view name) const;
  DefaultReductions EffectiveDefaultReductions() const;

  // Whether the parser is a C++ class. A skeleton decides that, and otherwise the language.
  bool IsClass() const { return (skeleton ? skeleton->language : language) == Language::kCxx; }
  bool HasGlrInterface() const { return skeleton ? skeleton->is_glr : asks_for_glr.has_value(); }
  // Whether the parser follows every choice at a conflict.
  bool IsGlr() const { return asks_for_glr && HasGlrInterface(); }
  bool HasVariants() const { return value_type == ValueType::kVariant; }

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

  std::optional<Language> language;
  std::optional<Skeleton> skeleton;
  std::optional<SourceLocation> asks_for_glr;  // Where %glr-parser stands.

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
  std::optional<std::string_view> symbol_prefix;
  ValueType value_type = ValueType::kUnstated;
  std::string_view value_type_name;  // For ValueType::kNamed.
  std::string_view union_name;
  std::string_view location_type;
  std::string_view header_include;  // With its quotes or angle brackets.

  // These are for a class.
  std::string_view namespace_name;
  std::string_view class_name = "parser";
  bool token_constructors = false;  // yylex returns a whole symbol.
  bool moves_values = false;        // Each $n is an rvalue.
  bool compares_locations = false;
  std::string_view filename_type = "const std::string";
  std::string_view location_file;  // Or "none".
  std::string_view location_include;
  bool writes_old_headers = true;  // position.hh and stack.hh.

  std::vector<Definition> definitions;
};

// "a::b" has the names a and b.
std::vector<std::string_view> NamespaceNames(std::string_view text);

}  // namespace pwb::yacc
