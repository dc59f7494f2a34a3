#include "applets/bc/output/dc_code.h"

#include "core/base/check.h"

namespace pwb::bc::dc_code {
namespace {

// dc's relations take the top of the stack, our right operand, as their left.
std::string_view Relation(Operator op) {
  PWB_CHECK(IsRelation(op));
  if (op == Operator::kLess) return ">";
  if (op == Operator::kLessEqual) return "!<";
  if (op == Operator::kGreater) return "<";
  if (op == Operator::kGreaterEqual) return "!>";
  return op == Operator::kEqual ? "=" : "!=";
}

// A bracket cannot stand alone in a string, so it is printed by its code. That is computed from
// lone digits, which mean the same in every input base: 91 is 7 times 13, and 93 is two more.
std::string PrintBracket(char bracket) {
  const std::string_view code = bracket == '[' ? "7 D*" : "7 D*2+";
  return Phrase(code, kToCharacter, kPrintBytes);
}

}  // namespace

std::string Quote(std::string_view text) { return Concat('[', text, ']'); }

std::string Load(char name) { return {'l', name}; }
std::string Store(char name) { return {'s', name}; }
std::string Push(char name) { return {'S', name}; }
std::string Pop(char name) { return {'L', name}; }
std::string LoadElement(char name) { return {';', name}; }
std::string StoreElement(char name) { return {':', name}; }
std::string ArrayLength(char name) { return {'Y', name}; }
std::string CopyArray(char from, char to) { return {'`', 'C', from, to}; }

std::string Drop() { return Store(kDropped); }

std::string Negate() { return Concat('0', kSwap, Arithmetic(Operator::kSubtract)); }

std::string_view Arithmetic(Operator op) {
  PWB_CHECK(op == Operator::kNone || IsArithmetic(op));
  if (op == Operator::kShiftLeft) return "H";
  return op == Operator::kShiftRight ? "h" : Spelling(op);
}

// A relation can run only a register, so the branches are first stored in two.
std::string Test(Operator relation, std::string_view then, std::string_view otherwise) {
  const std::string keep_then = Phrase(Quote(then), Store(kThen));
  if (otherwise.empty()) return Phrase(keep_then, Relation(relation), kThen);
  const std::string keep_else = Phrase(Quote(otherwise), Store(kElse));
  return Phrase(keep_then, keep_else, Relation(relation), kThen, 'e', kElse);
}

std::string PrintText(std::string_view text) {
  std::string commands;
  for (;;) {
    const size_t bracket = text.find_first_of("[]");
    commands += Phrase(Quote(text.substr(0, bracket)), kPrintBytes);
    if (bracket == std::string_view::npos) return commands;
    commands += PrintBracket(text[bracket]);
    text.remove_prefix(bracket + 1);
  }
}

}  // namespace pwb::bc::dc_code
