#include "applets/awk/extensions/name_match.h"

#include <fnmatch.h>

#include <random>
#include <span>
#include <string>

#include "applets/awk/extensions/flags.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::awk {
namespace {

TEST_CASE("the flags of fnmatch") {
  CHECK(NameMatches("*.c", "a/b.c", 0));
  CHECK(!NameMatches("*.c", "a/b.c", kByParts));
  CHECK(!NameMatches("*/*", "a/.b", kByParts | kHidesDots));
  CHECK(NameMatches("A?", "ab/c", kFoldsCase | kLeadingFolder));
  CHECK(NameMatches("\\*", "\\a", kNoEscapes));
}

#ifdef __GLIBC__
TEST_CASE("random patterns match as in glibc's fnmatch") {
  constexpr const char* kPatternPieces[] = {"a", "B", ".", "/", "*", "?", "[a-b]", "[!a]", "\\*"};
  constexpr const char* kNamePieces[] = {"a", "b", "B", ".", "/", "*", "\\"};
  std::minstd_rand random(1);
  const auto join = [&random](std::span<const char* const> pieces) {
    std::string text;
    for (size_t count = random() % 5; count > 0; --count) text += pieces[random() % pieces.size()];
    return text;
  };
  std::string differences;
  for (int i = 0; i < 20000 && differences.size() < 500; ++i) {
    const std::string pattern = join(kPatternPieces);
    const std::string name = join(kNamePieces);
    const int flags = i % 32;
    if (NameMatches(pattern, name, flags) != (fnmatch(pattern.c_str(), name.c_str(), flags) == 0))
      Append(differences, pattern, ' ', name, ' ', flags, '\n');
  }
  INFO(differences);
  CHECK(differences.empty());
}
#endif

}  // namespace
}  // namespace pwb::awk
