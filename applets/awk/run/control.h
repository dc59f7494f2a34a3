// Enters and leaves the parts of a program, in every way but a plain call and return.
//
// A function that the program calls runs in the same dispatch loop as its caller. One that awk
// calls, such as a sort's comparison or BEGINFILE, runs in a loop of its own, nested inside the
// instruction that needs it. `exit` can leave such a loop only by an exception, and `next` cannot.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/run/call_stack.h"
#include "applets/awk/run/code.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "core/base/error.h"

namespace pwb::awk {

class Control {
 public:
  // Runs steps up to the next halt.
  using Loop = std::function<void(const Step*)>;

  struct Abandonment : Jump {};

  Control(const Program& program, const Code& code, Registers& registers, CallStack& calls,
          Converter& converter, Loop loop)
      : program_(program),
        code_(code),
        registers_(registers),
        calls_(calls),
        converter_(converter),
        loop_(std::move(loop)) {}

  // Each runs to the end of that part, or to an exit.
  void RunActions(Label entry);
  void RunRules(Label entry);

  const Routine* FindFunction(std::string_view name) const;
  const Builtin* FindBuiltin(std::string_view name) const {
    return awk::FindBuiltin(name, program_.extensions);
  }
  // Starts a call whose arguments need not suit the routine, and returns its first step.
  const Step* Enter(const Step& caller, const Routine& routine);
  // Runs a routine to its end from within an instruction.
  Value Call(const Routine& routine, std::span<Value* const> arguments);
  // Like Call, but the result is none if an Abandonment is thrown, from any depth of calls.
  std::optional<Value> CallAbandonable(const Routine& routine);
  // Gives a built-in function the arguments of a call by name. It uses the spare caches.
  void CallBuiltin(const Builtin& builtin, std::span<Value* const> arguments, Value& result);
  // For next and nextfile: leaves all functions. Throws unless a rule is running.
  void ReturnToRules(std::string_view statement);
  // Returns the step to go on with.
  const Step* Exit();

  bool is_in_rules() const { return is_in_rules_; }
  bool is_exiting() const { return is_exiting_; }
  int exit_status() const { return exit_status_; }
  void set_exit_status(int status) { exit_status_ = status; }

 private:
  struct ExitRequest : Jump {};

  void Unwind();

  const Program& program_;
  const Code& code_;
  Registers& registers_;
  CallStack& calls_;
  Converter& converter_;
  Loop loop_;
  std::vector<Value> staged_arguments_;  // For Enter, with their addresses.
  std::vector<Value*> staged_list_;
  int nesting_ = 0;  // Of Call.
  bool is_in_rules_ = false;
  bool is_exiting_ = false;
  int exit_status_ = 0;
};

}  // namespace pwb::awk
