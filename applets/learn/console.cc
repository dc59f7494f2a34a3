#include "applets/learn/console.h"

#include "applets/learn/events.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

std::string UnlessBye(std::string line) {
  if (Trim(line) == "bye") throw Goodbye();
  return line;
}

bool AwaitTyping(Job* job) {
  if (job != nullptr) return job->Await(kStandardInput);
  Watch input{kStandardInput};
  AwaitEvent({&input, 1});
  return input.is_ready;
}

}  // namespace

Console::Console(Writer& out) : out_(out) {
  if (editor::LineEditor::CanEdit(kStandardInput, out.fd()))
    editor_.emplace(kStandardInput, out.fd());
}

std::string Console::Ask(std::string_view prompt) {
  if (TakeSignal(SIGINT)) out_.Put('\n');  // It ended a command, and the terminal showed ^C.
  return UnlessBye(editor_ ? ReadEdited(prompt) : ReadPlain(prompt, nullptr));
}

std::string Console::ReadBeside(Job& job) { return UnlessBye(ReadPlain("", &job)); }

std::string Console::ReadEdited(std::string_view prompt) {
  using Kind = editor::LineResult::Kind;
  out_.Flush();
  editor::LineResult line;
  do {
    TakeSignal(SIGINT);
    line = editor_->ReadLine({.prompt = prompt, .history = history_});
    ThrowIfEnded();
  } while (line.kind == Kind::kInterrupted);
  if (line.kind != Kind::kLine) throw Goodbye();
  if (!Trim(line.text).empty()) history_.push_back(line.text);
  return std::move(line.text);
}

std::string Console::ReadPlain(std::string_view prompt, Job* job) {
  out_.Write(prompt);
  std::string line;
  while (!line.ends_with('\n')) {
    if (TakeSignal(SIGINT)) out_.Print('\n', prompt);
    out_.Flush();
    if (!AwaitTyping(job)) continue;
    char byte = '\n';  // The end of the input also ends a line.
    if (ReadSome(kStandardInput, {&byte, 1}, "standard input") == 0 && line.empty())
      throw Goodbye();
    line += byte;
  }
  line = DecodeProgramText(std::move(line));
  if (line.ends_with('\n')) line.pop_back();
  return line;
}

}  // namespace pwb::learn
