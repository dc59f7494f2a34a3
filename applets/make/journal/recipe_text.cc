#include "applets/make/journal/recipe_text.h"

#include <algorithm>
#include <span>
#include <vector>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "applets/make/plan/automatic.h"
#include "core/base/concat.h"
#include "core/text/diff.h"

namespace pwb::make {
namespace {

constexpr size_t kMostChangesShown = 8;
constexpr size_t kMostWordsShown = 12;

class RehearsedVariables final : public AutomaticVariables {
 public:
  RehearsedVariables(const Target& target, const Database& database, const Settings& settings,
                     Variables& variables)
      : AutomaticVariables(target, database, settings) {
    UseStandIns(variables);
    ForRecipe([](const Target&) { return false; });
  }

  // `$?` is a word, so that a recipe which tests it shows what it does when there is work to do.
  Variable* Automatic(char name) override {
    return name == '?' ? &newer_ : AutomaticVariables::Automatic(name);
  }

 private:
  Variable newer_{.value = "$?", .flavor = Flavor::kSimple, .origin = Origin::kAutomatic};
};

// A makefile may have copied it where no stand-in reaches, and it is another in every run.
std::string WithoutJobserver(std::string text) {
  for (size_t at = 0; (at = text.find("--jobserver-auth=", at)) != kNowhere;) {
    const size_t end = std::min(text.find_first_of(" \t\n'\"", at), text.size());
    if (at > 0 && text[at - 1] == ' ') --at;
    text.erase(at, end - at);
  }
  return text;
}

std::string QuoteWords(std::span<const std::string_view> words) {
  const bool is_cut = words.size() > kMostWordsShown;
  return Concat('\'', Join(words.first(is_cut ? kMostWordsShown : words.size()), " "),
                is_cut ? " ...'" : "'");
}

std::string DescribeHunk(std::span<const std::string_view> old_words,
                         std::span<const std::string_view> new_words) {
  if (old_words.empty()) return QuoteWords(new_words) + " is new";
  if (new_words.empty()) return QuoteWords(old_words) + " is gone";
  return Concat(QuoteWords(old_words), " is now ", QuoteWords(new_words));
}

}  // namespace

std::string RecipeTexts::Of(const Target& target) {
  RehearsedVariables context(target, database_, settings_, expander_.variables());
  Rehearsal rehearsal;
  const auto within = expander_.For(&context);
  const auto rehearsing = expander_.Rehearsing(rehearsal);
  std::string text;
  std::string expanded;
  for (const RecipeLine* const line : target.recipe->lines) {
    expanded.clear();
    ExpandLine(*line, expanded);
    AppendCommands(expanded, text);
  }
  text += rehearsal.calls();
  if (text.ends_with('\n')) text.pop_back();
  return WithoutJobserver(std::move(text));
}

// A reference may fail for want of what was not run, as `$(word $(shell ...),...)` does. It then
// counts as it is written, and the rest of the line is still expanded. Of one that met a limit
// nothing else is kept, since how far it came depends on the machine.
void RecipeTexts::ExpandLine(const RecipeLine& line, std::string& out) {
  const auto attempt = [&](const auto& expand) {
    const size_t size = out.size();
    const Rehearsal::Mark mark = expander_.rehearsal()->mark();
    try {
      expand();
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kLimit) {
        out.resize(size);
        expander_.rehearsal()->GoBackTo(mark);
      }
      out += line.text();
    }
  };
  const Expression& expression = line.Parsed(expander_.variables());
  for (const Node& node : expression.nodes())
    attempt([&] { expander_.Evaluate(std::span(&node, 1), out); });
  attempt([&] { out += expander_.Expand(expression.unparsed()); });
}

// Under .ONESHELL the later lines are a script, whose indentation may matter.
void RecipeTexts::AppendCommands(std::string_view line, std::string& text) const {
  for (std::string_view command : SplitLogicalLines(line)) {
    if (!database_.modes.one_shell || text.empty()) TakePrefixes(command);
    if (!command.empty()) Append(text, command, '\n');
  }
}

std::string DescribeChangedWords(std::string_view old_text, std::string_view new_text) {
  const std::vector<std::string_view> old_words = SplitWords(old_text);
  const std::vector<std::string_view> new_words = SplitWords(new_text);
  std::vector<std::string> changes;
  for (const Hunk& hunk : DiffLines(old_words, new_words)) {
    if (changes.size() == kMostChangesShown) return Join(changes, ", ") + ", and more";
    changes.push_back(
        DescribeHunk(std::span(old_words).subspan(hunk.old_begin, hunk.old_end - hunk.old_begin),
                     std::span(new_words).subspan(hunk.new_begin, hunk.new_end - hunk.new_begin)));
  }
  return changes.empty() ? "the white space differs" : Join(changes, ", ");
}

}  // namespace pwb::make
