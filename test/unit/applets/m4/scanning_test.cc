// The fast ways to find the end of a quotation, against the plain one and a loop over bytes.
#include <random>
#include <string>

#include "applets/m4/syntax/syntax.h"
#include "core/bytes/text.h"
#include "test/unit/catch.h"

namespace pwb::m4 {
namespace {

// What follows the text is of the same bytes, so that relying on it would show.
std::string RandomPadded(std::mt19937& random, std::string_view alphabet, size_t size) {
  std::string text;
  while (text.size() < size + Text::kPadding) text += alphabet[random() % alphabet.size()];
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

TEST_CASE("quotes of one byte are counted as a loop counts them") {
  std::mt19937 random(1);
  Syntax syntax(GENERATE(true, false));
  syntax.SetQuotes("[", "]");
  for (int round = 0; round < 5000; ++round) {
    const size_t size = random() % 100;
    const std::string padded = RandomPadded(random, round % 2 == 0 ? "[]a\n" : "[]]]", size);
    const Text text(padded.data(), size);
    size_t depth = 1 + random() % 24;
    size_t expected_depth = depth;
    REQUIRE(syntax.ScanQuoted(text, depth) == ScanBytewise(text, expected_depth));
    REQUIRE(depth == expected_depth);
  }
}

TEST_CASE("skipping blocks finds the longer quotes that the plain scan finds") {
  std::mt19937 random(1);
  Syntax fast(true);
  Syntax plain(false);
  const std::string_view close = GENERATE("]>", "]", "<[");
  fast.SetQuotes("<[", close);
  plain.SetQuotes("<[", close);
  for (int round = 0; round < 2000; ++round) {
    const size_t size = random() % 100;
    const std::string padded =
        RandomPadded(random, round % 2 == 0 ? "<[]>" : "<[]>abcdefghijklmnopqrstuvwxyz", size);
    const Text text(padded.data(), size);
    size_t depth = 1 + random() % 3;
    size_t expected_depth = depth;
    REQUIRE(fast.ScanQuoted(text, depth) == plain.ScanQuoted(text, expected_depth));
    REQUIRE(depth == expected_depth);
  }
}

}  // namespace
}  // namespace pwb::m4
