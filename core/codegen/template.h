// Expands templates of C code. A line that starts with `@` and one of these words is a directive:
//
//   @if a && !b || c     with `@elif`, `@else` and `@endif`; `&&` binds tighter than `||`
//   @include FILE        expands another template
//   @insert name         calls a function that writes whole lines
//   @note ...            a comment on the template, which is left out
//
// In other lines `@name@` stands for a value, and `@@` for `@`. A name that was not set is an
// error, so that a slip of the pen cannot silently drop code.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/codegen/code_writer.h"
#include "core/codegen/embedded_file.h"

namespace pwb {

class TemplateExpander {
 public:
  using Insertion = std::function<void(CodeWriter&)>;

  explicit TemplateExpander(EmbeddedFiles files) : files_(files) {}

  // Names are not copied. Setting one again replaces its meaning.
  void SetFlag(std::string_view name, bool value) { flags_.emplace_back(name, value); }
  void SetValue(std::string_view name, std::string value);
  void SetInsertion(std::string_view name, Insertion insertion);

  void Expand(std::string_view file, CodeWriter& out) const;

 private:
  bool Holds(std::string_view condition) const;
  void Substitute(std::string_view line, CodeWriter& out) const;

  EmbeddedFiles files_;
  std::vector<std::pair<std::string_view, bool>> flags_;
  std::vector<std::pair<std::string_view, std::string>> values_;
  std::vector<std::pair<std::string_view, Insertion>> insertions_;
};

}  // namespace pwb
