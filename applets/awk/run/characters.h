// Counts and finds characters, at no cost for bytes or for ASCII text.
//
// In UTF-8 a position can be found only by reading from the start, so a loop over the characters of
// a string would take quadratic time. Most text is ASCII, where positions are bytes: a string, a
// record and the reader's window each remember whether they are. Any other long string remembers
// its length, and gets an index of its characters when substr reads it. Shorter strings have no
// room for one, and take turns with a few that are kept here.
#pragma once

#include <array>

#include "applets/awk/data/character_index.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/run/converter.h"
#include "core/text/utf8.h"

namespace pwb::awk {

// Each function takes an operand together with its text.
class Characters {
 public:
  Characters(Converter& converter, Record& record, RecordReader& input, const Settings& settings)
      : converter_(converter),
        record_(record),
        input_(input),
        utf8_(settings.utf8),
        remembers_(settings.fast_paths) {}

  // Whether every character is one byte. Strings and records remember the answer.
  bool AreBytes(const Value& value, Text text) {
    if (!utf8_ || (value.is_field() && record_.is_known_ascii())) return true;
    if (value.has_string()) return value.string().IsAscii();
    return text.size() <= Block::kSize ? AllAscii(text) : IsLongTextAscii(value, text);
  }
  size_t Count(const Value& value, Text text) {
    return AreBytes(value, text) ? text.size() : CountWide(value, text);
  }
  // At most `count` characters, after the first `skipped`.
  Text Slice(const Value& value, Text text, size_t skipped, size_t count) {
    if (!AreBytes(value, text)) return SliceWide(value, text, skipped, count);
    return text.Slice(std::min(skipped, text.size()), std::min(skipped + count, text.size()));
  }
  // The position, from 1, of the character that starts at byte `offset`.
  size_t PositionOf(const Value& value, Text text, size_t offset) {
    return 1 + (AreBytes(value, text) ? offset : CountChars(text.Slice(0, offset)));
  }

 private:
  struct LentIndex {
    Value string;
    CharacterIndex index;
  };

  const Value& StringOf(const Value& value);
  bool IsLongTextAscii(const Value& value, Text text);
  bool IsWorthRemembering(Text text) const;
  size_t CountWide(const Value& value, Text text);
  Text SliceWide(const Value& value, Text text, size_t skipped, size_t count);
  size_t OffsetOf(const Value& string, size_t skipped);
  CharacterIndex& IndexOf(const Value& string);

  Converter& converter_;
  Record& record_;
  RecordReader& input_;
  bool utf8_;
  bool remembers_;                 // The lengths and the indexes of strings that are not ASCII.
  Value converted_;                // The last result of StringOf for a number.
  std::array<LentIndex, 8> lent_;  // The most recently used first.
};

}  // namespace pwb::awk
