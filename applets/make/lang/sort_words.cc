// The words of a makefile are mostly paths with long beginnings in common. So they are sorted by
// eight bytes at a time, held as an integer, and only those that tie go on to the next eight.
#include "applets/make/lang/sort_words.h"

#include <algorithm>
#include <cstdint>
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
  uint64_t key = 0;
  for (size_t i = depth; i < depth + kKeySize; ++i)
    key = key << 8 | (i < word.size() ? static_cast<uint8_t>(word[i]) : 0);
  return key;
}

// Sorts by the next key, and adds the runs that still tie to `work`.
void SortByNextKey(TiedWords tied, std::vector<TiedWords>& work) {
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
  // Merging suits lists that are joined from sorted ones, as most are.
  if (!std::ranges::is_sorted(words, {}, &KeyedWord::key))
    std::ranges::stable_sort(words, {}, &KeyedWord::key);
  for (size_t first = 0, last = 0; !exhausted && first < words.size(); first = last) {
    while (last < words.size() && words[last].key == words[first].key) ++last;
    if (last - first > 1)
      work.push_back({words.subspan(first, last - first), tied.depth + kKeySize});
  }
}

}  // namespace

void AppendSortedWords(std::string& out, std::string_view text) {
  std::vector<KeyedWord> words;
  for (const std::string_view word : Words(text)) words.push_back({0, word});
  for (std::vector<TiedWords> work = {{words, 0}}; !work.empty();) {
    const TiedWords tied = work.back();
    work.pop_back();
    SortByNextKey(tied, work);
  }
  WordWriter writer(out);
  for (size_t i = 0; i < words.size(); ++i) {
    if (i == 0 || words[i].word != words[i - 1].word) writer.Add(words[i].word);
  }
}

}  // namespace pwb::make
