// The two common ways, at blanks and at one byte, look at 64 bytes at a time: a mask marks the
// separators, and each of its bits gives a bound. They stop as soon as they have the fields that
// are wanted. Bounds are 32 bits wide, which is enough because no string or record is longer.
#include "applets/awk/io/splitter.h"

#include <algorithm>
#include <bit>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/bytes/block.h"
#include "core/regex/matches.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

void StartFields(Text text, Fields& fields) {
  fields.base = text.data();
  fields.count = 0;
  fields.complete = true;
}

void EndFields(Text text, size_t bound_count, bool complete, Fields& fields) {
  fields.base = text.data();
  fields.count = bound_count / 2;
  fields.complete = complete;
}

uint32_t LowestBit(size_t block, uint64_t mask) {
  return static_cast<uint32_t>(block) + static_cast<uint32_t>(std::countr_zero(mask));
}

// Takes what is between the quotes off `text`, which starts after the opening one.
void TakeQuoted(Text& text, Buffer& out) {
  for (;;) {
    const size_t quote = std::min(text.find('"'), text.size());
    const bool doubled = quote + 1 < text.size() && text[quote + 1] == '"';
    out.Append(text.Slice(0, doubled ? quote + 1 : quote));
    text = text.From(std::min(doubled ? quote + 2 : quote + 1, text.size()));
    if (!doubled) return;
  }
}

}  // namespace

Splitter Splitter::AtByte(char separator, char other) {
  Splitter splitter(&Splitter::SplitAtByte);
  splitter.separator_ = separator;
  splitter.other_separator_ = other;
  return splitter;
}

Splitter Splitter::AtMatches(regex::SharedRegex separator) {
  Splitter splitter(&Splitter::SplitAtMatches);
  splitter.regex_ = std::move(separator);
  return splitter;
}

Splitter Splitter::IntoCharacters(bool utf8) {
  return Splitter(&Splitter::SplitIntoCharacters, utf8);
}

Splitter Splitter::IntoMatches(regex::SharedRegex field) {
  Splitter splitter(&Splitter::SplitIntoMatches);
  splitter.regex_ = std::move(field);
  return splitter;
}

// Each word is `width` or `skip:width`, and the last width may be `*`.
Splitter Splitter::IntoWidths(std::string_view widths, bool utf8) {
  Splitter splitter(&Splitter::SplitIntoWidths, utf8);
  const std::vector<std::string_view> words = SplitWords(widths);
  for (const std::string_view& word : words) {
    const std::vector<std::string_view> parts = pwb::Split(word, ':');
    const int64_t skipped = parts.size() == 2 ? ParseInteger(parts[0]).value_or(-1) : 0;
    const bool is_rest = parts.back() == "*" && &word == &words.back();
    const int64_t taken = is_rest ? INT64_MAX : ParseInteger(parts.back()).value_or(-1);
    if (parts.size() > 2 || skipped < 0 || taken < 0)
      throw Error(Concat("invalid width '", word, "' in FIELDWIDTHS"));
    splitter.widths_.push_back({ClampToSize(skipped), ClampToSize(taken)});
  }
  return splitter;
}

Splitter Splitter::AsCsv(char separator) {
  Splitter splitter(&Splitter::SplitCsv);
  splitter.separator_ = splitter.other_separator_ = separator;
  return splitter;
}

// Fields begin and end wherever a byte differs in kind from the one before.
// NOLINTNEXTLINE(readability-convert-member-functions-to-static): split_ points to it.
void Splitter::SplitAtBlanks(Text text, size_t wanted, Fields& fields) const {
  size_t found = 0;
  uint64_t in_field = 0;
  for (size_t block = 0; block < text.size(); block += WideBlock::kSize) {
    fields.bounds.Reserve(found + WideBlock::kSize + 1);
    uint32_t* const bounds = fields.bounds.data();
    const uint64_t solid =
        ~WideBlock(text.data() + block).Blanks() & WideBlock::FirstBits(text.size() - block);
    for (uint64_t edges = solid ^ (solid << 1 | in_field); edges != 0; edges &= edges - 1) {
      bounds[found++] = LowestBit(block, edges);
      if (found == 2 * wanted) return EndFields(text, found, false, fields);
    }
    in_field = solid >> (WideBlock::kSize - 1);
  }
  if (in_field != 0) fields.bounds[found++] = static_cast<uint32_t>(text.size());
  EndFields(text, found, true, fields);
}

void Splitter::SplitAtByte(Text text, size_t wanted, Fields& fields) const {
  if (text.empty()) return StartFields(text, fields);
  size_t found = 0;
  uint32_t begin = 0;
  for (size_t block = 0; block < text.size(); block += WideBlock::kSize) {
    fields.bounds.Reserve(found + 2 * WideBlock::kSize + 2);
    uint32_t* const bounds = fields.bounds.data();
    const WideBlock bytes(text.data() + block);
    uint64_t ends = bytes.Equal(separator_);
    if (other_separator_ != separator_) ends |= bytes.Equal(other_separator_);
    for (ends &= WideBlock::FirstBits(text.size() - block); ends != 0; ends &= ends - 1) {
      const uint32_t end = LowestBit(block, ends);
      bounds[found++] = begin;
      bounds[found++] = end;
      begin = end + 1;
      if (found == 2 * wanted) return EndFields(text, found, false, fields);
    }
  }
  fields.bounds[found++] = begin;
  fields.bounds[found++] = static_cast<uint32_t>(text.size());
  EndFields(text, found, true, fields);
}

// An empty match separates nothing, so this is not the loop of ForEachMatch.
void Splitter::SplitAtMatches(Text text, size_t wanted, Fields& fields) const {
  StartFields(text, fields);
  if (text.empty()) return;
  size_t begin = 0;
  for (size_t from = 0; from < text.size();) {
    const regex::Span match = from == 0 ? regex_->Find(text) : regex_->FindNext(text, from);
    if (!match.matched()) break;
    from = std::max(match.end, match.begin + 1);
    if (match.size() == 0) continue;
    fields.Add(begin, match.begin);
    begin = match.end;
    if (fields.count == wanted) {
      fields.complete = false;
      return;
    }
  }
  fields.Add(begin, text.size());
}

void Splitter::SplitIntoCharacters(Text text, size_t, Fields& fields) const {
  StartFields(text, fields);
  for (size_t at = 0; at < text.size();) {
    const size_t end = at + DecodeChar(text.From(at), utf8_).size;
    fields.Add(at, end);
    at = end;
  }
}

// An empty match is a field, unless it touches the field before.
void Splitter::SplitIntoMatches(Text text, size_t, Fields& fields) const {
  StartFields(text, fields);
  if (text.empty()) return;
  regex::ForEachMatch(*regex_, text, [&fields](regex::Span match) {
    fields.Add(match.begin, match.end);
    return true;
  });
}

void Splitter::SplitIntoWidths(Text text, size_t, Fields& fields) const {
  StartFields(text, fields);
  const auto advance = [&](size_t at, size_t count) {
    return at + (utf8_ ? PrefixSize(text.From(at), count) : std::min(count, text.size() - at));
  };
  size_t at = 0;
  for (const Width& width : widths_) {
    if (at == text.size()) break;
    const size_t begin = advance(at, width.skipped);
    at = advance(begin, width.taken);
    fields.Add(begin, at);
  }
}

// A quote is special only at the start of a field. Text after the closing quote is kept.
void Splitter::SplitCsv(Text text, size_t wanted, Fields& fields) const {
  if (!Contains(text, '"')) return SplitAtByte(text, wanted, fields);
  StartFields(text, fields);
  Buffer& out = fields.decoded;
  out.Clear();
  for (;;) {
    const size_t begin = out.size();
    if (text.starts_with('"')) {
      text = text.From(1);
      TakeQuoted(text, out);
    }
    const size_t end = std::min(text.find(separator_), text.size());
    out.Append(text.Slice(0, end));
    fields.Add(begin, out.size());
    fields.complete = end == text.size();
    if (fields.complete || fields.count == wanted) break;
    text = text.From(end + 1);
  }
  fields.base = out.text().data();
}

}  // namespace pwb::awk
