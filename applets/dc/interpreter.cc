#include "applets/dc/interpreter.h"

#include "applets/dc/scanner.h"
#include "core/base/check.h"
#include "core/bignum/limits.h"
#include "core/bignum/radix.h"
#include "core/bytes/scan.h"
#include "core/os/interrupt.h"
#include "core/os/spawn.h"

namespace pwb::dc {

Interpreter::Interpreter(const Settings& settings, LineInput& standard_input, Writer& out,
                         Diagnostics& diagnostics)
    : settings_(settings),
      standard_input_(standard_input),
      out_(out),
      diagnostics_(diagnostics),
      calculator_(settings, names_, out,
                  [this](std::string_view message) { diagnostics_.Warn(Here(), message); }) {}

bool Interpreter::Run(LineInput& input) {
  line_start_.file = input.name();
  while (!has_quit_) {
    try {
      const Shared<String> line = Shared<String>::Make(String(""));
      if (!input.AppendLine(line->text)) return true;
      line_start_.line = input.line_number();
      std::vector<Command>& commands = line->commands.emplace(ScanText(line->text, &input));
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

std::vector<Command> Interpreter::ScanText(std::string& text, LineInput* more) {
  std::vector<Command> commands = Scan(text, settings_.is_bsd, names_, more);
  calculator_.MakeRoomForRegisters();
  return commands;
}

// A fault in a macro is placed at the command of the input that set it going.
Position Interpreter::Here() const {
  PWB_CHECK(!frames_.empty());
  const Frame& line = frames_.front();
  const std::string_view before = std::string_view(line.macro->text).substr(0, line.next[-1].begin);
  return {line_start_.file, line_start_.line + static_cast<int>(CountByte(before, '\n'))};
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
      Recover(error);
    }
  }
}

// GNU's dc goes on to the next command. The BSD's drops the line and its macros.
void Interpreter::Recover(const Error& error) {
  diagnostics_.Report(error.At(Here()));
  if (settings_.is_bsd) frames_.clear();
  has_quit_ = settings_.stops_at_error();
}

// A command may end its own frame, and with it `command` and `text`: neither is used afterwards.
void Interpreter::Step(Command& command, const std::string& text) {
  Calculator& calculator = calculator_;
  switch (command.opcode) {
    case Opcode::kNumber: return calculator.PushNumber(command, text);
    case Opcode::kString: return calculator.Push(command.literal);
    case Opcode::kMalformed: throw Error(ErrorKind::kSyntax, command.literal.string->text);
    case Opcode::kTest:
    case Opcode::kCompare: return Test(command);
    case Opcode::kShell: return RunShell(command.literal.string->text);
    case Opcode::kAdd: return calculator.Sum();
    case Opcode::kSubtract: return calculator.Difference();
    case Opcode::kMultiply: return calculator.Product();
    case Opcode::kDivide: return calculator.Quotient();
    case Opcode::kRemainder: return calculator.Modulus();
    case Opcode::kDivideWithRemainder: return calculator.DivideWithRemainder();
    case Opcode::kPower: return calculator.Power();
    case Opcode::kPowerModulo: return calculator.PowerModulo();
    case Opcode::kSquareRoot: return calculator.SquareRoot();
    case Opcode::kShow: return calculator.PrintLine(calculator.Top());
    case Opcode::kPrint: return calculator.Print(calculator.Pop());
    case Opcode::kPrintBytes: return calculator.PrintBytes(calculator.Pop());
    case Opcode::kShowAll: return calculator.PrintAll();
    case Opcode::kClear: return calculator.Clear();
    case Opcode::kDuplicate: return calculator.Push(calculator.Top());
    case Opcode::kSwap: return calculator.Swap();
    case Opcode::kRotate: return calculator.Rotate();
    case Opcode::kDepth: return calculator.Push({calculator.depth()});
    case Opcode::kLength: return calculator.Length();
    case Opcode::kScaleOf: return calculator.Push({calculator.Pop().number.scale()});
    case Opcode::kCharacter: return calculator.Character();
    case Opcode::kSetScale: return calculator.SetScale();
    case Opcode::kSetInputBase: return calculator.SetInputBase();
    case Opcode::kSetOutputBase: return calculator.SetOutputBase();
    case Opcode::kGetScale: return calculator.Push({calculator.scale()});
    case Opcode::kGetInputBase: return calculator.Push({calculator.input_base()});
    case Opcode::kGetOutputBase: return calculator.Push({calculator.output_base()});
    case Opcode::kExecute: return Execute(calculator.Pop());
    case Opcode::kReadAndExecute: return ReadAndExecute();
    case Opcode::kQuit: return Quit();
    case Opcode::kLeave: return LeaveAsPopped();
    case Opcode::kBsd: return StepBsd(command);
    case Opcode::kStore: return calculator.Store(command.name);
    case Opcode::kLoad: return calculator.Push(calculator.Load(command.name));
    case Opcode::kPushRegister: return calculator.PushRegister(command.name);
    case Opcode::kPopRegister: return calculator.PopRegister(command.name);
    case Opcode::kStoreElement: return calculator.StoreElement(command.name);
    case Opcode::kLoadElement: return calculator.LoadElement(command.name);
    case Opcode::kClampDigits: return calculator.ClampDigits();
    case Opcode::kCallLibrary: return calculator.CallLibrary();
    case Opcode::kLengthAsInBc: return calculator.Push({calculator.Pop().number.Length()});
    case Opcode::kSetLineWidth: return calculator.SetLineWidth();
    case Opcode::kCopyArray: return calculator.CopyArray(command.name, *command.second);
  }
}

void Interpreter::StepBsd(const Command& command) {
  Calculator& calculator = calculator_;
  switch (command.bsd_opcode) {
    case BsdOpcode::kNegate: return calculator.Negate();
    case BsdOpcode::kMagnitude: return calculator.Magnitude();
    case BsdOpcode::kTruncate: return calculator.Truncate();
    case BsdOpcode::kSetPlaces: return calculator.SetPlaces();
    case BsdOpcode::kShiftLeft: return calculator.ShiftLeft();
    case BsdOpcode::kShiftRight: return calculator.ShiftRight();
    case BsdOpcode::kNot: return calculator.Not();
    case BsdOpcode::kAnd: return calculator.And();
    case BsdOpcode::kOr: return calculator.Or();
    case BsdOpcode::kIsNumber: return calculator.IsString(false);
    case BsdOpcode::kIsString: return calculator.IsString(true);
    case BsdOpcode::kDrop: return calculator.Drop();
    case BsdOpcode::kMacroDepth: return calculator.PushWhole(MacroDepth() + 1);
    case BsdOpcode::kDraw: return calculator.Draw();
    case BsdOpcode::kDrawBelow: return calculator.DrawBelow();
    case BsdOpcode::kSetSeed: return calculator.SetSeed();
    case BsdOpcode::kGetSeed: return calculator.PushSeed();
    case BsdOpcode::kGetLargestInputBase: return calculator.PushWhole(kLargestInputBase);
    case BsdOpcode::kGetLargestOutputBase: return calculator.PushWhole(bignum::kMaxBase);
    case BsdOpcode::kGetLargestScale: return calculator.PushWhole(bignum::kMaxDigits);
    case BsdOpcode::kGetLargestDraw: return calculator.PushWhole(UINT64_MAX);
    case BsdOpcode::kGetLineLength: return calculator.PushLineLength();
    case BsdOpcode::kGetDialect: return calculator.PushTruth(settings_.is_bsd);
    case BsdOpcode::kGetLeadingZero: return calculator.PushTruth(settings_.style.leading_zero);
    case BsdOpcode::kRegisterDepth: return calculator.RegisterDepth(command.name);
    case BsdOpcode::kArrayLength: return calculator.ArrayLength(command.name);
  }
}

void Interpreter::Test(const Command& test) {
  const bool holds = (calculator_.PopComparison() & test.outcomes) != 0;
  if (test.opcode == Opcode::kCompare) return calculator_.PushTruth(holds);
  if (holds) return Execute(calculator_.Load(test.name));
  if (test.second) Execute(calculator_.Load(*test.second));
}

void Interpreter::Execute(const Value& value) {
  if (!value.string) return calculator_.Push(value);
  CheckInterrupt();
  String& macro = *value.string;
  if (!macro.commands) macro.commands = ScanText(macro.text);
  Frame frame{value.string, macro.commands->data(), macro.commands->data() + macro.commands->size(),
              1};
  Frame& caller = frames_.back();
  const bool is_tail_call = caller.next == caller.end && caller.levels > 0;
  if (is_tail_call) {
    frame.levels += caller.levels;
    caller = std::move(frame);
  } else if (frames_.size() > kMaxMacroDepth) {
    frames_.resize(1);
    throw Error(ErrorKind::kLimit,
                Concat("macros nested too deeply: over ", kMaxMacroDepth, " levels"));
  } else {
    frames_.push_back(std::move(frame));
  }
}

// `q` leaves two levels, and ends the run if there are fewer.
void Interpreter::Quit() {
  has_quit_ = Leave(2) > 0;
  if (has_quit_) frames_.clear();
}

void Interpreter::LeaveAsPopped() {
  const int64_t levels = calculator_.PopInteger().value_or(0);
  if (levels < 1) throw Error("Q needs a number of at least 1");
  has_quit_ = Leave(levels) > 0 && settings_.is_bsd;
  if (has_quit_) frames_.clear();
}

int64_t Interpreter::MacroDepth() const {
  int64_t depth = 0;
  for (const Frame& frame : frames_) depth += frame.levels;
  return depth;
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
