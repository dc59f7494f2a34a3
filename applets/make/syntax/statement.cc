#include "applets/make/syntax/statement.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"

namespace pwb::make {

std::optional<Definition> ParseDefinition(std::string_view text) {
  for (Modifiers modifiers;;) {
    if (std::optional<Assignment> assignment = ParseAssignment(text)) {
      assignment->modifiers = modifiers;
      return Definition{Definition::Kind::kAssignment, *assignment};
    }
    const std::string_view word = TakeWord(text);
    if (word == "define" || word == "undefine") {
      return Definition{word == "define" ? Definition::Kind::kDefine : Definition::Kind::kUndefine,
                        {Trim(text), Operator::kRecursive, "", modifiers}};
    }
    if (word == "export" || word == "unexport") {
      modifiers.exported = word == "export" ? Export::kYes : Export::kNo;
    } else if (word == "override") {
      modifiers.origin = Origin::kOverride;
    } else if (word == "private") {
      modifiers.is_private = true;
    } else {
      return std::nullopt;
    }
  }
}

size_t FindComment(std::string_view line, bool quotes_protect) {
  size_t hash = FindUnescaped(line, "#", References::kSkip);
  while (quotes_protect && hash != kNowhere &&
         std::ranges::count(line.substr(0, hash), '"') % 2 == 1) {
    const size_t closing = line.find('"', hash);
    if (closing == kNowhere) break;
    hash = FindUnescaped(line, "#", References::kSkip, closing);
  }
  return hash;
}

}  // namespace pwb::make
