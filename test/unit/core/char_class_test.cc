#include "core/text/char_class.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <clocale>
#include <cwchar>
#include <cwctype>

#include "core/text/utf8.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

bool AgreesWithTheLibrary(char32_t code) {
  const auto wide = static_cast<wint_t>(code);
  for (const char* const name : {"alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower",
                                 "print", "punct", "space", "upper", "xdigit"}) {
    if (InCharClass(*FindCharClass(name), code) != (iswctype(wide, wctype(name)) != 0))
      return false;
  }
  return UpperCaseOf(code) == towupper(wide) && LowerCaseOf(code) == towlower(wide) &&
         (iswprint(wide) == 0 || DisplayWidth(code) == wcwidth(static_cast<wchar_t>(code)));
}

std::u32string OthersOf(char32_t first, char32_t last) {
  std::vector<char32_t> others = OtherCasesIn(std::array{CodeRange{first, last}});
  std::ranges::sort(others);
  return {others.begin(), std::unique(others.begin(), others.end())};
}

// The system's library may have another version of Unicode. So only characters that both know are
// compared, and a few may differ: from 14.0 to 15.0, ten became letters or lower case.
TEST_CASE("classes, cases and widths are those of the C library's C.UTF-8") {
  constexpr size_t kMostChangedBetweenVersions = 10;
  const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  REQUIRE(locale != nullptr);
  const absl::Cleanup restore([previous = uselocale(locale)] { freelocale(uselocale(previous)); });
  size_t compared = 0;
  std::vector<uint32_t> differing;
  for (char32_t code = 0; code <= kLastCodePoint; ++code) {
    const bool both_know = InCharClass(CharClass::kPrint, code) && iswprint(code) != 0;
    if (!both_know && iswcntrl(code) == 0) continue;
    ++compared;
    if (!AgreesWithTheLibrary(code)) differing.push_back(code);
  }
  CAPTURE(differing);
  CHECK(compared > 280'000);
  CHECK(differing.size() <= kMostChangedBetweenVersions);
}

TEST_CASE("the other cases of a letter are those with the same upper case") {
  CHECK(OthersOf(U'a', U'c') == U"ABC");
  CHECK(OthersOf(U'σ', U'σ') == U"Σς");
  CHECK(OthersOf(U'Σ', U'Σ') == U"ςσ");
  CHECK(OthersOf(U'İ', U'İ').empty());
  CHECK(OthersOf(U'0', U'9').empty());
}

}  // namespace
}  // namespace pwb
