#include "applets/sed/run/executor.h"

#include <span>
#include <utility>

#include "applets/sed/edits/listing.h"
#include "applets/sed/run/skipper.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/spawn.h"

namespace pwb::sed {
namespace {

// A shorter text is copied whole rather than shared or edited in place. Reversing each 20 lines of
// prose, 64 takes 2% fewer instructions and 1024 takes 23% more.
constexpr size_t kLongText = 256;

}  // namespace

Executor::Executor(Script& script, const Settings& settings, SideFiles& files, Tracer* tracer)
    : script_(script),
      settings_(settings),
      files_(files),
      tracer_(tracer),
      is_quiet_(settings.quiet || script.is_quiet),
      spaces_(settings.line_end, settings.fast_paths ? kLongText : SIZE_MAX) {}

void Executor::Begin(Input& input, Output& out) {
  input_ = &input;
  out_ = &out;
  input.before_reading = [this] {
    spaces_.Own();
    out_->writer().Flush();
    files_.Flush();
  };
  spaces_.ClearHold();
  files_.Rewind();
  for (Command& command : script_.commands)
    command.range = command.starts_before_input() ? RangeState::kOpen : RangeState::kNotBegun;
}

void Executor::EditFile() {
  Input& input = *input_;
  const uint64_t file = input.files_opened();
  Skipper skipper(script_, settings_);
  for (Flow flow = Flow::kEnd; !exit_status_;) {
    if (flow != Flow::kRestart) {
      spaces_.ClearPattern();  // Or reading would copy it.
      if (input.AtEnd() || input.files_opened() != file) return;
      const std::string_view untouched = skipper.Skip(input);
      if (!untouched.empty() && !is_quiet_) out_->Write(untouched);
      ReadLine();
    }
    flow = RunCommands();
    if (flow == Flow::kEnd && !is_quiet_) Print();
    if (!appendices_.empty()) WriteAppendices();
  }
}

void Executor::ReadLine() {
  const Input::Line line = input_->TakeLine();
  spaces_.Borrow(line.text, line.is_ended);
  has_substituted_ = false;
}

Executor::Flow Executor::RunCommands() {
  const std::span<Command> commands = script_.commands;
  for (size_t next = 0; next < commands.size();) {
    Command& command = commands[next++];
    try {
      if (command.is_plain || Applies(command)) {
        if (const Flow flow = Perform(command, next); flow != Flow::kGoOn) return EndCycle(flow);
      } else if (command.verb == Verb::kBlock) {
        next = command.jump;
      }
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kSystem) throw;
      throw error.At(command.location.position());
    }
  }
  return EndCycle(Flow::kGoOn);
}

// `flow` is how the last command left the cycle.
Executor::Flow Executor::EndCycle(Flow flow) {
  if (tracer_ != nullptr) TraceEnd(flow);
  return flow == Flow::kGoOn ? Flow::kEnd : flow;
}

bool Executor::Applies(Command& command) {
  const bool applies = Selects(command) != command.is_negated;
  if (tracer_ != nullptr) TraceStep(command, applies);
  return applies;
}

void Executor::TraceStep(const Command& command, bool applies) {
  tracer_->Step(&command - script_.commands.data(), applies,
                {*input_, spaces_.pattern(), spaces_.hold(), last_regex_});
}

void Executor::TraceEnd(Flow flow) {
  using Ending = Tracer::Ending;
  Ending ending = exit_status_ ? Ending::kQuit : Ending::kCutShort;
  if (flow == Flow::kGoOn) ending = Ending::kEndOfScript;
  if (flow == Flow::kRestart) ending = Ending::kRestarted;
  tracer_->EndCycle(ending, {*input_, spaces_.pattern(), spaces_.hold(), last_regex_});
}

regex::Regex& Executor::Use(regex::Regex* regex) {
  if (regex != nullptr) last_regex_ = regex;
  if (last_regex_ == nullptr) throw Error("no previous regular expression");
  return *last_regex_;
}

bool Executor::Matches(const Address& address) {
  const int64_t line = input_->line_number();
  switch (address.kind) {
    case Address::Kind::kMatch: return Use(address.regex).Matches(spaces_.pattern());
    case Address::Kind::kLine: return line == address.line;
    case Address::Kind::kStep:
      return line >= address.line && (line - address.line) % address.step == 0;
    case Address::Kind::kLast: return input_->IsAtLastLine();
    case Address::Kind::kNone:
    case Address::Kind::kCount:
    case Address::Kind::kMultiple: break;  // These say nothing of a line by itself.
  }
  Unreachable();
}

bool Executor::Selects(Command& command) {
  if (command.first.kind == Address::Kind::kNone) return true;
  if (command.range == RangeState::kOpen) return ContinuesRange(command);
  return command.second.kind == Address::Kind::kNone ? Matches(command.first)
                                                     : BeginsRange(command);
}

// For a range that begins on `line`. It is the largest number if the end cannot be foreseen.
int64_t Executor::LastLineOfRange(const Address& second, int64_t line) {
  switch (second.kind) {
    case Address::Kind::kLine: return second.line;
    case Address::Kind::kCount: return line + second.step;
    case Address::Kind::kMultiple:
      return second.step == 0 ? line : (line / second.step + 1) * second.step;
    case Address::Kind::kMatch: return INT64_MAX;  // It is first tried on the next line.
    case Address::Kind::kStep:
    case Address::Kind::kLast: return Matches(second) ? line : INT64_MAX;
    case Address::Kind::kNone: break;
  }
  Unreachable();
}

// A range from a line number begins once, at the first line from there on that reaches it.
bool Executor::BeginsRange(Command& command) {
  const Address& first = command.first;
  const int64_t line = input_->line_number();
  const bool is_numbered = first.kind == Address::Kind::kLine;
  const bool begins =
      is_numbered ? command.range != RangeState::kClosed && line >= first.line : Matches(first);
  if (!begins) return false;
  command.range_end = LastLineOfRange(command.second, line);
  command.range = line < command.range_end ? RangeState::kOpen : RangeState::kClosed;
  return line <= command.range_end || !is_numbered || line == first.line;
}

bool Executor::ContinuesRange(Command& command) {
  const int64_t line = input_->line_number();
  switch (command.second.kind) {
    case Address::Kind::kNone:  // `0r`, which acts before the first line.
      command.range = RangeState::kClosed;
      return true;
    case Address::Kind::kLine:  // Its last line may have gone by unseen.
      if (line >= command.range_end) command.range = RangeState::kClosed;
      return line <= command.range_end;
    case Address::Kind::kCount:
    case Address::Kind::kMultiple:  // These end on the first line seen that is far enough.
      if (line >= command.range_end) command.range = RangeState::kClosed;
      return true;
    case Address::Kind::kMatch:
    case Address::Kind::kStep:
    case Address::Kind::kLast:
      if (Matches(command.second)) command.range = RangeState::kClosed;
      return true;
  }
  Unreachable();
}

Executor::Flow Executor::Perform(const Command& command, size_t& next) {
  switch (command.verb) {
    case Verb::kBlock: break;
    case Verb::kBranch: next = command.jump; break;
    case Verb::kBranchIfChanged: next = TakeSubstituted() ? command.jump : next; break;
    case Verb::kBranchUnlessChanged: next = TakeSubstituted() ? next : command.jump; break;
    case Verb::kAppend: QueueText(command); break;
    case Verb::kInsert: WriteText(command.text); break;
    case Verb::kChange: return Change(command);
    case Verb::kExecute: RunCommand(command); break;
    case Verb::kReadFile: QueueFile(command); break;
    case Verb::kReadLine: QueueLine(command); break;
    case Verb::kWrite: WriteToFile(command, AllLines()); break;
    case Verb::kWriteFirstLine: WriteToFile(command, FirstLine()); break;
    case Verb::kSubstitute: Substitute(command); break;
    case Verb::kTransliterate: Transliterate(command); break;
    case Verb::kList: List(command); break;
    case Verb::kQuit: return Quit(command);
    case Verb::kQuitSilently: return QuitSilently(command);
    case Verb::kPrintLineNumber: PrintLineNumber(); break;
    case Verb::kPrintFileName: out_->WriteLine(input_->path()); break;
    case Verb::kPrint: Print(); break;
    case Verb::kPrintFirstLine: PrintFirstLine(); break;
    case Verb::kDelete: return Flow::kDelete;
    case Verb::kDeleteFirstLine: return DeleteFirstLine();
    case Verb::kEmpty: spaces_.ClearPattern(); break;
    case Verb::kNext: return NextLine();
    case Verb::kAppendNext: return AppendNextLine();
    case Verb::kGet: spaces_.Get(); break;
    case Verb::kGetAppending: spaces_.GetAppending(); break;
    case Verb::kHold: spaces_.Hold(); break;
    case Verb::kHoldAppending: spaces_.HoldAppending(); break;
    case Verb::kExchange: spaces_.Exchange(); break;
    case Verb::kComment:
    case Verb::kLabel:
    case Verb::kBlockEnd:
    case Verb::kVersion: Unreachable();  // The parser keeps none of these.
  }
  return Flow::kGoOn;
}

// Whether `s` has replaced anything since the line was read, or since this was last asked.
bool Executor::TakeSubstituted() { return std::exchange(has_substituted_, false); }

// As in GNU sed, `q` ends its last line even if the input did not.
Executor::Flow Executor::Quit(const Command& command) {
  exit_status_ = static_cast<int>(command.number.value_or(0));
  spaces_.EndLine();
  out_->Write("");
  return Flow::kEnd;
}

Executor::Flow Executor::QuitSilently(const Command& command) {
  exit_status_ = static_cast<int>(command.number.value_or(0));
  appendices_.clear();
  return Flow::kDelete;
}

void Executor::Transliterate(const Command& command) {
  command.transliteration->Apply(spaces_.pattern(), spaces_.StartDraft());
  spaces_.ReplaceAll();
}

void Executor::List(const Command& command) {
  const int64_t width = command.number.value_or(settings_.listing_width);
  Buffer& listing = spaces_.StartDraft();
  AppendListing(spaces_.pattern(), width, settings_.line_end, listing);
  out_->WriteLine(listing.text());
}

void Executor::PrintLineNumber() { out_->WriteLine(Piece(input_->line_number()).text()); }

void Executor::PrintFirstLine() {
  const Input::Line line = FirstLine();
  out_->WriteLine(line.text, line.is_ended);
}

void Executor::WriteToFile(const Command& command, Input::Line line) {
  PWB_CHECK(command.file.has_value());
  files_.WriteLine(*command.file, line.text, line.is_ended);
}

void Executor::Substitute(const Command& command) {
  Substitution& substitution = *command.substitution;
  const regex::Span replaced = substitution.Apply(Use(command.regex), spaces_.pattern(),
                                                  spaces_.long_text(), spaces_.StartDraft());
  if (!replaced.matched()) return;
  spaces_.Replace(replaced.begin, replaced.end);
  has_substituted_ = true;
  if (substitution.prints_before_running) Print();
  if (substitution.runs) RunPatternSpace();
  if (substitution.prints) Print();
  if (command.file) WriteToFile(command, AllLines());
}

Executor::Flow Executor::NextLine() {
  if (input_->AtEnd()) return Flow::kEnd;
  if (!is_quiet_) Print();
  if (!appendices_.empty()) WriteAppendices();
  spaces_.ClearPattern();
  ReadLine();
  return Flow::kGoOn;
}

Executor::Flow Executor::AppendNextLine() {
  if (input_->AtEnd()) return settings_.posix ? Flow::kDelete : Flow::kEnd;
  if (!appendices_.empty()) WriteAppendices();
  const Input::Line line = input_->TakeLine();
  spaces_.AppendLine(line.text, line.is_ended);
  has_substituted_ = false;
  return Flow::kGoOn;
}

Input::Line Executor::FirstLine() const {
  const size_t end = FindLineEnd(spaces_.pattern(), settings_.line_end);
  if (end == spaces_.pattern().size()) return AllLines();
  return {spaces_.pattern().Slice(0, end), true};
}

Executor::Flow Executor::DeleteFirstLine() {
  const size_t size = FirstLine().text.size();
  if (size == spaces_.pattern().size()) return Flow::kDelete;
  spaces_.RemovePrefix(size + 1);
  return Flow::kRestart;
}

// The text stands for a whole range, and comes at its end.
Executor::Flow Executor::Change(const Command& command) {
  if (command.range != RangeState::kOpen) WriteText(command.text);
  return Flow::kDelete;
}

void Executor::WriteText(std::string_view text) {
  if (!text.empty()) out_->WriteLine(text.substr(0, text.size() - 1));
}

void Executor::QueueText(const Command& command) { appendices_.push_back({&command}); }

// `0r` does not wait: its file comes before the first line.
void Executor::QueueFile(const Command& command) {
  if (command.starts_before_input() && command.second.kind == Address::Kind::kNone)
    return files_.CopyTo(*out_, *command.file);
  appendices_.push_back({&command});
}

void Executor::QueueLine(const Command& command) {
  if (const std::optional<std::string_view> line = files_.ReadLine(*command.file))
    appendices_.push_back({&command, std::string(*line)});
}

void Executor::WriteAppendices() {
  for (const auto& [command, line] : appendices_) {
    if (command->verb == Verb::kReadFile) {
      files_.CopyTo(*out_, *command->file);
    } else {
      out_->Write(command->verb == Verb::kAppend ? command->text : line);
    }
  }
  appendices_.clear();
}

std::string Executor::RunShell(std::string_view script) {
  input_->before_reading();
  return RunCapturingOutput(ShellCommand(script)).output;
}

void Executor::RunCommand(const Command& command) {
  if (!command.text.empty()) return out_->Write(RunShell(command.text));
  RunPatternSpace();
  spaces_.EndLine();
}

void Executor::RunPatternSpace() {
  std::string output = RunShell(std::string(spaces_.pattern()));
  if (output.ends_with(settings_.line_end)) output.pop_back();
  spaces_.StartDraft().Append(output);
  spaces_.ReplaceAll();
}

}  // namespace pwb::sed
