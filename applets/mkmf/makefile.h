// A makefile as text that is edited in place: whatever is not asked to change stays byte for byte.
// Only assignments, the targets of rules, and what mkmf writes after the `###` line are understood.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/source.h"

namespace pwb::mkmf {

struct Dependency {
  std::string object;
  std::vector<std::string> headers;
};

// One command that makes all the targets.
struct Rule {
  std::vector<std::string> targets;
  std::string source;
  std::string command;
};

class Makefile {
 public:
  explicit Makefile(const Source& source);

  // Replaces the value in each of the macro's definitions, and returns whether it has one. An
  // assignment that builds on the macro, as `+=` does, is the user's addition and stays.
  bool Redefine(std::string_view name, std::span<const std::string> words);
  // The same, but adds a definition where there is none.
  void Define(std::string_view name, const std::string& value);

  // Replaces what an earlier call wrote after the last `###`. Anything else there is moved above
  // it.
  void SetDependencies(std::span<const Dependency> dependencies, std::span<const Rule> rules);

  // These two see only the user's rules, and only targets that are spelled out.
  bool HasRuleFor(std::string_view target) const;
  std::string RecipeOf(std::string_view target) const;

  // Expands the references to macros in `text`, taking every branch of a conditional. Functions,
  // and macros that the file does not define, give nothing.
  std::string Expand(std::string_view text) const;
  // The value that Redefine would replace, expanded in the same way.
  std::string ExpandDefinition(std::string_view name) const;

  const std::string& name() const { return name_; }
  std::string Text() const;

  // With its continuations and its newline.
  struct Line {
    enum class Kind { kOther, kRecipe, kDefinition, kAddition };
    std::string text;
    Kind kind = Kind::kOther;
    std::string name{};  // These three are for a definition or an addition.
    size_t value_start = 0;
    size_t value_end = 0;  // Before any comment and the newline.

    std::string_view value() const {
      return std::string_view(text).substr(value_start, value_end - value_start);
    }
  };

 private:
  size_t FindMarker() const;  // The number of lines if there is none.
  std::vector<size_t> FindRulesFor(std::string_view target) const;

  std::string name_;
  std::vector<Line> lines_;
};

}  // namespace pwb::mkmf
