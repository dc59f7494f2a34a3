// Runs lines and the macros that they call. Macros are frames on the heap, and one that is called
// last takes its caller's frame, so a loop can run for ever. `q` and `Q` count the macros in
// progress, replaced ones too, so each frame remembers how many it stands for.
#pragma once

#include <string>
#include <vector>

#include "applets/dc/calculator.h"
#include "core/editor/line_input.h"
#include "core/lang/diagnostics.h"

namespace pwb::dc {

inline constexpr size_t kMaxMacroDepth = 5'000'000;

class Interpreter {
 public:
  Interpreter(const Settings& settings, LineInput& standard_input, Writer& out,
              Diagnostics& diagnostics);

  // Returns false once `q`, or under -x an error, has ended the run. Throws only if reading or
  // writing fails.
  bool Run(LineInput& input);

 private:
  // The first frame is the line being run, and is no level.
  struct Frame {
    Shared<String> macro;
    Command* next;
    Command* end;
    int64_t levels;  // The macros that it stands for: itself, and those that it replaced.
  };

  [[gnu::noinline]] std::vector<Command> ScanText(std::string& text, LineInput* more = nullptr);
  void RunFrames();
  [[gnu::cold, gnu::noinline]] void Recover(const Error& error);
  void Step(Command& command, const std::string& text);
  [[gnu::cold, gnu::noinline]] void StepBsd(const Command& command);
  void Execute(const Value& value);
  void Test(const Command& test);
  void Quit();
  void LeaveAsPopped();
  int64_t MacroDepth() const;
  int64_t Leave(int64_t levels);
  void ReadAndExecute();
  void RunShell(const std::string& script);
  Position Here() const;

  const Settings& settings_;
  LineInput& standard_input_;
  Writer& out_;
  Diagnostics& diagnostics_;
  RegisterNames names_;
  Calculator calculator_;
  std::vector<Frame> frames_;
  Position line_start_;
  bool has_quit_ = false;
};

}  // namespace pwb::dc
