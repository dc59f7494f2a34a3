#include "applets/lex/syntax/reader.h"

#include <algorithm>

#include "applets/lex/syntax/definitions.h"
#include "applets/lex/syntax/input.h"
#include "applets/lex/syntax/routines.h"
#include "applets/lex/syntax/rules.h"
#include "applets/lex/syntax/user_code.h"
#include "core/base/check.h"

namespace pwb::lex {
namespace {

// Under `traditional` a letter is one character, be the source in UTF-8 or in a one-byte code.
regex::Encoding ChooseEncoding(std::span<const Source> sources, const Definitions& definitions,
                               const Specification& specification) {
  const Settings& settings = specification.settings;
  if (definitions.character_table) {
    if (!settings.unicode.value_or(false)) return regex::Encoding::kBytes;
    throw specification.rules_start.SyntaxError("a %T table cannot be used with %option unicode");
  }
  const bool by_default =
      settings.traditional && std::ranges::all_of(sources, IsUtf8, &Source::text);
  return settings.unicode.value_or(by_default) ? regex::Encoding::kUtf8 : regex::Encoding::kBytes;
}

// Whether an action can use `word`, directly or through a macro of the source.
bool ActionsMention(const Specification& specification, std::string_view word,
                    std::string_view next = {}) {
  for (const Action& action : specification.actions) {
    if (Mentions(action.code, word, next) || AnyMentions(action.code_after, word, next))
      return true;
  }
  return AnyMentions(specification.declarations_code, word, next) ||
         AnyMentions(specification.entry_code, word, next);
}

}  // namespace

Specification ReadSpecification(std::span<const Source> sources, Settings settings) {
  PWB_CHECK(!sources.empty());
  Specification specification;
  specification.settings = std::move(settings);
  Input input(sources);
  const Definitions definitions = ReadDefinitions(input, specification);
  specification.encoding = ChooseEncoding(sources, definitions, specification);
  ReadRules(input, definitions, specification);
  while (input.HasMore()) specification.closing_code.push_back(input.Take(input.rest().size()));

  specification.uses_reject =
      specification.settings.reject.value_or(ActionsMention(specification, "REJECT"));
  specification.uses_yymore = specification.settings.yymore.value_or(
      ActionsMention(specification, "yymore") || AnyMentions(specification.closing_code, "yymore"));
  specification.uses_yyin = ActionsMention(specification, "yyin");
  specification.uses_computed_goto = ActionsMention(specification, "goto", "*");
  ExamineRoutines(specification);
  return specification;
}

}  // namespace pwb::lex
