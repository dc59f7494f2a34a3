// The `s` command's replacement and flags, and their effect on a text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/cursor.h"
#include "core/regex/regex.h"

namespace pwb::sed {

class Substitution {
 public:
  // `replacement` is as written between the delimiters.
  Substitution(std::string_view replacement, char delimiter, bool utf8);

  // Adds the changed text to `result`, which is empty, and returns the part of `text` that it
  // stands for; unmatched if nothing was replaced. That is all of it, unless the greater part lies
  // unchanged at one end and has `long_text` bytes or more: then that is left out.
  regex::Span Apply(regex::Regex& regex, Text text, size_t long_text, Buffer& result);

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
    Buffer literal{};
    size_t group = kNoGroup;
    Case all = Case::kAsIs;    // From \U or \L.
    Case first = Case::kAsIs;  // From \u or \l.
  };

  void ParseEscape(Cursor& cursor, char delimiter);
  void AddGroup(size_t group);
  bool TryChangeCase(char letter);
  Part& PartForCaseChange();
  void Expand(Text text, Buffer& result) const;
  void ExpandInCase(Text text, Buffer& result) const;
  Text GroupOf(const Part& part, Text text) const;
  void AppendInCase(std::string_view text, Case all, Case& first, Buffer& result) const;

  std::vector<Part> parts_{1};
  size_t highest_group_ = 0;
  bool changes_case_ = false;
  bool utf8_;
  std::vector<regex::Span> groups_{1};
};

}  // namespace pwb::sed
