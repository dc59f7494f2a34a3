#include "applets/sed/executor.h"

#include "applets/sed/listing.h"
#include "applets/sed/skipper.h"
#include "core/os/spawn.h"

namespace pwb::sed {

void Executor::Run(Input& input, Output& out) {
  input_ = &input;
  out_ = &out;
  input.before_reading = [this] {
    pattern_.Own();
    out_->writer().Flush();
    files_.Flush();
  };
  hold_.Borrow("");
  files_.Rewind();
  for (Command& command : script_.commands) {
    const bool from_line_zero =
        command.first.kind == Address::Kind::kLine && command.first.line == 0;
    command.range = from_line_zero ? RangeState::kOpen : RangeState::kNotBegun;
  }
  Skipper skipper(script_, settings_.line_end);
  for (Flow flow = Flow::kEnd; !exit_status_;) {
    if (flow != Flow::kRestart) {
      const std::string_view untouched = skipper.Skip(input);
      if (!untouched.empty() && !is_quiet_) out.Write(untouched);
      if (!ReadLine()) break;
    }
    flow = RunCommands();
    if (flow == Flow::kEnd && !is_quiet_) Print();
    if (!appendices_.empty()) WriteAppendices();
  }
}

bool Executor::ReadLine() {
  pattern_.Borrow("");
  const std::optional<Input::Line> line = input_->NextLine();
  if (!line) return false;
  pattern_.Borrow(line->text);
  pattern_.is_ended = line->is_ended;
  has_substituted_ = false;
  return true;
}

Executor::Flow Executor::RunCommands() {
  const std::span<Command> commands = script_.commands;
  for (size_t next = 0; next < commands.size();) {
    Command& command = commands[next++];
    try {
      if (Selects(command) != command.is_negated) {
        if (const Flow flow = Perform(command, next); flow != Flow::kGoOn) return flow;
      } else if (command.code == '{') {
        next = command.jump;
      }
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kSystem) throw;
      throw error.At(text_.PositionAt(command.offset));
    }
  }
  return Flow::kEnd;
}

regex::Regex& Executor::Use(regex::Regex* regex) {
  if (regex != nullptr) last_regex_ = regex;
  if (last_regex_ == nullptr) throw Error("no previous regular expression");
  return *last_regex_;
}

bool Executor::Matches(const Address& address) {
  const int64_t line = input_->line_number();
  switch (address.kind) {
    case Address::Kind::kMatch: return Use(address.regex).Matches(pattern_.text());
    case Address::Kind::kLine: return line == address.line;
    case Address::Kind::kStep:
      return line >= address.line && (line - address.line) % address.step == 0;
    default: return input_->AtEnd();
  }
}

bool Executor::Selects(Command& command) {
  if (command.first.kind == Address::Kind::kNone) return true;
  if (command.range == RangeState::kOpen) return ContinuesRange(command);
  return command.second.kind == Address::Kind::kNone ? Matches(command.first)
                                                     : BeginsRange(command);
}

// A range from a line number begins once, at the first line from there on that reaches it.
bool Executor::BeginsRange(Command& command) {
  const Address& first = command.first;
  const Address& second = command.second;
  const int64_t line = input_->line_number();
  const bool is_numbered = first.kind == Address::Kind::kLine;
  if (is_numbered ? command.range == RangeState::kClosed || line < first.line : !Matches(first))
    return false;
  switch (second.kind) {
    case Address::Kind::kLine: command.range_end = second.line; break;
    case Address::Kind::kCount: command.range_end = line + second.step; break;
    case Address::Kind::kMultiple:
      command.range_end = second.step == 0 ? line : (line / second.step + 1) * second.step;
      break;
    case Address::Kind::kMatch: command.range_end = INT64_MAX; break;
    default: command.range_end = Matches(second) ? line : INT64_MAX;
  }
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
    default:
      if (Matches(command.second)) command.range = RangeState::kClosed;
      return true;
  }
}

Executor::Flow Executor::Perform(const Command& command, size_t& next) {
  switch (command.code) {
    case '{': break;
    case 's': Substitute(command); break;
    case 'p': Print(); break;
    case 'd': return Flow::kDelete;
    case 'b': next = command.jump; break;
    case 't':
    case 'T':
      if (std::exchange(has_substituted_, false) == (command.code == 't')) next = command.jump;
      break;
    case 'n': return NextLine();
    case 'N': return AppendNextLine();
    case 'D': return DeleteFirstLine();
    case 'P': out_->WriteLine(FirstLine().text, FirstLine().is_ended); break;
    case 'g': pattern_.Copy(hold_); break;
    case 'h': hold_.Copy(pattern_); break;
    case 'G': pattern_.AppendLine(settings_.line_end, hold_.text(), hold_.is_ended); break;
    case 'H': hold_.AppendLine(settings_.line_end, pattern_.text(), pattern_.is_ended); break;
    case 'x': pattern_.Exchange(hold_); break;
    default: return PerformRare(command);
  }
  return Flow::kGoOn;
}

Executor::Flow Executor::PerformRare(const Command& command) {
  switch (command.code) {
    case 'y':
      command.transliteration->Apply(pattern_.text(), scratch_);
      pattern_.Adopt(scratch_);
      break;
    case 'z': pattern_.Borrow(""); break;
    case 'a': appendices_.push_back({&command}); break;
    case 'i': WriteText(command.text); break;
    case 'c': return Change(command);
    case 'r':
    case 'R': QueueFile(command); break;
    case 'w': files_.WriteLine(*command.file, pattern_.text(), pattern_.is_ended); break;
    case 'W': files_.WriteLine(*command.file, FirstLine().text, FirstLine().is_ended); break;
    case '=': out_->WriteLine(Piece(input_->line_number()).text()); break;
    case 'F': out_->WriteLine(input_->path()); break;
    case 'l':
      out_->WriteLine(FormatListing(
          pattern_.text(), command.number.value_or(settings_.listing_width), settings_.line_end));
      break;
    case 'e': RunCommand(command); break;
    default:
      exit_status_ = static_cast<int>(command.number.value_or(0));
      if (command.code == 'Q') {
        appendices_.clear();
        return Flow::kDelete;
      }
      pattern_.is_ended = true;
      out_->Write("");
      return Flow::kEnd;
  }
  return Flow::kGoOn;
}

void Executor::Substitute(const Command& command) {
  Substitution& substitution = *command.substitution;
  if (!substitution.Apply(Use(command.regex), pattern_.text(), scratch_)) return;
  pattern_.Adopt(scratch_);
  has_substituted_ = true;
  if (substitution.prints_before_running) Print();
  if (substitution.runs) RunPatternSpace();
  if (substitution.prints) Print();
  if (command.file) files_.WriteLine(*command.file, pattern_.text(), pattern_.is_ended);
}

Executor::Flow Executor::NextLine() {
  if (input_->AtEnd()) return Flow::kEnd;
  if (!is_quiet_) Print();
  WriteAppendices();
  ReadLine();
  return Flow::kGoOn;
}

Executor::Flow Executor::AppendNextLine() {
  if (input_->AtEnd()) return settings_.posix ? Flow::kDelete : Flow::kEnd;
  WriteAppendices();
  const Input::Line line = *input_->NextLine();
  pattern_.AppendLine(settings_.line_end, line.text, line.is_ended);
  has_substituted_ = false;
  return Flow::kGoOn;
}

Input::Line Executor::FirstLine() const {
  const size_t end = pattern_.text().find(settings_.line_end);
  return {pattern_.text().substr(0, end), end != std::string_view::npos || pattern_.is_ended};
}

Executor::Flow Executor::DeleteFirstLine() {
  const size_t size = FirstLine().text.size();
  if (size == pattern_.text().size()) return Flow::kDelete;
  pattern_.RemovePrefix(size + 1);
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

void Executor::QueueFile(const Command& command) {
  if (command.code == 'R') {
    if (const std::optional<std::string_view> line = files_.ReadLine(*command.file))
      appendices_.push_back({&command, std::string(*line)});
  } else if (command.first.kind == Address::Kind::kLine && command.first.line == 0 &&
             command.second.kind == Address::Kind::kNone) {
    files_.CopyTo(*out_, *command.file);
  } else {
    appendices_.push_back({&command});
  }
}

void Executor::WriteAppendices() {
  for (const auto& [command, line] : appendices_) {
    if (command->code == 'r') {
      files_.CopyTo(*out_, *command->file);
    } else {
      out_->Write(command->code == 'a' ? command->text : line);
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
  pattern_.is_ended = true;
}

void Executor::RunPatternSpace() {
  std::string output = RunShell(std::string(pattern_.text()));
  if (output.ends_with(settings_.line_end)) output.pop_back();
  pattern_.Adopt(output);
}

}  // namespace pwb::sed
