// Runs bytecode. Calls are frames on the heap, so recursion needs none of the machine's stack.
//
// A call pushes the values that it will overwrite, and its return pops them in the opposite order.
// So the saved numbers and arrays are empty whenever there is no frame, even after an error.
//
// A constant's value depends on ibase. Each Code remembers the base in which it last read its
// constants, and reads them again only when it runs under another.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/bc/base/settings.h"
#include "applets/bc/compile/bytecode.h"
#include "applets/bc/compile/store.h"
#include "applets/bc/library/generator.h"
#include "core/cli/number_printer.h"
#include "core/editor/line_input.h"
#include "core/lang/diagnostics.h"

namespace pwb::bc {

inline constexpr size_t kMaxCallDepth = 5'000'000;

class Machine {
 public:
  Machine(const Settings& settings, Store& store, LineInput& standard_input, Writer& out,
          Diagnostics& diagnostics);

  // Returns false after `halt`. An Error has its position, and leaves no call in progress.
  bool Run(Code& code);
  // Each input numbers its marks anew.
  void ForgetMark() { mark_ = 0; }

 private:
  using Decimal = bignum::Decimal;

  // A call in progress, and where it was made.
  struct Frame {
    const Function* function;
    Code* caller;
    const Instruction* call;
    int caller_base;  // In which the caller reads its constants.
  };

  // What -g puts back when a call ends.
  struct Globals {
    int64_t scale;
    int input_base;
    int64_t output_base;
    std::optional<Decimal> seed{};  // Only once the function has assigned it.
  };

  bool Execute();
  // These do far more than a call costs, and are kept out of the loop.
  [[gnu::noinline]] void ExecuteRare(const Instruction& instruction);
  [[gnu::noinline]] Decimal RaiseToPower(const Decimal& base, const Decimal& exponent);
  [[gnu::noinline]] void Print(const Decimal& value, std::string_view end);
  const Instruction* Call(const Instruction& call);
  [[gnu::noinline]] const Instruction* CallBuiltin(const Instruction& call,
                                                   const Function& function);
  void CheckCall(const CallSite& site, const Function& function) const;
  void BindLocals(const CallSite& site, const Function& function);
  const Instruction* Return(Decimal result);
  void PopFrame();
  void ReadConstants(int base);
  Decimal ReadConstant(std::string_view text, int base) const;
  [[gnu::noinline]] Decimal ReadFromInput();
  [[gnu::noinline]] void SetParameter(Slot slot, int64_t value);
  void SetSeed(const Decimal& seed);
  [[gnu::noinline]] void RestoreGlobals();
  void SetOutputBase(int64_t base);
  void SetInputBase(int64_t base);
  int64_t Clamp(std::string_view name, int64_t value, int64_t least, int64_t most);
  Position Here() const { return {code_->file, current_->line}; }

  const Settings& settings_;
  Store& store_;
  LineInput& standard_input_;
  Diagnostics& diagnostics_;
  NumberPrinter printer_;

  int64_t scale_ = 0;  // These three are also in their slots.
  int input_base_ = 10;
  int64_t output_base_ = 10;

  Code* code_ = nullptr;
  const Instruction* current_ = nullptr;
  std::vector<Frame> frames_;
  // For each frame, the caller's live temporaries and what the locals' names meant before.
  std::vector<Decimal> saved_numbers_;
  std::vector<Array> saved_arrays_;
  std::vector<Globals> saved_globals_;  // Under -g, one for each frame.
  Generator generator_;
  uint32_t mark_ = 0;         // Of the last marked `if` whose condition failed.
  std::string unread_words_;  // What read() has left of a line.
};

}  // namespace pwb::bc
