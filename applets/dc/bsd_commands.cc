// The calculator's commands that come from the BSD dc.
#include <span>
#include <vector>

#include "applets/dc/calculator.h"
#include "core/bignum/places.h"
#include "core/os/entropy.h"

namespace pwb::dc {

void Calculator::Replace(Decimal (*operation)(const Decimal&)) {
  Decimal& operand = Numbers(1)[0].number;
  operand = operation(operand);
}

void Calculator::Replace(Decimal (*operation)(const Decimal&, const Decimal&)) {
  const std::span<Value> operands = Numbers(2);
  operands[0].number = operation(operands[0].number, operands[1].number);
  stack_.pop_back();
}

void Calculator::PushWhole(uint64_t value) { Push({Decimal(value, 0)}); }

void Calculator::PushTruth(bool holds) { PushWhole(holds ? 1 : 0); }

void Calculator::Drop() { Pop(); }

void Calculator::Negate() {
  Replace([](const Decimal& a) { return -a; });
}

void Calculator::Magnitude() { Replace(bignum::Abs); }

void Calculator::Truncate() {
  Replace([](const Decimal& a) { return a.WithScale(0); });
}

void Calculator::SetPlaces() { Replace(bignum::SetPlaces); }

void Calculator::ShiftLeft() { Replace(bignum::ShiftLeft); }

void Calculator::ShiftRight() { Replace(bignum::ShiftRight); }

void Calculator::Not() {
  Replace([](const Decimal& a) { return Decimal(a.is_zero() ? 1 : 0); });
}

void Calculator::And() {
  Replace([](const Decimal& a, const Decimal& b) { return Decimal(a != 0 && b != 0 ? 1 : 0); });
}

void Calculator::Or() {
  Replace([](const Decimal& a, const Decimal& b) { return Decimal(a != 0 || b != 0 ? 1 : 0); });
}

void Calculator::IsString(bool wanted) { PushTruth(static_cast<bool>(Pop().string) == wanted); }

// In the BSD dc every register starts with one level, on which `S` adds the second.
void Calculator::RegisterDepth(Register name) {
  const std::vector<Level>& levels = registers_[name];
  Push({std::ssize(levels) + (levels.empty() || levels.front().was_pushed ? 1 : 0)});
}

void Calculator::ArrayLength(Register name) {
  const std::vector<Level>& levels = registers_[name];
  const bool has_array = !levels.empty() && levels.back().array;
  PushWhole(has_array ? levels.back().array->extent() : 0);
}

void Calculator::PushLineLength() {
  const int64_t width = printer_.style().line_width;
  Push({width == 0 ? 0 : width + LineEndSize(is_bsd_)});
}

bignum::Random& Calculator::Generator() {
  if (!random_) random_.emplace(Decimal(RandomBits(), 0));
  return *random_;
}

void Calculator::Draw() { PushWhole(Generator().Next()); }

void Calculator::DrawBelow() {
  Decimal& bound = Numbers(1)[0].number;
  bound = Generator().Below(bound);
}

void Calculator::PushSeed() { Push({Generator().seed()}); }

void Calculator::SetSeed() {
  random_.emplace(Numbers(1)[0].number);
  stack_.pop_back();
}

}  // namespace pwb::dc
