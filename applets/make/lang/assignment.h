// Assignments: how they are spelled and what they do.
#pragma once

#include <optional>
#include <string_view>

#include "applets/make/lang/expander.h"
#include "applets/make/lang/variables.h"

namespace pwb::make {

enum class Operator {
  kRecursive,    // =
  kSimple,       // := and ::=
  kImmediate,    // :::=
  kAppend,       // +=
  kConditional,  // ?=
  kShell,        // !=
};

// What the words `override`, `export`, `unexport` and `private` ask for.
struct Modifiers {
  Origin origin = Origin::kFile;
  Export exported = Export::kUnspecified;
  bool is_private = false;
};

struct Assignment {
  std::string_view name;  // Neither this nor the value has been expanded.
  Operator op;
  std::string_view value;
  Modifiers modifiers{};
};

// `NAME op VALUE`, without modifiers; none if `text` is anything else.
std::optional<Assignment> ParseAssignment(std::string_view text);

// Expands a name that is to be assigned or undefined.
Symbol& ExpandVariableName(Expander& expander, std::string_view name);

// Each ignores the name in `assignment`.
void AssignGlobal(Expander& expander, Symbol& symbol, const Assignment& assignment);
// The expander must have `set` as its innermost scope.
void AssignInSet(Expander& expander, VariableSet& set, Symbol& symbol,
                 const Assignment& assignment);

// Whether the command line, or the environment under -e, beats a target's value of that origin.
bool IsSetByUser(const Symbol& symbol, Origin origin);
// If that is so for the value in `set`, puts the user's in its place.
void YieldToUser(VariableSet& set, const Symbol& symbol);

void Undefine(Expander& expander, Symbol& symbol, Origin origin);

}  // namespace pwb::make
