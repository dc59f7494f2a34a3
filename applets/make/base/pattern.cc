#include "applets/make/base/pattern.h"

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"

namespace pwb::make {

Pattern Pattern::Parse(std::string_view text) {
  std::string word(text);
  const size_t percent = FindAndUnescape(word, "%", References::kAreText);
  if (percent == kNowhere) return {std::move(word)};
  return {word.substr(0, percent), word.substr(percent + 1), true};
}

std::string Pattern::WithStem(std::string_view stem) const {
  std::string word;
  AppendWithStem(word, stem);
  return word;
}

bool Pattern::has_folder() const { return Contains(prefix, '/') || Contains(suffix, '/'); }

// Flattened, so that its speed does not hang on what else the compiler has had to inline.
[[gnu::flatten]] void SubstituteWords(std::string& out, const Pattern& from, const Pattern& to,
                                      std::string_view words) {
  const bool deletes = !to.has_stem && to.prefix.empty();
  BulkWordWriter writer(out, words.size());
  for (const std::string_view word : Words(words)) {
    if (!from.Matches(word)) {
      writer.Add(word);
    } else if (!deletes) {
      writer.Add(to.prefix, to.has_stem ? from.StemOf(word) : std::string_view(), to.suffix);
    }
  }
}

}  // namespace pwb::make
