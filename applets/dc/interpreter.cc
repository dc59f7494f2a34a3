#include "applets/dc/interpreter.h"

#include <algorithm>

#include "applets/dc/scanner.h"
#include "core/os/interrupt.h"
#include "core/os/spawn.h"

namespace pwb::dc {

Interpreter::Interpreter(Settings settings, LineInput& standard_input, Writer& out,
                         Diagnostics& diagnostics)
    : settings_(settings),
      standard_input_(standard_input),
      out_(out),
      diagnostics_(diagnostics),
      calculator_(out, settings.traditional,
                  [this](std::string_view message) { diagnostics_.Warn(Here(), message); }) {}

bool Interpreter::Run(LineInput& input) {
  line_start_.file = input.name();
  while (!has_quit_) {
    try {
      const Shared<String> line = Shared<String>::Make({});
      if (!input.AppendLine(line->text)) return true;
      line_start_.line = input.line_number();
      std::vector<Command>& commands = line->commands.emplace(Scan(line->text, &input));
      frames_.push_back({line, commands.data(), commands.data() + commands.size(), 0});
      RunFrames();
    } catch (const Error& interrupt) {
      if (interrupt.kind() != ErrorKind::kInterrupted) throw;
      if (!frames_.empty()) diagnostics_.Report(interrupt.At(Here()));
      frames_.clear();
    }
  }
  return false;
}

// A fault in a macro is placed at the command of the input that set it going.
Position Interpreter::Here() const {
  const Frame& line = frames_.front();
  const std::string_view before = std::string_view(line.macro->text).substr(0, line.next[-1].begin);
  return {line_start_.file, line_start_.line + static_cast<int>(std::ranges::count(before, '\n'))};
}

void Interpreter::RunFrames() {
  while (!frames_.empty()) {
    Frame& frame = frames_.back();
    try {
      if (frame.next == frame.end) {
        frames_.pop_back();
      } else {
        Step(*frame.next++, frame.macro->text);
      }
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::kSystem || error.kind() == ErrorKind::kInterrupted) throw;
      diagnostics_.Report(error.At(Here()));
    }
  }
}

void Interpreter::Step(Command& command, const std::string& text) {
  switch (command.code) {
    case 'x': return Execute(calculator_.Pop());
    case Command::kTest: return Test(command);
    case '?': return ReadAndExecute();
    case Command::kShell: return RunShell(command.literal.string->text);
    case 'q':
      has_quit_ = Leave(2) > 0;
      if (has_quit_) frames_.clear();
      return;
    case 'Q': {
      const int64_t levels = calculator_.PopInteger().value_or(0);
      if (levels < 1) throw Error("Q needs a number of at least 1");
      Leave(levels);
      return;
    }
    default: return calculator_.Perform(command, text);
  }
}

void Interpreter::Test(const Command& test) {
  if ((calculator_.PopComparison() & test.detail) != 0) return Execute(calculator_.Load(test.name));
  if (test.second) Execute(calculator_.Load(*test.second));
}

void Interpreter::Execute(const Value& value) {
  if (!value.string) return calculator_.Push(value);
  CheckInterrupt();
  String& macro = *value.string;
  if (!macro.commands) macro.commands = Scan(macro.text);
  Frame frame{value.string, macro.commands->data(), macro.commands->data() + macro.commands->size(),
              1};
  Frame& caller = frames_.back();
  if (caller.next == caller.end && caller.levels > 0) {
    frame.levels += caller.levels;
    caller = std::move(frame);
  } else if (frames_.size() > kMaxMacroDepth) {
    frames_.resize(1);
    throw Error(Concat("macros nested too deeply: over ", kMaxMacroDepth, " levels"));
  } else {
    frames_.push_back(std::move(frame));
  }
}

// Returns how many of the levels there were not. The macros that a frame replaced have nothing
// left to do, so leaving any of its levels leaves it whole.
int64_t Interpreter::Leave(int64_t levels) {
  for (; levels > 0 && frames_.size() > 1; frames_.pop_back()) levels -= frames_.back().levels;
  return levels;
}

void Interpreter::ReadAndExecute() {
  std::string line;
  if (standard_input_.AppendLine(line)) Execute(StringValue(std::move(line)));
}

void Interpreter::RunShell(const std::string& script) {
  if (settings_.sandbox) throw Error("--sandbox forbids running commands");
  out_.Flush();
  try {
    pwb::Run(ShellCommand(script));
  } catch (const Error& failed_start) {
    throw Error(failed_start.message());  // Unlike a failed read or write, it is not fatal.
  }
}

}  // namespace pwb::dc
