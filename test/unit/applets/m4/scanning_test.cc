// The vector code, against loops over bytes.
#include <random>
#include <string>

#include "applets/m4/buffer.h"
#include "applets/m4/chunk.h"
#include "applets/m4/syntax.h"
#include "core/text/strings.h"
#include "test/unit/catch.h"

namespace pwb::m4 {
namespace {

// What follows the text is of the same bytes, so that relying on it would show.
std::string RandomPadded(std::mt19937& random, std::string_view alphabet, size_t size) {
  std::string text;
  while (text.size() < size + kPadding) text += alphabet[random() % alphabet.size()];
  return text;
}

// The offset of the quote that closes, or the size.
size_t ScanBytewise(std::string_view text, size_t& depth) {
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '[') ++depth;
    if (text[at] == ']' && --depth == 0) return at;
  }
  return text.size();
}

TEST_CASE("both ways of gathering lanes give a bit for each") {
  for (uint32_t bits = 0; bits < 1 << Chunk::kSize; bits += 7) {
    Chunk::Lanes lanes{};
    for (size_t i = 0; i < Chunk::kSize; ++i) lanes[i] = (bits >> i & 1) != 0 ? -1 : 0;
    REQUIRE(Chunk::Gather(lanes) == bits);
    REQUIRE(Chunk::GatherPortably(lanes) == bits);
  }
}

TEST_CASE("a word ends at the first byte that is no letter, digit or underscore") {
  for (int byte = 0; byte < 256; ++byte) {
    for (const size_t at : {0, 15, 16, 37}) {
      std::string text(40 + kPadding, 'x');
      text[at] = static_cast<char>(byte);
      const size_t size = SkipWord(text.data(), text.data() + 40) - text.data();
      REQUIRE(size == (IsWordChar(text[at]) ? 40 : at));
    }
  }
}

TEST_CASE("quotes and newlines are counted as a loop counts them") {
  std::mt19937 random(1);
  Syntax syntax;
  syntax.SetQuotes("[", "]");
  for (int round = 0; round < 5000; ++round) {
    const size_t size = random() % 100;
    const std::string padded = RandomPadded(random, round % 2 == 0 ? "[]a\n" : "[]]]", size);
    const std::string_view text(padded.data(), size);
    size_t depth = 1 + random() % 24;
    size_t expected_depth = depth;
    const size_t stop = syntax.ScanQuoted(text.begin(), text.end(), depth) - text.begin();
    REQUIRE(stop == ScanBytewise(text, expected_depth));
    REQUIRE(depth == expected_depth);
    REQUIRE(CountNewlines(text.begin(), text.end()) == Split(text, '\n').size() - 1);
  }
}

}  // namespace
}  // namespace pwb::m4
