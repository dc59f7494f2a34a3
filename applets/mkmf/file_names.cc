#include "applets/mkmf/file_names.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::mkmf {

std::optional<std::string> WhyUnwritable(std::string_view name) {
  constexpr std::string_view kHarmlessPunctuation = " +,-./@";
  if (name.starts_with('-')) return "its name would be taken for an option";
  for (size_t i = 0; i < name.size(); ++i) {
    const char c = name[i];
    if (!IsWordChar(c) && IsAscii(c) && !Contains(kHarmlessPunctuation, c)) {
      return Concat(DescribeChar(name.substr(i)), " in its name is special to make or the shell");
    }
  }
  return std::nullopt;
}

std::string AsWord(std::string_view name) {
  std::string word;
  for (const char c : name) {
    if (c == ' ') word += '\\';
    word += c;
  }
  return word;
}

std::vector<std::string> SortedWords(std::vector<std::string> names) {
  SortCompactly(names);
  for (std::string& name : names) {
    if (Contains(name, ' ')) name = AsWord(name);
  }
  return names;
}

std::vector<std::string> ShellWords(std::string_view text) {
  std::vector<std::string> words(1);
  char open_quote = 0;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    if (c == '\\' && open_quote != '\'' && !cursor.AtEnd()) {
      words.back() += cursor.TakeByte();
    } else if (open_quote != 0 && c == open_quote) {
      open_quote = 0;
    } else if (open_quote == 0 && (c == '"' || c == '\'')) {
      open_quote = c;
    } else if (open_quote != 0 || !IsSpace(c)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string_view SuffixOf(std::string_view path) {
  const std::string_view name = BaseName(path);
  const size_t dot = name.rfind('.');
  return dot == std::string_view::npos || dot == 0 ? "" : name.substr(dot);
}

std::string_view StemOf(std::string_view path) {
  return path.substr(0, path.size() - SuffixOf(path).size());
}

std::string Beside(std::string_view path, std::string_view name) {
  return Concat(path.substr(0, path.size() - BaseName(path).size()), name);
}

std::string Shortened(std::string_view path) {
  std::vector<std::string_view> parts;
  for (const std::string_view part : Split(path, '/')) {
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.push_back(part);
    }
  }
  return Concat(path.starts_with('/') ? "/" : "", Join(parts, "/"));
}

}  // namespace pwb::mkmf
