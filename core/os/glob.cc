#include "core/os/glob.h"

#include <algorithm>
#include <optional>

#include "core/os/path.h"
#include "core/text/char_class.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

char32_t TakeGlobChar(std::string_view& text, bool utf8) {
  const DecodedChar c = DecodeChar(text, utf8);
  text.remove_prefix(c.size);
  return c.code;
}

char32_t TakeGlobLiteral(std::string_view& pattern, bool utf8) {
  if (pattern.size() > 1 && pattern[0] == '\\') pattern.remove_prefix(1);
  return TakeGlobChar(pattern, utf8);
}

// Takes one class, range or character off `pattern`, and says whether `c` is in it.
bool TakeBracketItem(std::string_view& pattern, char32_t c, bool utf8) {
  if (pattern.starts_with("[:")) {
    if (const size_t end = pattern.find(":]", 2); end != std::string_view::npos) {
      const std::optional<CharClass> named = FindCharClass(pattern.substr(2, end - 2));
      pattern.remove_prefix(end + 2);
      return named && (utf8 || c < 0x80) && InCharClass(*named, c);
    }
  }
  const char32_t low = TakeGlobLiteral(pattern, utf8);
  if (pattern.size() < 2 || pattern[0] != '-' || pattern[1] == ']') return c == low;
  pattern.remove_prefix(1);
  const char32_t high = TakeGlobLiteral(pattern, utf8);
  return low <= c && c <= high;
}

// Takes one element other than `*` off `pattern`, and says whether it matches `c`.
bool TakeGlobElement(std::string_view& pattern, char32_t c, bool utf8) {
  if (pattern[0] == '?') {
    pattern.remove_prefix(1);
    return true;
  }
  if (pattern[0] == '[') {
    const bool negated = pattern.starts_with("[!") || pattern.starts_with("[^");
    std::string_view rest = pattern.substr(negated ? 2 : 1);
    for (bool found = false; !rest.empty();) {
      found |= TakeBracketItem(rest, c, utf8);
      if (!rest.starts_with(']')) continue;
      pattern = rest.substr(1);
      return found != negated;
    }  // An unclosed bracket is an ordinary character.
  }
  return TakeGlobLiteral(pattern, utf8) == c;
}

std::string WithoutBackslashes(std::string_view pattern) {
  std::string text;
  while (!pattern.empty()) text += static_cast<char>(TakeGlobLiteral(pattern, false));
  return text;
}

// `directory` is empty or ends in a slash.
void AddGlobMatches(const std::string& directory, std::string_view component, bool utf8,
                    Dotted dotted, std::vector<std::string>& matches) {
  std::optional<std::vector<std::string>> names =
      ListDirectory(directory.empty() ? "." : directory);
  if (!names) return;
  const bool wants_dot = component.starts_with('.') || component.starts_with("\\.");
  if (wants_dot) names->insert(names->end(), {".", ".."});
  for (const std::string& name : *names) {
    const bool is_visible = wants_dot || dotted == Dotted::kShown || name[0] != '.';
    if (is_visible && GlobMatch(component, name, utf8)) matches.push_back(directory + name);
  }
}

}  // namespace

bool HasWildcard(std::string_view pattern) {
  for (size_t i = 0; i < pattern.size(); i += pattern[i] == '\\' ? 2 : 1) {
    if (pattern[i] == '*' || pattern[i] == '?' || pattern[i] == '[') return true;
  }
  return false;
}

// Only the latest star ever needs to take more, which bounds the time by the product of the sizes.
bool GlobMatch(std::string_view pattern, std::string_view text, bool utf8) {
  bool seen_star = false;
  std::string_view after_star;
  std::string_view not_taken_by_star;
  while (!text.empty()) {
    if (pattern.starts_with('*')) {
      pattern.remove_prefix(1);
      seen_star = true;
      after_star = pattern;
      not_taken_by_star = text;
    } else if (pattern.empty() || !TakeGlobElement(pattern, TakeGlobChar(text, utf8), utf8)) {
      if (!seen_star) return false;
      TakeGlobChar(not_taken_by_star, utf8);
      pattern = after_star;
      text = not_taken_by_star;
    }
  }
  return pattern.find_first_not_of('*') == std::string_view::npos;
}

std::vector<std::string> Glob(std::string_view pattern, bool utf8, Dotted dotted) {
  std::vector<std::string> paths{""};
  bool known_to_exist = false;
  while (!pattern.empty()) {
    const std::string_view component = pattern.substr(0, pattern[0] == '/' ? 1 : pattern.find('/'));
    pattern.remove_prefix(component.size());
    known_to_exist = HasWildcard(component);
    if (known_to_exist) {
      std::vector<std::string> matches;
      for (const std::string& path : paths) AddGlobMatches(path, component, utf8, dotted, matches);
      paths = std::move(matches);
    } else {
      for (std::string& path : paths) path += WithoutBackslashes(component);
    }
  }
  if (!known_to_exist) std::erase_if(paths, [](const std::string& path) { return !Exists(path); });
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace pwb
