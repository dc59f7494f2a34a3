#include "applets/sed/syntax/verbs.h"

#include <array>
#include <iterator>
#include <string_view>

#include "core/base/check.h"

namespace pwb::sed {
namespace {

constexpr bool kOnlyParsed = false;

constexpr VerbTraits kVerbs[] = {
    {Verb::kComment, 0, Form::kComment, kOnlyParsed},
    {Verb::kLabel, 0, Form::kLabelDefinition, kOnlyParsed},
    {Verb::kBlockEnd, 0, Form::kBlockEnd, kOnlyParsed},
    {Verb::kVersion, 2, Form::kRelease, kOnlyParsed},
    {Verb::kBlock, 2, Form::kBlock},
    {Verb::kBranch, 2, Form::kLabel},
    {Verb::kBranchIfChanged, 2, Form::kLabel},
    {Verb::kBranchUnlessChanged, 2, Form::kLabel},
    {Verb::kAppend, 2, Form::kText},
    {Verb::kInsert, 2, Form::kText},
    {Verb::kChange, 2, Form::kText},
    {Verb::kExecute, 2, Form::kShellCommand},
    {Verb::kReadFile, 2, Form::kFileToRead},
    {Verb::kReadLine, 2, Form::kFileToRead},
    {Verb::kWrite, 2, Form::kFileToWrite},
    {Verb::kWriteFirstLine, 2, Form::kFileToWrite},
    {Verb::kSubstitute, 2, Form::kSubstitution},
    {Verb::kTransliterate, 2, Form::kLists},
    {Verb::kList, 2, Form::kNumber},
    {Verb::kQuit, 1, Form::kNumber},
    {Verb::kQuitSilently, 1, Form::kNumber},
    {Verb::kPrintLineNumber, 2, Form::kNone},
    {Verb::kPrintFileName, 2, Form::kNone},
    {Verb::kPrint, 2, Form::kNone},
    {Verb::kPrintFirstLine, 2, Form::kNone},
    {Verb::kDelete, 2, Form::kNone},
    {Verb::kDeleteFirstLine, 2, Form::kNone},
    {Verb::kEmpty, 2, Form::kNone},
    {Verb::kNext, 2, Form::kNone},
    {Verb::kAppendNext, 2, Form::kNone},
    {Verb::kGet, 2, Form::kNone},
    {Verb::kGetAppending, 2, Form::kNone},
    {Verb::kHold, 2, Form::kNone},
    {Verb::kHoldAppending, 2, Form::kNone},
    {Verb::kExchange, 2, Form::kNone},
};

// In the order of the table.
constexpr auto kLetters = [] {
  std::array<char, std::size(kVerbs)> letters{};
  for (size_t i = 0; i < letters.size(); ++i) letters[i] = static_cast<char>(kVerbs[i].verb);
  return letters;
}();

}  // namespace

const VerbTraits* FindVerb(char letter) {
  const size_t index = std::string_view(kLetters.data(), kLetters.size()).find(letter);
  return index == std::string_view::npos ? nullptr : &kVerbs[index];
}

const VerbTraits& TraitsOf(Verb verb) {
  const VerbTraits* const traits = FindVerb(static_cast<char>(verb));
  PWB_CHECK(traits != nullptr);
  return *traits;
}

}  // namespace pwb::sed
