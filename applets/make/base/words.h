// Lists of words, which are make's only data structure.
#pragma once

#include <algorithm>
#include <cstring>
#include <iterator>
#include <string>
#include <string_view>

#include "core/base/hash_map.h"
#include "core/bytes/scan.h"
#include "core/text/strings.h"

namespace pwb::make {

inline constexpr size_t kNowhere = std::string_view::npos;

using WordSet = absl::flat_hash_set<std::string_view, StringHash, std::equal_to<>>;

// The first white space from `at` on, or `end`.
inline const char* EndOfWord(const char* at, const char* end) {
  at = SkipGraphicBytes(at, end);
  while (at != end && !IsSpace(*at)) ++at;
  return at;
}

// Takes the first word, and the white space before it, off `text`. Empty at the end.
inline std::string_view TakeWord(std::string_view& text) {
  const char* const end = text.data() + text.size();
  const char* first = text.data();
  while (first != end && IsSpace(*first)) ++first;
  const char* const last = EndOfWord(first, end);
  text = {last, end};
  return {first, last};
}

inline std::string_view FirstWord(std::string_view text) { return TakeWord(text); }

// The words of a text as a range, found as they are needed.
class Words {
 public:
  explicit Words(std::string_view text) : later_(text), word_(TakeWord(later_)) {}

  Words begin() const { return *this; }
  static std::default_sentinel_t end() { return {}; }
  bool operator==(std::default_sentinel_t) const { return word_.empty(); }
  std::string_view operator*() const { return word_; }
  void operator++() { word_ = TakeWord(later_); }

 private:
  std::string_view later_;
  std::string_view word_;
};

inline bool IsAmongWords(std::string_view word, std::string_view list) {
  for (const std::string_view each : Words(list)) {
    if (each == word) return true;
  }
  return false;
}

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

// As WordWriter, for the loops over long lists: it makes room ahead, so that a word costs one
// check. Nothing else may use the string while it lives.
class BulkWordWriter {
 public:
  // `expected` is a guess at the size of all the words.
  BulkWordWriter(std::string& out, size_t expected) : out_(out), start_(out.size()), end_(start_) {
    Resize(end_ + expected + 1);
  }
  BulkWordWriter(const BulkWordWriter&) = delete;
  BulkWordWriter& operator=(const BulkWordWriter&) = delete;
  ~BulkWordWriter() { Resize(std::max(end_, start_ + 1) - 1); }

  // Adds the word that the parts make together.
  template <typename... Parts>
  void Add(const Parts&... parts) {
    const size_t end = end_ + (std::string_view(parts).size() + ...) + 1;
    if (end > out_.size()) Resize(end + (end - start_) / 2);
    char* next = out_.data() + end_;
    ((next = Copy(parts, next)), ...);
    *next = ' ';
    end_ = end;
  }

 private:
  [[gnu::noinline]] void Resize(size_t size) { out_.resize(size); }

  // Short text is copied as two pieces that may overlap.
  static char* Copy(std::string_view text, char* to) {
    const size_t size = text.size();
    if (size > 16) {
      std::memcpy(to, text.data(), size);
    } else if (size >= 8) {
      std::memcpy(to, text.data(), 8);
      std::memcpy(to + size - 8, text.data() + size - 8, 8);
    } else if (size >= 4) {
      std::memcpy(to, text.data(), 4);
      std::memcpy(to + size - 4, text.data() + size - 4, 4);
    } else if (size > 0) {
      to[0] = text[0];
      to[size / 2] = text[size / 2];
      to[size - 1] = text[size - 1];
    }
    return to + size;
  }

  std::string& out_;
  size_t start_;
  size_t end_;  // After the blank that follows the last word.
};

// The folder part of a name with its slash, or nothing; and the rest.
inline std::string_view FolderOf(std::string_view name) {
  return name.substr(0, name.rfind('/') + 1);
}
inline std::string_view LeafOf(std::string_view name) { return name.substr(name.rfind('/') + 1); }

}  // namespace pwb::make
