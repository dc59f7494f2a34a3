#include "core/editor/preferred_style.h"

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/text/strings.h"

namespace pwb::editor {
namespace {

std::optional<Style> StyleNamed(std::string_view name) {
  if (name == "vi") return Style::kVi;
  if (name == "emacs") return Style::kEmacs;
  return std::nullopt;
}

// These files belong to other programs, so one that cannot be read is no fault of this run.
std::string ReadSettings(const char* variable, std::string_view name_at_home) {
  const char* const path = std::getenv(variable);
  const char* const home = std::getenv("HOME");
  if (path == nullptr && home == nullptr) return "";
  try {
    return ReadFile(path != nullptr ? path : Concat(home, '/', name_at_home));
  } catch (const Error&) {
    return "";
  }
}

}  // namespace

std::optional<Style> StyleInEditrc(std::string_view text, std::string_view program) {
  std::optional<Style> style;
  for (std::string_view line : Split(text, '\n')) {
    line = TrimLeft(line);
    ConsumePrefix(line, Concat(program, ':'));
    const std::vector<std::string_view> words = SplitWords(line);
    if (words.size() != 2 || words[0] != "bind") continue;
    if (words[1] == "-v") style = Style::kVi;
    if (words[1] == "-e") style = Style::kEmacs;
  }
  return style;
}

std::optional<Style> StyleInInputrc(std::string_view text, std::string_view program) {
  std::optional<Style> style;
  std::vector<bool> conditions;
  const std::string lowered = InLowerCase(text);
  for (const std::string_view line : Split(lowered, '\n')) {
    std::vector<std::string_view> words = SplitWords(line);
    words.resize(3);
    if (words[0] == "$if") conditions.push_back(words[1] == program);
    if (words[0] == "$else" && !conditions.empty()) conditions.back().flip();
    if (words[0] == "$endif" && !conditions.empty()) conditions.pop_back();
    const bool applies = std::ranges::count(conditions, false) == 0;
    if (applies && words[0] == "set" && words[1] == "editing-mode") style = StyleNamed(words[2]);
  }
  return style;
}

Style PreferredStyle(std::string_view program) {
  const char* const chosen = std::getenv(kStyleVariable);
  std::optional<Style> style = StyleNamed(chosen != nullptr ? chosen : "");
  if (!style) style = StyleInEditrc(ReadSettings("EDITRC", ".editrc"), program);
  if (!style) style = StyleInInputrc(ReadSettings("INPUTRC", ".inputrc"), program);
  return style.value_or(Style::kEmacs);
}

}  // namespace pwb::editor
