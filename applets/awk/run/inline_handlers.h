// The instructions that are compiled into the dispatch loop. Each does its usual case at once, and
// leaves the rest to a call.
#pragma once

#include <cmath>
#include <functional>

#include "applets/awk/run/handlers.h"
#include "core/base/error.h"

#define PWB_AWK_HOT [[gnu::always_inline]] inline

namespace pwb::awk::handlers {

// Copying

[[gnu::noinline]] inline void MoveOther(Machine& m, Value& to, const Value& from) {
  to = m.converter.Copy(from);
}

PWB_AWK_HOT void MoveValue(Machine& m, Value& to, const Value& from) {
  if (from.is_number()) [[likely]]
    return to.SetNumber(from.number());
  if (!from.has_string()) return MoveOther(m, to, from);
  to = from;
}

PWB_AWK_HOT void Move(Machine& m, const Step& s) { MoveValue(m, *s.a, *s.b); }
PWB_AWK_HOT void Share(Machine& m, const Step& s) { *s.a = m.converter.Share(*s.b); }

// Arithmetic. An operand that is not a number makes the result a NaN, which sends it round again.

template <typename Operation, typename... Operands>
[[gnu::noinline]] void ConvertAndCalculate(Machine& m, Value& result, const Operands&... operands) {
  result.SetNumber(Operation()(m.converter.Number(operands)...));
}

template <typename Operation, typename... Operands>
PWB_AWK_HOT void Calculate(Machine& m, Value& result, const Operands&... operands) {
  const double quick = Operation()(operands.number()...);
  if (std::isnan(quick)) [[unlikely]]
    return ConvertAndCalculate<Operation>(m, result, operands...);
  result.SetNumber(quick);
}

template <typename First, typename Second>
struct Fused {
  double operator()(double x, double y, double z) const { return Second()(First()(x, y), z); }
};

[[noreturn, gnu::cold, gnu::noinline]] inline void RefuseZeroDivisor() {
  throw Error("division by zero");
}

struct Quotient {
  double operator()(double x, double y) const {
    if (y == 0) RefuseZeroDivisor();
    return x / y;
  }
};

struct Remainder {
  PWB_AWK_HOT double operator()(double x, double y) const {
    int64_t dividend = 0;
    int64_t divisor = 0;
    if (ToExactInteger(x, dividend) && ToExactInteger(y, divisor) && divisor != 0) [[likely]]
      return std::copysign(static_cast<double>(dividend % divisor), x);
    if (y == 0) RefuseZeroDivisor();
    return std::fmod(x, y);
  }
};

struct WholePart {
  double operator()(double x) const {
    return FitsInteger(x) ? std::copysign(static_cast<double>(static_cast<int64_t>(x)), x) : x;
  }
};

using Plus = std::plus<double>;
using Minus = std::minus<double>;
using Times = std::multiplies<double>;

PWB_AWK_HOT void Add(Machine& m, const Step& s) { Calculate<Plus>(m, *s.a, *s.b, *s.c); }
PWB_AWK_HOT void Subtract(Machine& m, const Step& s) { Calculate<Minus>(m, *s.a, *s.b, *s.c); }
PWB_AWK_HOT void Multiply(Machine& m, const Step& s) { Calculate<Times>(m, *s.a, *s.b, *s.c); }
PWB_AWK_HOT void Divide(Machine& m, const Step& s) { Calculate<Quotient>(m, *s.a, *s.b, *s.c); }
PWB_AWK_HOT void Modulo(Machine& m, const Step& s) { Calculate<Remainder>(m, *s.a, *s.b, *s.c); }
PWB_AWK_HOT void Int(Machine& m, const Step& s) { Calculate<WholePart>(m, *s.a, *s.b); }
PWB_AWK_HOT void ToNumber(Machine& m, const Step& s) { s.a->SetNumber(m.converter.Number(*s.b)); }

PWB_AWK_HOT void MultiplyAdd(Machine& m, const Step& s) {
  Calculate<Fused<Times, Plus>>(m, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void MultiplySubtract(Machine& m, const Step& s) {
  Calculate<Fused<Times, Minus>>(m, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void MultiplyMultiply(Machine& m, const Step& s) {
  Calculate<Fused<Times, Times>>(m, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void AddAdd(Machine& m, const Step& s) {
  Calculate<Fused<Plus, Plus>>(m, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void SubtractAdd(Machine& m, const Step& s) {
  Calculate<Fused<Minus, Plus>>(m, *s.a, *s.b, *s.c, *s.d);
}

// Comparisons

PWB_AWK_HOT bool IsLess(Machine& m, const Value& x, const Value& y) {
  if (std::isunordered(x.number(), y.number())) [[unlikely]]
    return m.converter.Compare(x, y) < Order::kEqual;
  return std::isless(x.number(), y.number());
}

PWB_AWK_HOT bool IsLessEqual(Machine& m, const Value& x, const Value& y) {
  if (std::isunordered(x.number(), y.number())) [[unlikely]]
    return m.converter.Compare(x, y) <= Order::kEqual;
  return std::islessequal(x.number(), y.number());
}

PWB_AWK_HOT bool Less(Machine& m, const Step& s) { return IsLess(m, *s.b, *s.c); }
PWB_AWK_HOT bool LessEqual(Machine& m, const Step& s) { return IsLessEqual(m, *s.b, *s.c); }

PWB_AWK_HOT bool Equal(Machine& m, const Step& s) {
  if (!std::isunordered(s.b->number(), s.c->number())) return s.b->number() == s.c->number();
  if (s.b->has_string() && s.c->tag() == Value::kString && !m.converter.ignores_case())
    return SameText(s.b->text(), s.c->text());
  return m.converter.Equal(*s.b, *s.c);
}

PWB_AWK_HOT bool IsTrue(Machine& m, const Step& s) {
  if (s.b->is_number()) [[likely]]
    return s.b->number() != 0;
  return !s.b->is_unset() && m.converter.IsTrue(*s.b);
}

PWB_AWK_HOT const Value& StepCounter(Machine& m, const Step& s) {
  Value& counter = *s.b;
  Calculate<Plus>(m, counter, counter, *s.d);
  return counter;
}
PWB_AWK_HOT bool StepLess(Machine& m, const Step& s) { return IsLess(m, StepCounter(m, s), *s.c); }
PWB_AWK_HOT bool StepLessEqual(Machine& m, const Step& s) {
  return IsLessEqual(m, StepCounter(m, s), *s.c);
}
PWB_AWK_HOT bool StepGreater(Machine& m, const Step& s) {
  return IsLess(m, *s.c, StepCounter(m, s));
}
PWB_AWK_HOT bool StepGreaterEqual(Machine& m, const Step& s) {
  return IsLessEqual(m, *s.c, StepCounter(m, s));
}

// Arrays

PWB_AWK_HOT Value* DenseSlot(const Step& s) {
  return s.b->is_array() ? s.b->array().DenseSlot(s.c->number()) : nullptr;
}

PWB_AWK_HOT Value& Element(Machine& m, const Step& s) {
  Value* const slot = DenseSlot(s);
  return slot != nullptr ? s.b->array().Occupy(*slot) : ElementAt(m, *s.b, *s.c);
}

PWB_AWK_HOT void MakeArray(Machine&, const Step& s) {
  if (s.a->is_unset()) *s.a = Value::NewArray();
}

PWB_AWK_HOT void GetElement(Machine& m, const Step& s) { MoveValue(m, *s.a, Element(m, s)); }

PWB_AWK_HOT void SetElement(Machine& m, const Step& s) {
  Value& element = Element(m, s);
  if (element.is_array()) [[unlikely]]
    Converter::RefuseArray();
  MoveValue(m, element, *s.d);
}

PWB_AWK_HOT void AddToElement(Machine& m, const Step& s) {
  Value& element = Element(m, s);
  Calculate<Plus>(m, element, element, *s.d);
}

PWB_AWK_HOT void PostAddToElement(Machine& m, const Step& s) {
  Value& element = Element(m, s);
  const double old = m.converter.Number(element);
  element.SetNumber(old + m.converter.Number(*s.d));
  s.a->SetNumber(old);
}

PWB_AWK_HOT bool HasElement(Machine& m, const Step& s) {
  const Value* const slot = DenseSlot(s);
  return slot != nullptr ? !slot->is_absent() : FindElement(m, *s.b, *s.c) != nullptr;
}

// Records

PWB_AWK_HOT void ReferToField(Machine& m, const Step& s) {
  *s.a = Value::Field(static_cast<uint32_t>(FieldIndex(m, *s.b)));
}

PWB_AWK_HOT void FieldNumber(Machine& m, const Step& s) {
  s.a->SetNumber(m.converter.NumberOfField(FieldIndex(m, *s.b)));
}

PWB_AWK_HOT void CountFields(Machine& m, const Step& s) {
  s.a->SetNumber(static_cast<double>(static_cast<int64_t>(m.record.FieldCount())));
}

PWB_AWK_HOT bool NextRecord(Machine& m, const Step&) {
  Text text;
  if (!m.input.Next(text)) [[unlikely]]
    return false;
  m.record.Borrow(text, m.input.reader().is_known_ascii());
  m.CountRecords(1);
  return true;
}

PWB_AWK_HOT bool RecordMatches(Machine& m, const Step& s) {
  Matcher& matcher = m.MatcherFor(s, *s.c);
  const Text text = m.record.Whole();
  const auto begin = reinterpret_cast<uintptr_t>(text.data());
  const bool lacks_clue = begin + text.size() <= matcher.clue_begin &&
                          begin >= matcher.clear_from &&
                          matcher.window_serial == m.input.window_serial();
  return !lacks_clue && SearchRecord(m, matcher, text);
}

// Control

PWB_AWK_HOT const Step* Jump(Machine&, const Step& s) { return s.target; }

PWB_AWK_HOT const Step* Call(Machine& m, const Step& s) {
  m.calls.Enter(s, s.operands(), s.b, m.converter);
  return s.target;
}

PWB_AWK_HOT const Step* Return(Machine& m, const Step& s) {
  if (s.c->is_number()) {
    const double result = s.c->number();
    const Step& caller = m.calls.Leave(s.b, s.extra);
    caller.a->SetNumber(result);
    return &caller + 1;
  }
  Value result = m.converter.Copy(*s.c);
  const Step& caller = m.calls.Leave(s.b, s.extra);
  *caller.a = std::move(result);
  return &caller + 1;
}

}  // namespace pwb::awk::handlers

#undef PWB_AWK_HOT
