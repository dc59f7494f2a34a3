#include "applets/awk/run/substituter.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>

#include "core/regex/matches.h"

namespace pwb::awk {

// A search for each match costs as much as going through some twenty bytes. So the bytes after a
// match are taken a stretch at a time, with no branch, for as long as they go on having matches.
[[gnu::noinline]] Substituter::Result Substituter::ReplaceBytes(regex::Regex& regex,
                                                                const ByteTable& matching,
                                                                Text text, size_t first,
                                                                Text literal) {
  constexpr size_t kStretch = 16;
  std::array<char, Block::kSize> block{};
  std::memcpy(block.data(), literal.data(), block.size());
  size_t count = 0;
  result_.Append(text.Slice(0, first));
  for (size_t at = first; at < text.size();) {
    const Text stretch = text.Slice(at, std::min(at + kStretch, text.size()));
    char* out = result_.Reserve(kStretch * Block::kSize);
    size_t found = 0;
    for (const char byte : stretch) {
      const size_t is_match = matching.Has(byte) ? 1 : 0;
      const std::array firsts = {byte, block[0]};
      std::memcpy(out, block.data(), block.size());
      *out = firsts[is_match];
      out += 1 + is_match * (literal.size() - 1);
      found += is_match;
    }
    result_.Commit(out);
    count += found;
    at += stretch.size();
    if (found > 1 || at == text.size()) continue;
    const regex::Span next = regex.Find(text, at);
    const Text gap = text.Slice(at, next.matched() ? next.begin : text.size());
    result_.Append(gap);
    at += gap.size();
  }
  return {result_.text(), count};
}

Substituter::Result Substituter::Replace(regex::Regex& regex, Text text, regex::Span first,
                                         const Replacement& replacement, size_t which) {
  result_.Clear();
  if (which == kEveryMatch && first.size() == 1) {
    const std::optional<Text> literal = replacement.AsLiteral();
    const bool is_short = literal && literal->size() <= Block::kSize;
    if (const ByteTable* const matching = is_short ? regex.matching_bytes() : nullptr)
      return ReplaceBytes(regex, *matching, text, first.begin, *literal);
  }
  size_t seen = 0;
  size_t copied = 0;
  regex::ForEachMatch(regex, text, first, [&](regex::Span match) {
    ++seen;
    if (seen < which) return true;
    result_.Append(text.Slice(copied, match.begin));
    copied = match.end;
    if (replacement.uses_groups()) regex.Capture(text, match, groups_);
    replacement.AppendTo(result_, text, match, groups_);
    return which == kEveryMatch;
  });
  result_.Append(text.From(copied));
  if (which == kEveryMatch) return {result_.text(), seen};
  return {result_.text(), seen == which ? 1U : 0U};
}

}  // namespace pwb::awk
