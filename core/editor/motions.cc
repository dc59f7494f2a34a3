#include "core/editor/motions.h"

#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {
namespace {

// Sees a line as runs of bytes of one kind.
class Runs {
 public:
  enum class Kind { kGap, kWord, kPunctuation };

  // `punctuation` is what a byte counts as that is neither blank nor of a word.
  Runs(std::string_view text, std::string_view word_chars, Kind punctuation)
      : text_(text), word_chars_(word_chars), punctuation_(punctuation) {}

  size_t StartBefore(size_t place) const {
    place = SkipLeft(place, Kind::kGap);
    return place == 0 ? 0 : SkipLeft(place, KindAt(place - 1));
  }

  size_t EndAfter(size_t place) const { return SkipRun(SkipRight(place, Kind::kGap)); }
  size_t NextStart(size_t place) const { return SkipRight(SkipRun(place), Kind::kGap); }
  size_t NextLastChar(size_t place) const {
    return CharBefore(text_, EndAfter(CharAfter(text_, place)));
  }

 private:
  Kind KindAt(size_t place) const {
    const char c = text_[place];
    if (IsAlnum(c) || !IsAscii(c) || Contains(word_chars_, c)) return Kind::kWord;
    return IsSpace(c) ? Kind::kGap : punctuation_;
  }

  size_t SkipLeft(size_t place, Kind kind) const {
    while (place > 0 && KindAt(place - 1) == kind) --place;
    return place;
  }

  size_t SkipRight(size_t place, Kind kind) const {
    while (place < text_.size() && KindAt(place) == kind) ++place;
    return place;
  }

  size_t SkipRun(size_t place) const {
    return place == text_.size() ? place : SkipRight(place, KindAt(place));
  }

  std::string_view text_;
  std::string_view word_chars_;
  Kind punctuation_;
};

}  // namespace

// A character and its combining marks are stepped over together.
size_t CharBefore(std::string_view text, size_t place) {
  while (place > 0) {
    const DecodedChar last = DecodeLastChar(text.substr(0, place));
    place -= last.size;
    if (DisplayWidth(last.code) != 0) break;
  }
  return place;
}

size_t CharAfter(std::string_view text, size_t place) {
  for (const size_t start = place; place < text.size();) {
    const DecodedChar next = DecodeChar(text.substr(place));
    if (place > start && DisplayWidth(next.code) != 0) break;
    place += next.size;
  }
  return place;
}

std::optional<size_t> Destination(Action action, std::string_view text, size_t place,
                                  std::string_view word_chars) {
  const Runs words(text, word_chars, Runs::Kind::kGap);
  const Runs vi_words(text, word_chars, Runs::Kind::kPunctuation);
  const Runs arguments(text, word_chars, Runs::Kind::kWord);
  switch (action) {
    case Action::kLeft: return CharBefore(text, place);
    case Action::kRight: return CharAfter(text, place);
    case Action::kHome:
    case Action::kViZero: return 0;
    case Action::kEnd: return text.size();
    case Action::kWordLeft: return words.StartBefore(place);
    case Action::kWordRight: return words.EndAfter(place);
    case Action::kViWordLeft: return vi_words.StartBefore(place);
    case Action::kViNextWord: return vi_words.NextStart(place);
    case Action::kViWordEnd: return vi_words.NextLastChar(place);
    case Action::kViArgumentLeft: return arguments.StartBefore(place);
    case Action::kViNextArgument: return arguments.NextStart(place);
    case Action::kViArgumentEnd: return arguments.NextLastChar(place);
    default: return std::nullopt;
  }
}

}  // namespace pwb::editor
