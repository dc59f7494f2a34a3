#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/check.h"

namespace pwb::make {

// A word in which the first unquoted `%` stands for any text, the stem.
struct Pattern {
  std::string prefix;  // All of the word, if it has no `%`.
  std::string suffix{};
  bool has_stem = false;

  static Pattern Parse(std::string_view text);
  static Pattern Around(std::string_view prefix, std::string_view suffix) {
    return {std::string(prefix), std::string(suffix), true};
  }

  bool Matches(std::string_view word) const {
    if (!has_stem) return word == prefix;
    if (word.size() < fixed_size()) return false;
    // Suffixes are short and most differ at once, so a loop beats a call.
    for (size_t i = 1; i <= suffix.size(); ++i) {
      if (word[word.size() - i] != suffix[suffix.size() - i]) return false;
    }
    return prefix.empty() || word.starts_with(prefix);
  }
  // `word` must match.
  std::string_view StemOf(std::string_view word) const {
    PWB_CHECK(Matches(word));
    return word.substr(prefix.size(), word.size() - fixed_size());
  }
  void AppendWithStem(std::string& out, std::string_view stem) const {
    out += prefix;
    if (has_stem) out += stem;
    out += suffix;
  }
  std::string WithStem(std::string_view stem) const;
  std::string Text() const { return WithStem("%"); }

  size_t fixed_size() const { return prefix.size() + suffix.size(); }
  bool matches_anything() const { return has_stem && fixed_size() == 0; }
  bool has_folder() const;

  friend bool operator==(const Pattern&, const Pattern&) = default;
};

// Appends `words`, with each that matches `from` rewritten as `to`.
void SubstituteWords(std::string& out, const Pattern& from, const Pattern& to,
                     std::string_view words);

}  // namespace pwb::make
