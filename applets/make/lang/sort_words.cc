// The words of a makefile are mostly paths with long beginnings in common. So they are sorted by
// eight bytes at a time, held as an integer, and only those that tie go on to the next eight.
#include "applets/make/lang/sort_words.h"

#include <endian.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

#include "applets/make/base/words.h"

namespace pwb::make {
namespace {

constexpr size_t kKeySize = sizeof(uint64_t);

struct KeyedWord {
  uint64_t key;
  std::string_view word;
};

// Words that agree in their first `depth` bytes, where NULs pad those that are shorter.
struct TiedWords {
  std::span<KeyedWord> words;
  size_t depth;
};

uint64_t KeyAt(std::string_view word, size_t depth) {
  if (depth >= word.size()) return 0;
  uint64_t key = 0;
  if (word.size() < kKeySize) {
    for (size_t i = 0; i < word.size(); ++i)
      key |= uint64_t{static_cast<uint8_t>(word[i])} << (56 - 8 * i);
    return key;
  }
  const size_t start = std::min(depth, word.size() - kKeySize);
  std::memcpy(&key, word.data() + start, kKeySize);
  return be64toh(key) << 8 * (depth - start);
}

// Merges the runs that are in order already, since most lists are joined from sorted ones.
void SortByKey(std::span<KeyedWord> words, std::vector<KeyedWord>& scratch) {
  const auto by_key = [](const KeyedWord& a, const KeyedWord& b) { return a.key < b.key; };
  for (bool merged = true; merged;) {
    merged = false;
    for (auto first = words.begin(); first != words.end();) {
      const auto middle = std::is_sorted_until(first, words.end(), by_key);
      if (middle == words.end()) break;
      const auto last = std::is_sorted_until(middle, words.end(), by_key);
      scratch.resize(std::max<size_t>(scratch.size(), last - first));
      std::copy(scratch.begin(), std::merge(first, middle, middle, last, scratch.begin(), by_key),
                first);
      merged = first != words.begin() || last != words.end();
      first = last;
    }
  }
}

// Sorts by the next key, and adds the runs that still tie to `work`. Repeated words become empty.
void SortByNextKey(TiedWords tied, std::vector<TiedWords>& work, std::vector<KeyedWord>& scratch) {
  const std::span<KeyedWord> words = tied.words;
  size_t longest = 0;
  for (KeyedWord& entry : words) {
    longest = std::max(longest, entry.word.size());
    entry.key = KeyAt(entry.word, tied.depth);
  }
  const bool exhausted = longest <= tied.depth;
  if (exhausted) {  // They can differ only in how many NULs end them.
    for (KeyedWord& entry : words) entry.key = entry.word.size();
  }
  SortByKey(words, scratch);
  for (size_t first = 0, last = 0; first < words.size(); first = last) {
    while (++last < words.size() && words[last].key == words[first].key) {
      if (exhausted) words[last].word = {};
    }
    if (last - first > 1 && !exhausted)
      work.push_back({words.subspan(first, last - first), tied.depth + kKeySize});
  }
}

}  // namespace

void AppendSortedWords(std::string& out, std::string_view text) {
  std::vector<KeyedWord> words;
  std::vector<KeyedWord> scratch;
  for (const std::string_view word : Words(text)) words.push_back({0, word});
  for (std::vector<TiedWords> work = {{words, 0}}; !work.empty();) {
    const TiedWords tied = work.back();
    work.pop_back();
    SortByNextKey(tied, work, scratch);
  }
  BulkWordWriter writer(out, text.size());
  for (const KeyedWord& entry : words) {
    if (!entry.word.empty()) writer.Add(entry.word);
  }
}

}  // namespace pwb::make
