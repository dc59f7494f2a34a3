// Joining, measuring, cutting and changing strings.
#include <algorithm>
#include <bit>
#include <cstring>
#include <string>

#include "applets/awk/run/handlers.h"
#include "core/base/sizes.h"
#include "core/bytes/block.h"
#include "core/bytes/word.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk::handlers {
namespace {

// Compares the first and the last byte at 64 places at once, and the rest only where both agree.
// That may take quadratic time, so a long text is left to the library.
size_t FindText(Text text, Text wanted) {
  // Searching texts of 20 to 1,000 bytes took 2% more instructions at 128, and 6% fewer at 512,
  // where the worst case is four times as bad.
  constexpr size_t kShortText = 256;
  if (wanted.size() > text.size()) return std::string_view::npos;
  if (wanted.empty()) return 0;
  if (text.size() > kShortText) {
    const void* const found = memmem(text.data(), text.size(), wanted.data(), wanted.size());
    return found == nullptr ? std::string_view::npos
                            : static_cast<size_t>(static_cast<const char*>(found) - text.data());
  }
  const size_t starts = text.size() - wanted.size() + 1;
  for (size_t block = 0; block < starts; block += WideBlock::kSize) {
    uint64_t mask = WideBlock(text.data() + block).Equal(wanted.front()) &
                    WideBlock(text.data() + block + wanted.size() - 1).Equal(wanted.back()) &
                    WideBlock::FirstBits(starts - block);
    for (; mask != 0; mask &= mask - 1) {
      const size_t at = block + static_cast<size_t>(std::countr_zero(mask));
      if (SameText(text.Slice(at, at + wanted.size()), wanted)) return at;
    }
  }
  return std::string_view::npos;
}

enum class Case : char { kLower = 'A', kUpper = 'a' };  // The first of the letters that change.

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

[[gnu::always_inline]] inline Value ChangeCase(Converter& converter, Characters& characters,
                                               const Value& value, Case wanted) {
  const Text text = converter.String(value);
  if (!characters.AreBytes(value, text)) return ChangeWideCase(text, wanted);
  Value changed(String::Allocate(text.size()), Value::kString);
  char* const out = changed.string().bytes();
  for (size_t at = 0; at < text.size(); at += Block::kSize) {
    for (const size_t half : {at, at + 8}) {
      StoreWord(out + half, FlipLetters(LoadWord(text.data() + half), static_cast<char>(wanted)));
    }
  }
  return changed;
}

void SetCount(Value& result, size_t count) {
  result.SetNumber(static_cast<double>(static_cast<int64_t>(count)));
}

void SetIndex(Converter& converter, Characters& characters, Value& result, const Value& subject,
              const Value& wanted) {
  const Text text = converter.String(subject);
  const size_t offset = FindText(text, converter.String(wanted));
  SetCount(result,
           offset == std::string_view::npos ? 0 : characters.PositionOf(subject, text, offset));
}

}  // namespace

void Join(const Step& s, Joiner& joiner) { joiner.Join(s, *s.a); }

void Append(const Step& s, Joiner& joiner) { joiner.Append(s, *s.a); }

void AppendToElement(const Step& s, Joiner& joiner, Elements& elements) {
  Value& element = elements.At(*s.b, *s.c);
  if (element.is_array()) Converter::RefuseArray();
  joiner.Append(s, element);
}

void Length(const Step& s, Converter& converter, Characters& characters) {
  if (s.b->is_array()) return SetCount(*s.a, s.b->array().size());
  SetCount(*s.a, characters.Count(*s.b, converter.String(*s.b)));
}

// As in gawk, fractions are cut, and a start before the first character is the first.
void Substr(const Step& s, Converter& converter, Characters& characters) {
  const Text text = converter.String(*s.b);
  const int64_t start = std::max<int64_t>(ToClampedInteger(converter.Number(*s.c)), 1);
  const size_t count =
      s.d == nullptr ? text.size() : ClampToSize(ToClampedInteger(converter.Number(*s.d)));
  converter.SetToPart(*s.a, *s.b, characters.Slice(*s.b, text, ClampToSize(start - 1), count));
}

void Index(const Step& s, Converter& converter, Characters& characters) {
  if (!converter.ignores_case()) return SetIndex(converter, characters, *s.a, *s.b, *s.c);
  const Value subject = ChangeCase(converter, characters, *s.b, Case::kLower);
  const Value wanted = ChangeCase(converter, characters, *s.c, Case::kLower);
  SetIndex(converter, characters, *s.a, subject, wanted);
}

void Tolower(const Step& s, Converter& converter, Characters& characters) {
  *s.a = ChangeCase(converter, characters, *s.b, Case::kLower);
}

void Toupper(const Step& s, Converter& converter, Characters& characters) {
  *s.a = ChangeCase(converter, characters, *s.b, Case::kUpper);
}

}  // namespace pwb::awk::handlers
