#include "applets/csh/terminal/assistant.h"

#include <algorithm>
#include <utility>

#include "applets/csh/base/failure.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/job_reports.h"
#include "applets/csh/terminal/completer.h"
#include "applets/csh/terminal/spelling.h"
#include "core/os/path.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

using editor::Action;

// An offer that leaves the line as it is, without the bell that an empty one rings.
editor::Completions NoChange(std::string_view line) { return {line.size(), {{}}}; }

std::string ListingOf(const editor::Completions& offered) {
  constexpr int kUsualWidth = 80;
  return editor::ListCandidates(offered.candidates,
                                TerminalWidth(kStandardOutput).value_or(kUsualWidth));
}

// Nothing is run or read for it, so a word with backquotes or `$<` stays.
std::string WithLastWordExpanded(Shell& shell, const std::string& text, Action action) {
  const std::vector<Token> tokens = Lex(text, shell.state.dialect).tokens;
  if (tokens.empty() || tokens.back().is_operator) return text;
  const Token& token = tokens.back();
  if (Contains(token.text, '`') || Contains(token.text, '<')) return text;
  const Workspace::Scope scope(shell.expansion.workspace);
  const Word word = ParseWord(token, shell.state.dialect);
  Fields fields = SubstituteWords(shell.expansion, {&word, 1});
  if (action == Action::kExpandGlob) fields = Expand(shell.expansion, fields, token.text);
  std::vector<std::string> words;
  for (const Field& field : fields)
    words.push_back(field.marks != nullptr ? std::string(field.text) : EscapeWord(field.text));
  return text.substr(0, token.offset) + Join(words, " ");
}

// The suspended job of a program that `editors` names, or else EDITOR or VISUAL.
std::string CommandToResumeEditor(Shell& shell) {
  const Variables& variables = shell.state.variables;
  std::vector<std::string_view> names{variables.Exported("EDITOR").value_or("ed"),
                                      variables.Exported("VISUAL").value_or("vi")};
  if (const auto chosen = variables.WordsOf("editors"); !chosen.empty())
    names.assign(chosen.begin(), chosen.end());
  for (const Job* job : shell.jobs.Listed()) {
    const std::string_view program = std::string_view(job->text).substr(0, job->text.find(' '));
    if (job->state() == JobState::kStopped &&
        std::ranges::count(names, BaseName(program), BaseName) > 0)
      return Concat('%', job->number);
  }
  return "";
}

}  // namespace

bool Assistant::Rewrite(Action action, editor::EditedLine& line) {
  const size_t end = action == Action::kSpellLine ? line.text.size() : line.cursor;
  const std::string before = line.text.substr(0, end);
  try {
    const std::string after = Rewritten(action, before);
    if (after == before) return false;
    line = {after + line.text.substr(end), after.size()};
    return true;
  } catch (const Error&) {
    return false;  // The line stays, and its fault is told if it is run.
  }
}

std::string Assistant::Rewritten(Action action, const std::string& text) {
  switch (action) {
    case Action::kComplete: return PrepareForTab(text);
    case Action::kExpandHistory:
      return WithoutProtection(
          SubstituteHistory(text, shell_.history, memory_, shell_.state.dialect).text);
    case Action::kExpandGlob:
    case Action::kExpandVariables: return WithLastWordExpanded(shell_, text, action);
    case Action::kSpellWord: return CorrectSpelling(shell_, text, Correction::kLastWord);
    case Action::kSpellLine: return CorrectSpelling(shell_, text, Correction::kAllWords);
    default: return text;
  }
}

std::string Assistant::PrepareForTab(std::string text) {
  const Variables& variables = shell_.state.variables;
  purpose_ = Purpose::kTab;
  if (variables.IsSet("autoexpand")) {
    const std::string typed = std::exchange(text, Rewritten(Action::kExpandHistory, text));
    if (text != typed && variables.FirstOf("autoexpand") == "onlyhistory")
      purpose_ = Purpose::kTabThatIsSpent;
  }
  const bool corrects = variables.IsSet("autocorrect") &&
                        CompleteLine(shell_, text, Offering::kAll).candidates.empty();
  return corrects ? Rewritten(Action::kSpellWord, text) : text;
}

editor::Completions Assistant::Complete(std::string_view line) {
  const Purpose purpose = std::exchange(purpose_, Purpose::kList);
  if (purpose == Purpose::kTabThatIsSpent) return NoChange(line);
  if (purpose == Purpose::kTab) return CompleteForTab(line);
  editor::Completions offered = CompleteLine(shell_, line, Offering::kAll);
  return MayList(line, offered) ? offered : editor::Completions{};
}

// The editor itself lists the choice where it can add nothing, and rings where there is none.
editor::Completions Assistant::CompleteForTab(std::string_view line) {
  const Variables& variables = shell_.state.variables;
  const std::string_view beeps = variables.FirstOf("matchbeep");
  editor::Completions offered = CompleteLine(shell_, line, Offering::kPreferred);
  if (offered.candidates.empty() && beeps == "never") return NoChange(line);
  if (offered.candidates.size() < 2) return offered;
  if ((beeps == "ambiguous" || beeps == "notunique") && !variables.IsSet("nobeep"))
    TryWriteAll(kStandardOutput, "\a");
  const size_t typed = line.size() - offered.word_begin;
  if (editor::CommonCompletion(offered.candidates).size() <= typed)
    return MayList(line, offered) ? offered : NoChange(line);
  const bool lists = variables.IsSet("autolist") && variables.FirstOf("autolist") != "ambiguous";
  if (lists && MayList(line, offered)) news_ = ListingOf(offered);
  return offered;
}

// A list longer than `listmax` or `listmaxrows` is shown only when it is asked for again.
bool Assistant::MayList(std::string_view line, const editor::Completions& offered) {
  const auto exceeds = [this](std::string_view variable, int64_t count) {
    const int64_t limit = ParseInteger(shell_.state.variables.FirstOf(variable)).value_or(0);
    return limit > 0 && count > limit;
  };
  const bool is_long = exceeds("listmax", std::ssize(offered.candidates)) ||
                       exceeds("listmaxrows", std::ranges::count(ListingOf(offered), '\n'));
  if (!is_long || warned_line_ == line) return true;
  warned_line_ = line;
  news_ = Concat("There are ", offered.candidates.size(), " items. Ask again to list them.\n");
  return false;
}

std::string Assistant::TakeNews() {
  return std::exchange(news_, "") + TakeJobNews(shell_, News::kUrgent);
}

std::string CommandForErrand(Shell& shell, const editor::LineResult& errand) {
  if (errand.errand == Action::kRunCommand) return errand.text;
  if (errand.errand == Action::kResumeEditor) return CommandToResumeEditor(shell);
  const std::vector<Token> tokens = Lex(errand.text, shell.state.dialect).tokens;
  if (tokens.empty() || tokens[0].is_operator) return "";
  if (errand.errand == Action::kDescribeCommand) return "which " + tokens[0].text;
  return (shell.aliases.Find("helpcommand") != nullptr ? "helpcommand " : "man ") + tokens[0].text;
}

}  // namespace pwb::csh
