#include "applets/sed/syntax/verbs.h"

#include <string>

#include "test/unit/catch.h"

namespace pwb::sed {
namespace {

template <typename Test>
std::string LettersWhere(Test test) {
  std::string letters;
  for (int byte = 0; byte < 256; ++byte) {
    const VerbTraits* const traits = FindVerb(static_cast<char>(byte));
    if (traits != nullptr && test(*traits)) letters += static_cast<char>(byte);
  }
  return letters;
}

TEST_CASE("the table has GNU sed's commands, with their numbers of addresses") {
  const auto taking = [](int count) {
    return LettersWhere([count](const VerbTraits& verb) { return verb.most_addresses == count; });
  };
  CHECK(taking(0) == "#:}");
  CHECK(taking(1) == "Qq");
  CHECK(taking(2) == "=DFGHNPRTWabcdeghilnprstvwxyz{");
  CHECK(LettersWhere([](const VerbTraits& verb) { return !verb.is_run; }) == "#:v}");
}

}  // namespace
}  // namespace pwb::sed
