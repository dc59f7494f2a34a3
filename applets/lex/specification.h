// What a lex source says. Its views and pointers refer to the sources that it was read from.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/lex/options.h"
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
  size_t offset() const { return static_cast<size_t>(text.data() - source->text().data()); }
  int line() const { return source->LineAt(offset()); }
  Position position() const { return source->PositionAt(offset()); }
  Error ErrorHere(std::string message) const { return {position(), std::move(message)}; }

  const Source* source = nullptr;
  std::string_view text{};
};

struct Warning {
  Excerpt place;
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
  Excerpt place;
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

struct Specification {
  RuleNumber default_rule() const { return static_cast<RuleNumber>(rules.size() + 1); }
  const Rule& rule(RuleNumber number) const { return rules[number - 1]; }

  Options options;
  regex::Encoding encoding = regex::Encoding::kBytes;
  uint8_t newline = '\n';  // A character table may give it another code.
  bool uses_reject = false;
  bool uses_yymore = false;

  std::vector<Condition> conditions{{"INITIAL"}};
  std::vector<Rule> rules;
  std::vector<Action> actions;

  std::vector<Excerpt> top_code;           // Of `%top`.
  std::vector<Excerpt> declarations_code;  // Before the first `%%`.
  std::vector<Excerpt> entry_code;         // Before the first rule.
  std::vector<Excerpt> closing_code;       // After the second `%%`.

  Excerpt rules_start;  // For messages about the rules as a whole.
  std::vector<Warning> warnings;
};

}  // namespace pwb::lex
