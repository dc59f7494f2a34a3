// The `s` command's replacement and flags, and their effect on a text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/cursor.h"
#include "core/regex/regex.h"

namespace pwb::sed {

class Substitution {
 public:
  // `replacement` is as written between the delimiters.
  Substitution(std::string_view replacement, char delimiter, bool utf8);

  // Makes `result` the changed text. False, if nothing was replaced.
  bool Apply(regex::Regex& regex, std::string_view text, std::string& result);

  // The parts of the replacement and then the flags, each after a blank.
  std::string Dump() const;

  size_t highest_group() const { return highest_group_; }

  int64_t occurrence = 1;  // The first match that is replaced.
  bool is_global = false;
  bool prints_before_running = false;
  bool runs = false;
  bool prints = false;

 private:
  enum class Case : uint8_t { kAsIs, kUpper, kLower };

  static constexpr size_t kNoGroup = SIZE_MAX;

  // Text as written, and then a group of the match.
  struct Part {
    std::string literal;
    size_t group = kNoGroup;
    Case all = Case::kAsIs;    // From \U or \L.
    Case first = Case::kAsIs;  // From \u or \l.
  };

  void ParseEscape(Cursor& cursor, char delimiter);
  void AddGroup(size_t group);
  bool TryChangeCase(char letter);
  Part& PartForCaseChange();
  void Expand(std::string_view text, std::string& result) const;
  void AppendInCase(std::string_view text, Case all, Case& first, std::string& result) const;

  std::vector<Part> parts_{1};
  size_t highest_group_ = 0;
  bool changes_case_ = false;
  bool utf8_;
  std::vector<regex::Span> groups_{1};
};

}  // namespace pwb::sed
