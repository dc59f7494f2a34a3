// Lists of words, which are make's only data structure.
#pragma once

#include <string>
#include <string_view>

#include "core/base/hash_map.h"
#include "core/text/strings.h"

namespace pwb::make {

inline constexpr size_t kNowhere = std::string_view::npos;

using WordSet = absl::flat_hash_set<std::string_view, StringHash, std::equal_to<>>;

// Takes the first word, and the white space before it, off `text`. Empty at the end.
inline std::string_view TakeWord(std::string_view& text) {
  const char* const end = text.data() + text.size();
  const char* first = text.data();
  while (first != end && IsSpace(*first)) ++first;
  const char* last = first;
  while (last != end && (static_cast<unsigned char>(*last) > ' ' || !IsSpace(*last))) ++last;
  text = {last, end};
  return {first, last};
}

inline std::string_view FirstWord(std::string_view text) { return TakeWord(text); }

// The words of a text as a range, found as they are needed.
class Words {
 public:
  explicit Words(std::string_view text) : rest_(text), word_(TakeWord(rest_)) {}

  Words begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }
  bool operator==(std::default_sentinel_t) const { return word_.empty(); }
  std::string_view operator*() const { return word_; }
  void operator++() { word_ = TakeWord(rest_); }

 private:
  std::string_view rest_;
  std::string_view word_;
};

// Appends words to a string, with a blank between each two.
class WordWriter {
 public:
  explicit WordWriter(std::string& out) : out_(out) {}

  // Starts a word, which the caller appends to the result.
  std::string& Next() {
    if (started_) out_ += ' ';
    started_ = true;
    return out_;
  }
  void Add(std::string_view word) { Next() += word; }

 private:
  std::string& out_;
  bool started_ = false;
};

// The folder part of a name with its slash, or nothing; and the rest.
inline std::string_view FolderOf(std::string_view name) {
  return name.substr(0, name.rfind('/') + 1);
}
inline std::string_view LeafOf(std::string_view name) { return name.substr(name.rfind('/') + 1); }

}  // namespace pwb::make
