// A makefile as text that is edited in place: whatever is not asked to change stays byte for byte.
// Only assignments and the dependencies after the `###` line are understood.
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

class Makefile {
 public:
  explicit Makefile(const Source& source);

  // Replaces the value in each of the macro's definitions, and returns whether it has one. An
  // assignment that builds on the macro, as `+=` does, is the user's addition and stays.
  bool Redefine(std::string_view name, std::span<const std::string> words);
  // The same, but adds a definition where there is none.
  void Define(std::string_view name, const std::string& value);

  // Replaces the dependencies after the last `###`. Anything else there is moved above it.
  void SetDependencies(std::span<const Dependency> dependencies);

  // Expands the references to macros in `text`, taking every branch of a conditional. Functions,
  // and macros that the file does not define, give nothing.
  std::string Expand(std::string_view text) const;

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
  std::string name_;
  std::vector<Line> lines_;
};

}  // namespace pwb::mkmf
