// The compiled form: instructions whose operands are slots of the Store.
//
// A variable has one slot for the whole run. A call saves the slots of its locals and the return
// puts them back, which is bc's dynamic scope at no cost to an access. Constants and intermediate
// values have slots too, so `s = s + i` is a single instruction.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "applets/bc/syntax/tree.h"

namespace pwb::bc {

using Slot = uint32_t;

// The fields of an Instruction are slots, unless their use says otherwise.
enum class Opcode : uint8_t {
  kMove,  // target = a
  kAdd,   // target = a + b
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kPower,
  kPlaces,
  kShiftLeft,
  kShiftRight,
  kNegate,  // target = -a
  kTruncate,
  kSquareRoot,
  kLength,
  kScale,
  kArrayLength,   // target = length(array a)
  kLoadString,    // target = texts[a]
  kLoadElement,   // target = array b [a]
  kStoreElement,  // array b [a] = target
  kSetParameter,  // target = a, where target is scale, ibase or obase.
  kSetSeed,       // seed = a
  kRead,          // target = read()
  kJump,          // To instruction `target`.
  kJumpIfZero,    // Likewise, if a is zero.
  kJumpIfNotZero,
  kJumpIfLess,  // If a < b.
  kJumpIfLessEqual,
  kJumpIfEqual,
  kJumpIfNotEqual,
  kJumpUnlessMarked,  // Unless the last kMark had the mark a.
  kMark,              // Notes that the condition of the `if` with the mark a has failed.
  kRequireNumbers,    // Fails if a or b is a string.
  kCall,              // target = the result of calls[a].
  kReturn,            // With the value a.
  kPrintNumber,       // a
  kPrintLine,         // a, and a newline.
  kPrintText,         // texts[a]
  kStream,            // a, as bytes.
  kHalt,
  kEnd,
};

constexpr bool IsJump(Opcode opcode) {
  return opcode >= Opcode::kJump && opcode <= Opcode::kJumpUnlessMarked;
}

struct Instruction {
  Opcode opcode;
  uint32_t target;
  uint32_t a;
  uint32_t b;
  int line;  // In the file of its Code.
};

// A variable's slot or an array's number.
struct Binding {
  Local::Kind kind;
  uint32_t index;
};

struct CallSite {
  uint32_t function;
  std::vector<Binding> arguments{};
  uint32_t live_temporaries = 0;  // So many of the first must outlast the call.
  // How many instructions to skip after a void function, which is otherwise an error.
  std::optional<uint32_t> skip_if_void{};
};

// A number whose value depends on the input base.
struct Constant {
  Slot slot;
  uint32_t size;  // Of its text.
};

struct Code {
  std::string file;
  std::vector<Instruction> instructions{};
  std::vector<CallSite> calls{};
  std::vector<std::string> texts{};
  std::vector<Constant> constants{};
  std::string constant_texts{};  // As they were written, in order, with nothing between.
  int constants_base = 0;  // The base in which their slots were last filled; 0 if they are not.
};

}  // namespace pwb::bc
