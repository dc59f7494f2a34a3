// A grammar: its symbols, its rules and the C code that comes with them. Views are of
// the source's text.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/check.h"
#include "core/lang/location.h"

namespace pwb::yacc {

using SymbolId = int;
using RuleId = int;
// A rule with a dot in it. The items of a rule are consecutive, so `item + 1` moves the dot on.
using ItemId = int;

inline constexpr int kNone = -1;  // In place of any id.
inline constexpr SymbolId kEndToken = 0;
inline constexpr SymbolId kErrorToken = 1;
inline constexpr SymbolId kInvalidToken = 2;  // Stands for every code that the grammar lacks.
inline constexpr RuleId kAcceptRule = 0;      // $accept: start $end

// A `$` or `@` expression in C code.
struct Reference {
  size_t offset;  // In the text of its Code.
  size_t size;
  bool is_location;
  std::optional<int> stack_index;  // 0 is the top and -1 is below it; none for `$$` and `@$`.
  std::string member;              // Of YYSTYPE, or a variant's type; empty for all of it.
};

struct Code {
  SourceLocation location;
  std::string_view text;
  std::vector<Reference> references{};
};

enum class Associativity { kUnstated, kLeft, kRight, kNonassoc };
enum HandlerKind { kDestructor, kPrinter, kHandlerKinds };

struct Symbol {
  enum class Kind { kUndecided, kToken, kNonterminal, kMergedAlias };

  const std::string& shown() const { return alias.empty() ? name : alias; }
  bool is_token() const { return kind == Kind::kToken; }

  std::string name;         // An identifier, or a literal in its quotes.
  std::string alias;        // In double quotes, or empty.
  std::string identifier;   // What C code calls it; empty for most literals.
  SourceLocation location;  // Of its definition, or else its first use. Symbols sort by this.
  Kind kind = Kind::kUndecided;
  bool is_defined = false;       // By `%token`, or by a rule.
  bool is_internal = false;      // Made by us; `<*>` and `<>` do not apply to it.
  bool is_translatable = false;  // The alias was written `_("text")`.

  int code = kNone;    // What yylex returns for it.
  int character = 0;   // Of a literal like 'c': its code, unless it is given another.
  int precedence = 0;  // Higher binds tighter; 0 is none.
  Associativity associativity = Associativity::kUnstated;

  std::string_view tag;
  std::string member;                                     // Of YYSTYPE, which holds its value.
  std::array<int, kHandlerKinds> handlers{kNone, kNone};  // In Grammar::handlers.

  bool is_nullable = false;
  std::vector<RuleId> rules;
};

// What %expect and %expect-rr say.
struct ExpectedConflicts {
  std::optional<int> shift_reduce;
  std::optional<int> reduce_reduce;
};

struct Rule {
  int length() const { return static_cast<int>(rhs.size()); }

  SymbolId lhs = kNone;
  std::vector<SymbolId> rhs;
  SourceLocation location;
  SymbolId precedence_token = kNone;
  std::optional<Code> action;
  ItemId first_item = 0;
  ExpectedConflicts expected_conflicts;
  // The action is an expression, and if it is false the rule fails. Such a rule is an inner one.
  bool is_predicate = false;
  // These choose between two readings of a text, in a GLR parser: %dprec, or 0, and %merge.
  int preference = 0;
  std::string_view merger;

  // The rest serves only to resolve the references in actions.
  std::string_view lhs_label;
  std::vector<std::string_view> labels;  // One for each of `rhs`, empty where none was given.
  // An action inside a rule becomes an empty rule of its own, `host_distance` rules before that
  // one, and `host_position` symbols precede it there.
  int host_distance = 0;
  int host_position = 0;
};

struct Item {
  RuleId rule;
  SymbolId next;          // After the dot; kNone at the end.
  bool rest_is_nullable;  // Whether all that follows `next` can be empty.
};

// The places where the parser has the user's code, in their order.
enum Section {
  kCodeTop,
  kEarlyPrologue,  // `%{ %}` before `%union`.
  kCodeRequires,
  kUnionMembers,
  kCodeProvides,
  kLatePrologue,
  kCodePlain,  // Also `%{ %}` among the rules.
  kBeforePrinter,
  kAfterPrinter,
  kEpilogue,
  kSections
};

struct Parameter {
  std::string declaration;
  std::string name;
  size_t name_end;  // In the declaration.
};

struct UnionMember {
  std::string_view type;
  std::string name;
};

struct Grammar {
  bool IsToken(SymbolId symbol) const { return symbol < token_count; }
  int symbol_count() const { return static_cast<int>(symbols.size()); }
  int rule_count() const { return static_cast<int>(rules.size()); }
  const std::string& NameOf(SymbolId symbol) const {
    PWB_CHECK(symbol >= 0 && symbol < symbol_count());
    return symbols[symbol].shown();
  }
  const Rule& RuleOf(ItemId item) const {
    PWB_CHECK(item >= 0 && item < std::ssize(items));
    return rules[items[item].rule];
  }
  int DotOf(ItemId item) const { return item - RuleOf(item).first_item; }

  // Once they are numbered, tokens come first, and then $accept.
  std::vector<Symbol> symbols;
  int token_count = 0;
  std::vector<Rule> rules;
  std::vector<Item> items;
  std::vector<std::string> useless_rules;  // As text, for the report.

  std::array<std::vector<Code>, kSections> sections;
  std::vector<Code> initial_actions;
  std::vector<Code> handlers;
  std::vector<Parameter> parse_parameters;
  std::vector<Parameter> lex_parameters;
  std::vector<UnionMember> union_of_tags;  // For `api.value.type union`.
  bool is_typed = false;                   // Whether every value needs a tag.
  ExpectedConflicts expected_conflicts;
};

// "lhs: a b c", or with the dot after `dot` symbols.
std::string FormatRule(const Grammar& grammar, const Rule& rule, int dot = kNone);
std::string FormatItem(const Grammar& grammar, ItemId item);

}  // namespace pwb::yacc
