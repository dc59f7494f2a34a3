#include "applets/mkmf/file_names.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/lang/source.h"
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
  std::ranges::sort(names);
  for (std::string& name : names) {
    if (Contains(name, ' ')) name = AsWord(name);
  }
  return names;
}

}  // namespace pwb::mkmf
