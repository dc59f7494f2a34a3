#include "applets/make/graph/recipe.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"

namespace pwb::make {
namespace {

// The shell gets a recipe's backslashes and newlines, but not those inside a reference. As in GNU
// make, the second dollar of `$$(` counts as the start of one.
std::string JoinLinesInReferences(std::string_view text) {
  if (!Contains(text, '\n')) return std::string(text);
  std::string joined;
  for (size_t dollar = text.find('$'); dollar != kNowhere; dollar = text.find('$')) {
    const bool is_doubled = text.substr(dollar).starts_with("$$");
    const size_t end = is_doubled ? dollar + 1 : SkipReference(text, dollar);
    joined += text.substr(0, dollar);
    AppendJoinedLines(joined, text.substr(dollar, end - dollar));
    text.remove_prefix(end);
  }
  return joined.append(text);
}

}  // namespace

CommandFlags TakePrefixes(std::string_view& text, CommandFlags flags) {
  constexpr std::string_view kPrefixesAndBlanks = "@-+ \t";
  for (; !text.empty() && Contains(kPrefixesAndBlanks, text[0]); text.remove_prefix(1)) {
    flags.silent |= text[0] == '@';
    flags.ignore_errors |= text[0] == '-';
    flags.recursive |= text[0] == '+';
  }
  return flags;
}

CommandFlags RecipeLine::Flags() const {
  std::string_view rest = text();
  return TakePrefixes(rest, {.recursive = Contains(rest, "$(MAKE)") || Contains(rest, "${MAKE}")});
}

const Expression& RecipeLine::Parsed(Variables& variables) const {
  if (parsed == nullptr)
    parsed = std::make_unique<Expression>(JoinLinesInReferences(text()), variables);
  return *parsed;
}

size_t Recipe::CountRecursiveLines() const {
  return std::ranges::count_if(lines,
                               [](const RecipeLine* line) { return line->Flags().recursive; });
}

}  // namespace pwb::make
