#include "applets/bc/compile/code_dump.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/text/escape.h"

namespace pwb::bc {
namespace {

class CodeSpeller {
 public:
  CodeSpeller(const Code& code, const Store& store) : code_(code), store_(store) {}

  std::string Spell(const Instruction& instruction) const {
    const uint32_t a = instruction.a;
    const uint32_t b = instruction.b;
    const auto assign = [&](std::string_view value) {
      return Concat(Name(instruction.target), " = ", value);
    };
    const auto apply = [&](std::string_view function) {
      return assign(Concat(function, '(', Name(a), ')'));
    };
    const auto jump_if = [&](std::string_view test) {
      return Concat("if ", test, " go to ", instruction.target);
    };
    switch (instruction.opcode) {
      case Opcode::kMove: return assign(Name(a));
      case Opcode::kAdd: return assign(Infix(a, Operator::kAdd, b));
      case Opcode::kSubtract: return assign(Infix(a, Operator::kSubtract, b));
      case Opcode::kMultiply: return assign(Infix(a, Operator::kMultiply, b));
      case Opcode::kDivide: return assign(Infix(a, Operator::kDivide, b));
      case Opcode::kRemainder: return assign(Infix(a, Operator::kRemainder, b));
      case Opcode::kPower: return assign(Infix(a, Operator::kPower, b));
      case Opcode::kPlaces: return assign(Infix(a, Operator::kPlaces, b));
      case Opcode::kShiftLeft: return assign(Infix(a, Operator::kShiftLeft, b));
      case Opcode::kShiftRight: return assign(Infix(a, Operator::kShiftRight, b));
      case Opcode::kTruncate: return assign(Name(a) + '$');
      case Opcode::kNegate: return apply("-");
      case Opcode::kSquareRoot: return apply("sqrt");
      case Opcode::kLength: return apply("length");
      case Opcode::kScale: return apply("scale");
      case Opcode::kArrayLength: return assign(Concat("length(", store_.NameOfArray(a), "[])"));
      case Opcode::kLoadString: return assign(QuoteForC(code_.texts[a]));
      case Opcode::kLoadElement: return assign(Element(b, a));
      case Opcode::kStoreElement: return Concat(Element(b, a), " = ", Name(instruction.target));
      case Opcode::kSetSeed:
      case Opcode::kSetParameter: return Concat("set ", assign(Name(a)));
      case Opcode::kRead: return assign("read()");
      case Opcode::kJump: return Concat("go to ", instruction.target);
      case Opcode::kJumpIfZero: return jump_if(Concat('!', Name(a)));
      case Opcode::kJumpIfNotZero: return jump_if(Name(a));
      case Opcode::kJumpIfLess: return jump_if(Infix(a, Operator::kLess, b));
      case Opcode::kJumpIfLessEqual: return jump_if(Infix(a, Operator::kLessEqual, b));
      case Opcode::kJumpIfEqual: return jump_if(Infix(a, Operator::kEqual, b));
      case Opcode::kJumpIfNotEqual: return jump_if(Infix(a, Operator::kNotEqual, b));
      case Opcode::kMark: return Concat("mark ", a);
      case Opcode::kJumpUnlessMarked: return jump_if(Concat("not marked ", a));
      case Opcode::kRequireNumbers: return Concat("check ", Name(a), ", ", Name(b));
      case Opcode::kCall: return assign(Call(code_.calls[a]));
      case Opcode::kReturn: return Concat("return ", Name(a));
      case Opcode::kPrintNumber: return Concat("print ", Name(a));
      case Opcode::kPrintLine: return Concat("show ", Name(a));
      case Opcode::kPrintText: return Concat("print ", QuoteForC(code_.texts[a]));
      case Opcode::kStream: return Concat("stream ", Name(a));
      case Opcode::kHalt: return "halt";
      case Opcode::kEnd: return "end";
    }
    Unreachable();
  }

 private:
  std::string Name(Slot slot) const {
    if (slot < kDigitSlots) return {"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[slot]};
    size_t offset = 0;
    for (const Constant& constant : code_.constants) {
      if (constant.slot == slot) return code_.constant_texts.substr(offset, constant.size);
      offset += constant.size;
    }
    const auto temporary = std::ranges::find(store_.temporaries, slot);
    if (temporary != store_.temporaries.end())
      return Concat('%', temporary - store_.temporaries.begin());
    return std::string(store_.NameOfVariable(slot));
  }

  std::string Infix(Slot left, Operator op, Slot right) const {
    return Concat(Name(left), ' ', Spelling(op), ' ', Name(right));
  }

  std::string Element(uint32_t array, Slot index) const {
    return Concat(store_.NameOfArray(array), '[', Name(index), ']');
  }

  std::string Call(const CallSite& site) const {
    std::vector<std::string> arguments;
    for (const auto [kind, index] : site.arguments)
      arguments.push_back(kind == Local::Kind::kNumber ? Name(index)
                                                       : Concat(store_.NameOfArray(index), "[]"));
    return Concat(store_.functions[site.function].name, '(', Join(arguments, ", "), ')');
  }

  const Code& code_;
  const Store& store_;
};

}  // namespace

std::string DumpCode(const Code& code, const Store& store) {
  const CodeSpeller speller(code, store);
  std::string out;
  for (size_t i = 0; i < code.instructions.size(); ++i)
    Append(out, "  ", i, ": ", speller.Spell(code.instructions[i]), '\n');
  return out;
}

}  // namespace pwb::bc
