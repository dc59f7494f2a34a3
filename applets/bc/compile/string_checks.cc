#include "applets/bc/compile/string_checks.h"

#include <utility>
#include <vector>

namespace pwb::bc {
namespace {

// How many of a and b, in that order, are slots that must not hold strings.
int NumberOperands(Opcode opcode) {
  using enum Opcode;
  switch (opcode) {
    case kAdd:
    case kSubtract:
    case kMultiply:
    case kDivide:
    case kRemainder:
    case kPower:
    case kPlaces:
    case kShiftLeft:
    case kShiftRight:
    case kJumpIfLess:
    case kJumpIfLessEqual:
    case kJumpIfEqual:
    case kJumpIfNotEqual: return 2;
    case kNegate:
    case kTruncate:
    case kSquareRoot:
    case kScale:
    case kLoadElement:
    case kStoreElement:
    case kSetParameter:
    case kJumpIfZero:
    case kJumpIfNotZero: return 1;
    case kRequireNumbers:
    case kMove:
    case kLength:
    case kArrayLength:
    case kLoadString:
    case kSetSeed:
    case kRead:
    case kJump:
    case kMark:
    case kJumpUnlessMarked:
    case kCall:
    case kReturn:
    case kPrintNumber:
    case kPrintLine:
    case kPrintText:
    case kStream:
    case kHalt:
    case kEnd: break;
  }
  return 0;
}

void AddStringChecks(Code& code) {
  std::vector<Instruction> checked;
  std::vector<uint32_t> new_indices;
  for (const Instruction& instruction : code.instructions) {
    new_indices.push_back(checked.size());
    if (const int count = NumberOperands(instruction.opcode); count > 0) {
      const Slot second = count > 1 ? instruction.b : instruction.a;
      checked.push_back({Opcode::kRequireNumbers, 0, instruction.a, second, instruction.line});
    }
    checked.push_back(instruction);
  }
  for (Instruction& instruction : checked) {
    if (IsJump(instruction.opcode)) instruction.target = new_indices[instruction.target];
  }
  code.instructions = std::move(checked);
}

}  // namespace

void AddStringChecksIfNeeded(Code& code, Store& store) {
  if (!store.has_strings) return;
  AddStringChecks(code);
  if (std::exchange(store.functions_check_strings, true)) return;
  for (Function& function : store.functions) {
    if (function.code) AddStringChecks(*function.code);
  }
}

}  // namespace pwb::bc
