// The words of a makefile are mostly paths with long beginnings in common. So they are sorted by
// eight bytes at a time, held as an integer, and only those that tie go on to the next eight.
//
// A short word is padded with NULs, but a word may also hold NULs. So words that tie to their ends
// are last sorted by size, and only those that tie again are the same. The runs that are yet to be
// sorted wait in a list, since a recursion would be as deep as the longest word.
#include "applets/make/lang/sort_words.h"

#include <algorithm>
#include <climits>
#include <cstdint>
#include <span>
#include <vector>

#include "applets/make/base/words.h"
#include "core/bytes/word.h"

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

// The eight bytes from `depth` on, with the first as the most significant.
uint64_t KeyAt(std::string_view word, size_t depth) {
  if (depth >= word.size()) return 0;
  if (word.size() < kKeySize) {
    uint64_t key = 0;
    for (size_t i = 0; i < word.size(); ++i)
      key |= uint64_t{static_cast<uint8_t>(word[i])} << CHAR_BIT * (kKeySize - 1 - i);
    return key;
  }
  // Near the end, the last eight bytes are loaded, and those before `depth` are shifted out.
  const size_t start = std::min(depth, word.size() - kKeySize);
  return __builtin_bswap64(LoadWord(word.data() + start)) << CHAR_BIT * (depth - start);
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

// Flattened for the reason that SubstituteWords is.
[[gnu::flatten]] std::vector<KeyedWord> WordsWithoutKeys(std::string_view text) {
  std::vector<KeyedWord> words;
  for (const std::string_view word : Words(text)) words.push_back({0, word});
  return words;
}

}  // namespace

void AppendSortedWords(std::string& out, std::string_view text) {
  std::vector<KeyedWord> words = WordsWithoutKeys(text);
  std::vector<KeyedWord> scratch;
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
