// Joining, measuring, cutting and changing strings.
#include <cstring>

#include "applets/awk/data/byte_block.h"
#include "applets/awk/run/handlers.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk::handlers {
namespace {

// Copying a string of this size costs more than taking care not to.
constexpr size_t kLongString = 256;

[[gnu::always_inline]] inline Text Gather(Machine& m, std::span<Value* const> parts) {
  m.scratch.Clear();
  for (const Value* const part : parts) m.converter.Append(*part, m.scratch);
  return m.scratch.text();
}

bool IsLongString(const Value* value) {
  return value->has_string() && value->text().size() >= kLongString;
}

// Copies each part once, where Gather would copy it twice.
[[gnu::noinline]] Value JoinLong(Machine& m, std::span<Value* const> parts) {
  size_t size = 0;
  for (const Value* const part : parts) size += m.converter.String(*part).size();
  Value joined(String::Allocate(size), Value::kString);
  char* out = joined.string().bytes();
  for (const Value* const part : parts) {
    const Text text = m.converter.String(*part);
    out = std::copy(text.begin(), text.end(), out);
  }
  return joined;
}

void JoinInto(Machine& m, const Step& s, Value& target) {
  const bool is_long = IsLongString(s.list[0]) || IsLongString(s.list[s.count - 1]);
  if (is_long) {
    target = JoinLong(m, s.operands());
  } else {
    target.SetText(Gather(m, s.operands()));
  }
}

// `target` = the list, joined. A string can grow in place only if nothing else holds it, and dead
// temporaries may: the first part's own, and those of earlier statements.
void AppendTo(Machine& m, const Step& s, Value& target) {
  if (!target.has_string() || !target.Is(*s.list[0])) return JoinInto(m, s, target);
  const bool is_one_string = s.count == 2 && s.list[1]->has_string() && !s.list[1]->Is(target);
  const Text tail = is_one_string ? s.list[1]->text() : Gather(m, s.operands().subspan(1));
  if (target.is_shared()) {
    for (Value& temporary : m.temporaries().subspan(s.extra)) {
      if (temporary.Is(target)) temporary = Value();
    }
    if (target.is_shared()) target = Value::Of(target.text());
  }
  target.Extend(tail);
}

size_t FindText(Text text, Text wanted) {
  constexpr size_t kShortText = 256;
  if (wanted.size() > text.size()) return std::string_view::npos;
  if (wanted.empty()) return 0;
  if (text.size() > kShortText) {
    const void* const found = memmem(text.data(), text.size(), wanted.data(), wanted.size());
    return found == nullptr ? std::string_view::npos
                            : static_cast<size_t>(static_cast<const char*>(found) - text.data());
  }
  const size_t starts = text.size() - wanted.size() + 1;
  for (size_t block = 0; block < starts; block += kBlockSize) {
    uint64_t mask = ByteBlock(text.data() + block).Equal(wanted.front()) &
                    ByteBlock(text.data() + block + wanted.size() - 1).Equal(wanted.back()) &
                    FirstBits(starts - block);
    for (; mask != 0; mask &= mask - 1) {
      const size_t at = block + static_cast<size_t>(std::countr_zero(mask));
      if (SameText(text.Slice(at, at + wanted.size()), wanted)) return at;
    }
  }
  return std::string_view::npos;
}

enum class Case : char { kLower = 'A', kUpper = 'a' };  // The first of the letters that change.

// Flips the case bit of the 26 letters from `first`, in eight bytes at once.
uint64_t FlipLetters(uint64_t word, char first) {
  constexpr uint64_t kOnes = 0x0101010101010101;
  const uint64_t low = word & 0x7F * kOnes;
  const uint64_t from_first = low + static_cast<uint64_t>(0x80 - first) * kOnes;
  const uint64_t past_last = low + static_cast<uint64_t>(0x80 - first - 26) * kOnes;
  return word ^ (from_first & ~past_last & ~word & 0x80 * kOnes) >> 2;
}

[[gnu::noinline]] Value ChangeWideCase(Text text, Case wanted) {
  std::string changed;
  while (!text.empty()) {
    const DecodedChar c = DecodeChar(text);
    if (c.size == 1) {
      changed += wanted == Case::kLower ? ToLower(text[0]) : ToUpper(text[0]);
    } else {
      AppendUtf8(changed, wanted == Case::kLower ? LowerCaseOf(c.code) : UpperCaseOf(c.code));
    }
    text = text.From(c.size);
  }
  return Value::Of(changed);
}

[[gnu::always_inline]] inline Value ChangeCase(Machine& m, const Value& value, Case wanted) {
  const Text text = m.converter.String(value);
  if (!m.characters.AreBytes(value, text)) return ChangeWideCase(text, wanted);
  Value changed(String::Allocate(text.size()), Value::kString);
  char* const out = changed.string().bytes();
  for (size_t at = 0; at < text.size(); at += kChunk) {
    for (const size_t half : {at, at + 8}) {
      const uint64_t word = FlipLetters(LoadWord(text.data() + half), static_cast<char>(wanted));
      std::memcpy(out + half, &word, sizeof word);
    }
  }
  return changed;
}

void SetCount(Value& result, size_t count) {
  result.SetNumber(static_cast<double>(static_cast<int64_t>(count)));
}

void SetIndex(Machine& m, Value& result, const Value& subject, const Value& wanted) {
  const Text text = m.converter.String(subject);
  const size_t offset = FindText(text, m.converter.String(wanted));
  SetCount(result,
           offset == std::string_view::npos ? 0 : m.characters.PositionOf(subject, text, offset));
}

}  // namespace

void Join(Machine& m, const Step& s) { JoinInto(m, s, *s.a); }

void Append(Machine& m, const Step& s) { AppendTo(m, s, *s.a); }

void AppendToElement(Machine& m, const Step& s) {
  Value& element = ElementAt(m, *s.b, *s.c);
  if (element.is_array()) Converter::RefuseArray();
  AppendTo(m, s, element);
}

void Length(Machine& m, const Step& s) {
  if (s.b->is_array()) return SetCount(*s.a, s.b->array().size());
  SetCount(*s.a, m.characters.Count(*s.b, m.converter.String(*s.b)));
}

// As in gawk, fractions are cut, and a start before the first character is the first.
void Substr(Machine& m, const Step& s) {
  const Text text = m.converter.String(*s.b);
  const int64_t start = std::max<int64_t>(ToClampedInteger(m.converter.Number(*s.c)), 1);
  const size_t count =
      s.d == nullptr
          ? text.size()
          : static_cast<size_t>(std::max<int64_t>(ToClampedInteger(m.converter.Number(*s.d)), 0));
  s.a->SetText(m.characters.Slice(*s.b, text, static_cast<size_t>(start) - 1, count));
}

void Index(Machine& m, const Step& s) {
  if (!m.converter.ignores_case()) return SetIndex(m, *s.a, *s.b, *s.c);
  SetIndex(m, *s.a, ChangeCase(m, *s.b, Case::kLower), ChangeCase(m, *s.c, Case::kLower));
}

void Tolower(Machine& m, const Step& s) { *s.a = ChangeCase(m, *s.b, Case::kLower); }

void Toupper(Machine& m, const Step& s) { *s.a = ChangeCase(m, *s.b, Case::kUpper); }

}  // namespace pwb::awk::handlers
