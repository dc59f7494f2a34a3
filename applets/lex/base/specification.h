// What a lex source says. Its views and pointers refer to the sources that it was read from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/lex/base/settings.h"
#include "core/base/check.h"
#include "core/lang/location.h"
#include "core/lang/source.h"
#include "core/regex/tree.h"

namespace pwb::lex {

// Rules that have a pattern count from 1, and the default rule comes last.
using RuleNumber = uint32_t;
inline constexpr RuleNumber kNoRule = 0;
// Start conditions count from 0, which is INITIAL.
using ConditionNumber = uint32_t;

// A piece of a source.
struct Excerpt {
  Error SyntaxError(std::string message) const { return start.SyntaxError(std::move(message)); }

  SourceLocation start{};
  std::string_view text{};
};

struct Warning {
  SourceLocation place;
  std::string message;
};

struct Condition {
  std::string_view name;
  bool exclusive = false;
};

// The start conditions in which a rule is active. With none named, those are the inclusive ones.
struct Scope {
  bool everywhere = false;
  std::vector<ConditionNumber> conditions;
};

struct Pattern {
  regex::Node head;
  std::optional<regex::Node> context;  // What must follow, and is not part of the token.
  bool at_line_start = false;
};

struct Rule {
  SourceLocation place;
  Scope scope;
  Pattern pattern;
};

// Code, and all that leads to it: several rules where `|` joins them.
struct Action {
  std::vector<RuleNumber> rules;
  std::vector<ConditionNumber> end_of_file_in;
  Excerpt code;
  std::vector<Excerpt> code_after;  // Blocks that stand between this rule and the next.
};

// Which routines of a traditional scanner the source has as functions, in place of the macros.
struct OwnFunctions {
  bool input = false;
  bool unput = false;
  bool output = false;
};

struct Specification {
  RuleNumber default_rule() const { return static_cast<RuleNumber>(rules.size() + 1); }
  const Rule& rule(RuleNumber number) const {
    PWB_CHECK(number != kNoRule && number < default_rule());
    return rules[number - 1];
  }

  Settings settings;
  regex::Encoding encoding = regex::Encoding::kBytes;
  uint8_t newline = '\n';  // A character table may give it another code.
  bool uses_reject = false;
  bool uses_yymore = false;
  bool uses_yyin = false;  // So an action may read the input for itself.
  bool uses_computed_goto = false;
  OwnFunctions own_functions;

  std::vector<Condition> conditions{{"INITIAL"}};
  std::vector<Rule> rules;
  std::vector<Action> actions;

  std::vector<Excerpt> top_code;           // Of `%top`.
  std::vector<Excerpt> declarations_code;  // Before the first `%%`.
  std::vector<Excerpt> entry_code;         // Before the first rule.
  std::vector<Excerpt> closing_code;       // After the second `%%`.

  SourceLocation rules_start;  // For messages about the rules as a whole.
  std::vector<Warning> warnings;
};

}  // namespace pwb::lex
