#include "applets/csh/run/questions.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "core/os/await.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

bool RemovesAllUnasked(Fields words) {
  if (BaseName(words[0].text) != "rm") return false;
  bool asks_itself = false;  // The last of `-i` and `-f` counts.
  for (const Field& word : words) {
    if (word.text == "--") break;
    const size_t flag = word.text.find_last_of("if");
    if (word.text.starts_with('-') && flag != std::string_view::npos)
      asks_itself = word.text[flag] == 'i' && !word.text.starts_with("--");
  }
  const auto is_star = [](const Field& word) { return word.text == "*" && word.marks != nullptr; };
  return !asks_itself && std::ranges::any_of(words, is_star);
}

// Signals are let in only during the wait, so that a ^C just after the question is not missed.
void AwaitAnswer(int terminal) {
  const BlockSignals blocked;
  CheckSignals();
  while (AwaitInput(terminal, {.signal_mask = &blocked.previous()}) == Awaited::kInterrupted)
    CheckSignals();
}

}  // namespace

bool UserAgrees(const Shell& shell, std::string_view question) {
  if (!shell.self.user_input) return false;
  std::string answer;
  shell.jobs.BorrowTerminal([&] {
    TryWriteAll(shell.self.user_output.get(), Concat(question, " [N/y] "));
    if (shell.jobs.has_job_control()) AwaitAnswer(shell.self.user_input.get());
    answer = ReadLineFrom(shell.self.user_input.get());
  });
  return TrimLeft(answer).starts_with('y') || TrimLeft(answer).starts_with('Y');
}

void ConfirmRemovingAll(const Shell& shell, Fields words) {
  if (!shell.self.user_input || !shell.state.variables.IsSet("rmstar")) return;
  if (RemovesAllUnasked(words) && !UserAgrees(shell, "Do you really want to delete all files?"))
    Fail("skipping deletion of files!");
}

}  // namespace pwb::csh
