// Each operation on many bytes at once is compared with a loop over single ones.
#include <algorithm>
#include <random>
#include <stdexcept>
#include <string>

#include "core/bytes/buffer.h"
#include "core/bytes/byte_set.h"
#include "core/bytes/scan.h"
#include "core/bytes/text.h"
#include "core/text/strings.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

using namespace std::string_view_literals;

// Bytes on both sides of every bound that the block operations test.
constexpr std::string_view kEdgeBytes = "\0\t\n\x1F !/09:@AZ[_`az{\x7F\x80\xC1\xDF\xFF"sv;

// Its padding is random too, so that a result which depends on it is wrong.
class RandomText {
 public:
  RandomText(std::mt19937& random, size_t longest, std::string_view alphabet = kEdgeBytes)
      : size_(random() % (longest + 1)) {
    while (bytes_.size() < size_) bytes_ += alphabet[random() % alphabet.size()];
    while (bytes_.size() < size_ + Text::kPadding)
      bytes_ += kEdgeBytes[random() % kEdgeBytes.size()];
  }

  Text text() const { return Text(bytes_.data(), size_); }

 private:
  size_t size_;
  std::string bytes_;
};

template <typename Test>
uint64_t MaskWhere(const char* bytes, size_t count, Test test) {
  uint64_t mask = 0;
  for (size_t i = 0; i < count; ++i) mask |= static_cast<uint64_t>(test(bytes[i])) << i;
  return mask;
}

template <typename Test>
size_t PrefixWhere(std::string_view text, Test test) {
  return std::ranges::find_if_not(text, test) - text.begin();
}

TEST_CASE("blocks classify each byte") {
  std::mt19937 random(1);
  for (int round = 0; round < 300; ++round) {
    const RandomText padding(random, 0);
    const char* const bytes = padding.text().data();
    const char wanted = kEdgeBytes[random() % kEdgeBytes.size()];
    REQUIRE(Block(bytes).WordChars() == MaskWhere(bytes, Block::kSize, IsWordChar));
    REQUIRE(WideBlock(bytes).Equal(wanted) ==
            MaskWhere(bytes, WideBlock::kSize, [=](char c) { return c == wanted; }));
    REQUIRE(WideBlock(bytes).Blanks() ==
            MaskWhere(bytes, WideBlock::kSize, [](char c) { return IsBlank(c) || c == '\n'; }));
  }
}

TEST_CASE("both ways of gathering give the mask") {
  for (uint32_t mask = 0; mask < 0x10000; mask += 257 - mask % 7) {
    Block::Lanes lanes{};
    for (size_t i = 0; i < Block::kSize; ++i)
      lanes[i] = static_cast<int8_t>((mask >> i) % 2 == 1 ? -1 : 0);
    REQUIRE(Block::Gather(lanes) == mask);
    REQUIRE(Block::GatherPortably(lanes) == mask);
  }
}

TEST_CASE("nesting is a running sum") {
  const Block::Lanes depths = Block("[a[[]]b]]..[[[[[").Nesting(Block::Of('['), Block::Of(']'));
  const int expected[] = {1, 1, 2, 3, 2, 1, 1, 0, -1, -1, -1, 0, 1, 2, 3, 4};
  for (size_t i = 0; i < Block::kSize; ++i) CHECK(depths[i] == expected[i]);
}

TEST_CASE("letters change case, and nothing else changes") {
  for (int byte = 0; byte < 256; ++byte) {
    const auto c = static_cast<char>(byte);
    REQUIRE(FlipLetters(kEachByte * byte, 'A') == kEachByte * static_cast<uint8_t>(ToLower(c)));
    REQUIRE(FlipLetters(kEachByte * byte, 'a') == kEachByte * static_cast<uint8_t>(ToUpper(c)));
  }
}

TEST_CASE("texts are compared without regard to their padding") {
  std::mt19937 random(2);
  const std::string_view alphabet = GENERATE("a"sv, "aaaaaaa\xFF"sv);
  for (int round = 0; round < 1000; ++round) {
    const RandomText a(random, 20, alphabet);
    const RandomText b(random, 20, alphabet);
    const int order = std::string_view(a.text()).compare(b.text());
    REQUIRE(SameText(a.text(), b.text()) == (order == 0));
    REQUIRE((CompareText(a.text(), b.text()) <=> 0) == (order <=> 0));
  }
}

TEST_CASE("scans stop where a loop over bytes does") {
  std::mt19937 random(3);
  const std::string rare = std::string(150, 'w') + " \n\x80";
  for (int round = 0; round < 500; ++round) {
    const RandomText made(random, 400, round % 2 == 0 ? rare : kEdgeBytes);
    const Text text = made.text();
    const size_t ascii = PrefixWhere(text, IsAscii);
    REQUIRE(AsciiPrefixSize(text) == ascii);
    REQUIRE(AllAscii(text) == (ascii == text.size()));
    REQUIRE(WordPrefixSize(text) == PrefixWhere(text, IsWordChar));
    REQUIRE(FindLastByte(text, '\n') == text.rfind('\n'));
    const size_t graphic = PrefixWhere(text, [](char c) { return static_cast<uint8_t>(c) > ' '; });
    const size_t in_whole_words = text.size() / 8 * 8;
    REQUIRE(SkipGraphicBytes(text.begin(), text.end()) ==
            text.begin() + std::min(graphic, in_whole_words));
  }
}

TEST_CASE("bytes are counted") {
  std::mt19937 random(4);
  for (int round = 0; round < 300; ++round) {
    const RandomText made(random, 700, round % 2 == 0 ? "\n" : "\nab");
    const Text text = made.text();
    const auto all = static_cast<size_t>(std::ranges::count(text, '\n'));
    REQUIRE(CountByte(text, '\n') == all);
    REQUIRE(CountSparseByte(text, '\n') == all);
    const size_t most = 1 + random() % 400;
    const auto [size, count] = CountByteUpTo(text, '\n', most);
    REQUIRE(count == std::min(most, all));
    REQUIRE(CountByte(text.substr(0, size), '\n') == count);
    REQUIRE((most <= all ? text[size - 1] == '\n' : size == text.size()));
  }
}

TEST_CASE("a buffer holds what a string would") {
  std::mt19937 random(5);
  Buffer buffer;
  std::string expected;
  for (int round = 0; round < 500; ++round) {
    const RandomText piece(random, 150);
    const size_t count = random() % 70;
    buffer.Append(piece.text());
    buffer.AppendRepeated('-', count);
    buffer.Commit(CopyBlocks(piece.text(), buffer.Reserve(piece.text().size())));
    expected.append(piece.text()).append(count, '-').append(piece.text());
    const size_t dropped = random() % (expected.size() + 1);
    buffer.DropFront(dropped);
    expected.erase(0, dropped);
    REQUIRE(std::string(buffer.text()) == expected);
  }
}

TEST_CASE("a buffer fills up to its limit, and keeps its text when it refuses more") {
  Buffer buffer(
      {.bytes = 5, .refuse = [](size_t bytes) { throw std::length_error(std::to_string(bytes)); }});
  buffer.Append("abcde"sv);
  CHECK_THROWS_WITH(buffer.Append('f'), "5");
  CHECK(std::string(buffer.text()) == "abcde");
}

TEST_CASE("a table has the members of its set") {
  const ByteSet set = ByteSet::Range('a', 'c');
  CHECK(set.Complement().size() == 253);
  const ByteTable table(set);
  CHECK(table.PrefixSize("cabd") == 3);
  CHECK(table.FindIn("\xFFxb") == 2);
  CHECK_FALSE(table.OccursIn("xyz"));
}

}  // namespace
}  // namespace pwb
