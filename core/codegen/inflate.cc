// The data is a row of blocks. A block is either stored as it is, or is a row of symbols in a
// Huffman code: each is a byte, the block's end, or the length of a repeat, which a distance then
// follows. A code is given by the lengths of its words alone, and those are in a small code of
// their own.
#include "core/codegen/inflate.h"

#include <algorithm>
#include <array>
#include <vector>

#include "core/base/check.h"

namespace pwb {
namespace {

// The lowest bit of each byte comes first.
class BitReader {
 public:
  explicit BitReader(std::span<const uint8_t> bytes) : bytes_(bytes) {}

  // Up to 16 bits. Those past the end are 0.
  uint32_t Peek(int count) {
    for (; held_ < count; held_ += 8, ++next_)
      bits_ |= (next_ < bytes_.size() ? uint32_t{bytes_[next_]} : 0) << held_;
    return bits_ & ((1U << count) - 1);
  }

  uint32_t Take(int count) {
    const uint32_t value = Peek(count);
    bits_ >>= count;
    held_ -= count;
    return value;
  }

  void SkipToByte() { Take(held_ % 8); }

 private:
  std::span<const uint8_t> bytes_;
  size_t next_ = 0;
  uint32_t bits_ = 0;
  int held_ = 0;
};

// Words are numbered in order of length, and then of symbol. The table has an entry for each value
// of as many bits as the longest word has, so a shorter word fills many.
class HuffmanCode {
 public:
  explicit HuffmanCode(std::span<const uint8_t> lengths)
      : longest_(std::ranges::max(lengths)), table_(size_t{1} << longest_) {
    uint32_t word = 0;
    for (int length = 1; length <= longest_; ++length, word *= 2) {
      for (size_t symbol = 0; symbol < lengths.size(); ++symbol) {
        if (lengths[symbol] == length) Enter(word++, length, symbol);
      }
    }
  }

  uint32_t TakeSymbol(BitReader& reader) const {
    const uint16_t entry = table_[reader.Peek(longest_)];
    reader.Take(entry % kLengths);
    return entry / kLengths;
  }

 private:
  static constexpr int kLengths = 16;

  // A word's highest bit is read first.
  void Enter(uint32_t word, int length, size_t symbol) {
    size_t index = 0;
    for (int bit = 0; bit < length; ++bit) index = 2 * index + (word >> bit) % 2;
    for (; index < table_.size(); index += size_t{1} << length)
      table_[index] = static_cast<uint16_t>(symbol * kLengths + length);
  }

  int longest_;
  std::vector<uint16_t> table_;
};

// Of the code for bytes and lengths, and then of that for distances.
struct WordLengths {
  std::vector<uint8_t> both;
  size_t first_count;
};

WordLengths FixedWordLengths() {
  constexpr std::array<uint16_t, 2> kRuns[] = {{144, 8}, {256, 9}, {280, 7}, {288, 8}, {320, 5}};
  WordLengths lengths{{}, 288};
  for (const auto& [end, length] : kRuns) lengths.both.resize(end, static_cast<uint8_t>(length));
  return lengths;
}

WordLengths TakeWordLengths(BitReader& reader) {
  constexpr uint8_t kOrder[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  enum : uint32_t { kAgain = 16, kFewZeroes, kManyZeroes };
  WordLengths lengths{{}, 257 + reader.Take(5)};
  const size_t count = lengths.first_count + 1 + reader.Take(5);
  std::array<uint8_t, std::size(kOrder)> own_lengths{};
  for (const uint8_t symbol : std::span(kOrder, 4 + reader.Take(4)))
    own_lengths[symbol] = static_cast<uint8_t>(reader.Take(3));
  const HuffmanCode code(own_lengths);
  for (std::vector<uint8_t>& all = lengths.both; all.size() < count;) {
    switch (const uint32_t symbol = code.TakeSymbol(reader)) {
      case kAgain: all.resize(all.size() + 3 + reader.Take(2), uint8_t{all.back()}); break;
      case kFewZeroes: all.resize(all.size() + 3 + reader.Take(3), 0); break;
      case kManyZeroes: all.resize(all.size() + 11 + reader.Take(7), 0); break;
      default: all.resize(all.size() + 1, static_cast<uint8_t>(symbol));
    }
  }
  return lengths;
}

// Small numbers have a symbol each. After them, every `per_doubling` symbols cover twice as many
// numbers as those before, and extra bits choose among them.
uint32_t TakeScaled(BitReader& reader, uint32_t symbol, uint32_t per_doubling) {
  if (symbol < per_doubling) return symbol;
  const int extra_bits = static_cast<int>(symbol / per_doubling) - 1;
  return ((per_doubling + symbol % per_doubling) << extra_bits) + reader.Take(extra_bits);
}

char* ExpandBlock(BitReader& reader, const WordLengths& lengths, char* out) {
  constexpr uint32_t kEndOfBlock = 256;
  constexpr uint32_t kLongestRepeat = 285;
  const HuffmanCode symbols(std::span(lengths.both).first(lengths.first_count));
  const HuffmanCode distances(std::span(lengths.both).subspan(lengths.first_count));
  for (;;) {
    const uint32_t symbol = symbols.TakeSymbol(reader);
    if (symbol == kEndOfBlock) return out;
    if (symbol < kEndOfBlock) {
      *out++ = static_cast<char>(symbol);
      continue;
    }
    uint32_t length = symbol == kLongestRepeat ? 258 : 3 + TakeScaled(reader, symbol - 257, 4);
    const char* from = out - 1 - TakeScaled(reader, distances.TakeSymbol(reader), 2);
    while (length-- > 0) *out++ = *from++;  // It may run into what it has just written.
  }
}

char* CopyStoredBlock(BitReader& reader, char* out) {
  reader.SkipToByte();
  const uint32_t size = reader.Take(16);
  reader.Take(16);  // Its complement.
  return std::generate_n(out, size, [&reader] { return static_cast<char>(reader.Take(8)); });
}

}  // namespace

std::string Inflate(std::span<const uint8_t> packed, size_t size) {
  enum : uint32_t { kStored, kFixedCode };
  std::string text(size, '\0');
  char* out = text.data();
  BitReader reader(packed);
  for (bool is_last = false; !is_last;) {
    is_last = reader.Take(1) == 1;
    const uint32_t kind = reader.Take(2);
    if (kind == kStored) {
      out = CopyStoredBlock(reader, out);
    } else {
      out = ExpandBlock(reader, kind == kFixedCode ? FixedWordLengths() : TakeWordLengths(reader),
                        out);
    }
  }
  PWB_CHECK(out == text.data() + size);
  return text;
}

}  // namespace pwb
