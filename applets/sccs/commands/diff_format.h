// Differences in the forms that diff(1) prints.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/sccs/base/lines.h"
#include "core/text/diff.h"

namespace pwb::sccs {

struct DiffStyle {
  enum class Form { kNormal, kUnified, kContext };
  enum class Blanks { kCompare, kIgnoreAmount, kIgnore };

  Form form = Form::kNormal;
  size_t context = 3;
  Blanks blanks = Blanks::kCompare;
  bool ignore_case = false;
};

struct LabelledText {
  std::string label;
  std::string text;
};

// Empty if the texts do not differ.
std::string FormatDiff(const LabelledText& from, const LabelledText& to, const DiffStyle& style);
std::string FormatNormalDiff(const Pieces& old_lines, const Pieces& new_lines,
                             std::span<const Hunk> hunks);

}  // namespace pwb::sccs
