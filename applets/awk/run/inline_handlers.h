// The instructions that are compiled into the dispatch loop. Each does its usual case at once, and
// leaves the rest to a call.
#pragma once

#include <cmath>
#include <functional>

#include "applets/awk/data/array.h"
#include "applets/awk/io/record.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/run/arithmetic.h"
#include "applets/awk/run/call_stack.h"
#include "applets/awk/run/columns.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/elements.h"
#include "applets/awk/run/main_input.h"
#include "applets/awk/run/matchers.h"
#include "applets/awk/run/partners.h"
#include "applets/awk/run/special_variables.h"
#include "applets/awk/run/step.h"

#define PWB_AWK_HOT [[gnu::always_inline]] inline

namespace pwb::awk::handlers {

// Copying

[[gnu::noinline]] inline void MoveOther(Converter& converter, Value& to, const Value& from) {
  to = converter.Copy(from);
}

PWB_AWK_HOT void MoveValue(Converter& converter, Value& to, const Value& from) {
  if (from.is_number()) [[likely]]
    return to.SetNumber(from.number());
  if (!from.has_string()) return MoveOther(converter, to, from);
  to = from;
}

PWB_AWK_HOT void Move(const Step& s, Converter& converter) { MoveValue(converter, *s.a, *s.b); }
PWB_AWK_HOT void Share(const Step& s, Converter& converter) { *s.a = converter.Share(*s.b); }

// Arithmetic. An operand that is not a number makes the result a NaN, which sends it round again.

template <typename Operation, typename... Operands>
[[gnu::noinline]] void ConvertAndCalculate(Converter& converter, Value& result,
                                           const Operands&... operands) {
  result.SetNumber(Operation()(converter.Number(operands)...));
}

template <typename Operation, typename... Operands>
PWB_AWK_HOT void Calculate(Converter& converter, Value& result, const Operands&... operands) {
  const double quick = Operation()(operands.number()...);
  if (std::isnan(quick)) [[unlikely]]
    return ConvertAndCalculate<Operation>(converter, result, operands...);
  result.SetNumber(quick);
}

template <typename First, typename Second>
struct Fused {
  double operator()(double x, double y, double z) const { return Second()(First()(x, y), z); }
};

struct WholePart {
  double operator()(double x) const {
    return FitsInteger(x) ? std::copysign(static_cast<double>(static_cast<int64_t>(x)), x) : x;
  }
};

using Plus = std::plus<double>;
using Minus = std::minus<double>;
using Times = std::multiplies<double>;

PWB_AWK_HOT void Add(const Step& s, Converter& converter) {
  Calculate<Plus>(converter, *s.a, *s.b, *s.c);
}
PWB_AWK_HOT void Subtract(const Step& s, Converter& converter) {
  Calculate<Minus>(converter, *s.a, *s.b, *s.c);
}
PWB_AWK_HOT void Multiply(const Step& s, Converter& converter) {
  Calculate<Times>(converter, *s.a, *s.b, *s.c);
}
PWB_AWK_HOT void Divide(const Step& s, Converter& converter) {
  Calculate<Quotient>(converter, *s.a, *s.b, *s.c);
}
PWB_AWK_HOT void Modulo(const Step& s, Converter& converter) {
  Calculate<Remainder>(converter, *s.a, *s.b, *s.c);
}
PWB_AWK_HOT void Int(const Step& s, Converter& converter) {
  Calculate<WholePart>(converter, *s.a, *s.b);
}
PWB_AWK_HOT void ToNumber(const Step& s, Converter& converter) {
  s.a->SetNumber(converter.Number(*s.b));
}

PWB_AWK_HOT void MultiplyAdd(const Step& s, Converter& converter) {
  Calculate<Fused<Times, Plus>>(converter, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void MultiplySubtract(const Step& s, Converter& converter) {
  Calculate<Fused<Times, Minus>>(converter, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void MultiplyMultiply(const Step& s, Converter& converter) {
  Calculate<Fused<Times, Times>>(converter, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void AddAdd(const Step& s, Converter& converter) {
  Calculate<Fused<Plus, Plus>>(converter, *s.a, *s.b, *s.c, *s.d);
}
PWB_AWK_HOT void SubtractAdd(const Step& s, Converter& converter) {
  Calculate<Fused<Minus, Plus>>(converter, *s.a, *s.b, *s.c, *s.d);
}

// Comparisons

PWB_AWK_HOT bool IsLess(Converter& converter, const Value& x, const Value& y) {
  if (std::isunordered(x.number(), y.number())) [[unlikely]]
    return converter.Compare(x, y) < Order::kEqual;
  return std::isless(x.number(), y.number());
}

PWB_AWK_HOT bool IsLessEqual(Converter& converter, const Value& x, const Value& y) {
  if (std::isunordered(x.number(), y.number())) [[unlikely]]
    return converter.Compare(x, y) <= Order::kEqual;
  return std::islessequal(x.number(), y.number());
}

PWB_AWK_HOT bool Less(const Step& s, Converter& converter) { return IsLess(converter, *s.b, *s.c); }
PWB_AWK_HOT bool LessEqual(const Step& s, Converter& converter) {
  return IsLessEqual(converter, *s.b, *s.c);
}

PWB_AWK_HOT bool Equal(const Step& s, Converter& converter) {
  if (!std::isunordered(s.b->number(), s.c->number())) return s.b->number() == s.c->number();
  if (s.b->has_string() && s.c->tag() == Value::kString && !converter.ignores_case())
    return SameText(s.b->text(), s.c->text());
  return converter.Equal(*s.b, *s.c);
}

PWB_AWK_HOT bool IsTrue(const Step& s, Converter& converter) {
  if (s.b->is_number()) [[likely]]
    return s.b->number() != 0;
  return !s.b->is_unset() && converter.IsTrue(*s.b);
}

PWB_AWK_HOT const Value& StepCounter(const Step& s, Converter& converter) {
  Value& counter = *s.b;
  Calculate<Plus>(converter, counter, counter, *s.d);
  return counter;
}
PWB_AWK_HOT bool StepLess(const Step& s, Converter& converter) {
  return IsLess(converter, StepCounter(s, converter), *s.c);
}
PWB_AWK_HOT bool StepLessEqual(const Step& s, Converter& converter) {
  return IsLessEqual(converter, StepCounter(s, converter), *s.c);
}
PWB_AWK_HOT bool StepGreater(const Step& s, Converter& converter) {
  return IsLess(converter, *s.c, StepCounter(s, converter));
}
PWB_AWK_HOT bool StepGreaterEqual(const Step& s, Converter& converter) {
  return IsLessEqual(converter, *s.c, StepCounter(s, converter));
}

// Arrays

PWB_AWK_HOT Value* DenseSlot(const Step& s) {
  return s.b->is_array() ? s.b->array().DenseSlot(s.c->number()) : nullptr;
}

PWB_AWK_HOT Value& Element(const Step& s, Elements& elements) {
  Value* const slot = DenseSlot(s);
  return slot != nullptr ? s.b->array().Occupy(*slot) : elements.At(*s.b, *s.c);
}

PWB_AWK_HOT void MakeArray(const Step& s) {
  if (s.a->is_unset()) *s.a = Value::NewArray();
}

PWB_AWK_HOT void GetElement(const Step& s, Elements& elements, Converter& converter) {
  MoveValue(converter, *s.a, Element(s, elements));
}

PWB_AWK_HOT void SetElement(const Step& s, Elements& elements, Converter& converter) {
  Value& element = Element(s, elements);
  if (element.is_array()) [[unlikely]]
    Converter::RefuseArray();
  MoveValue(converter, element, *s.d);
}

PWB_AWK_HOT void AddToElement(const Step& s, Elements& elements, Converter& converter) {
  Value& element = Element(s, elements);
  Calculate<Plus>(converter, element, element, *s.d);
}

PWB_AWK_HOT void PostAddToElement(const Step& s, Elements& elements, Converter& converter) {
  Value& element = Element(s, elements);
  const double old = converter.Number(element);
  element.SetNumber(old + converter.Number(*s.d));
  s.a->SetNumber(old);
}

PWB_AWK_HOT bool HasElement(const Step& s, Elements& elements) {
  const Value* const slot = DenseSlot(s);
  return slot != nullptr ? !slot->is_absent() : elements.Find(*s.b, *s.c) != nullptr;
}

// Records

PWB_AWK_HOT void ReferToField(const Step& s, Converter& converter) {
  *s.a = Value::Field(static_cast<uint32_t>(converter.FieldIndex(*s.b)));
}

PWB_AWK_HOT void FieldNumber(const Step& s, Converter& converter) {
  s.a->SetNumber(converter.NumberOfField(converter.FieldIndex(*s.b)));
}

PWB_AWK_HOT void KnownColumn(const Step& s, Columns& columns) {
  if (s.a->is_unset()) [[unlikely]]
    columns.Remember(*s.b, *s.a);
}

PWB_AWK_HOT void CountFields(const Step& s, Record& record) {
  s.a->SetNumber(static_cast<double>(static_cast<int64_t>(record.FieldCount())));
}

PWB_AWK_HOT bool NextRecord(const Step&, RecordReader& reader, MainInput& input, Record& record,
                            SpecialVariables& specials) {
  Text text;
  if (!reader.TakeIndexed(text) && !input.NextForRules(text)) [[unlikely]]
    return false;
  record.Borrow(text, reader.is_known_ascii());
  specials.CountRecords(1);
  return true;
}

PWB_AWK_HOT bool RecordMatches(const Step& s, Matchers& matchers, Record& record) {
  Matcher& matcher = matchers.For(s, *s.c);
  return matchers.MatchesRecord(matcher, record.Whole());
}

// Control

PWB_AWK_HOT void Defer(const Step& s, Deferrals& deferrals) { deferrals.sink->Defer(s); }

PWB_AWK_HOT const Step* Jump(const Step& s) { return s.target; }

PWB_AWK_HOT const Step* Call(const Step& s, CallStack& calls, Converter& converter) {
  calls.Enter(s, s.operands(), s.b, converter);
  return s.target;
}

PWB_AWK_HOT const Step* Return(const Step& s, CallStack& calls, Converter& converter) {
  if (s.c->is_number()) {
    const double result = s.c->number();
    const Step& caller = calls.Leave(s.b, s.extra);
    caller.a->SetNumber(result);
    return &caller + 1;
  }
  Value result = converter.Copy(*s.c);
  const Step& caller = calls.Leave(s.b, s.extra);
  *caller.a = std::move(result);
  return &caller + 1;
}

}  // namespace pwb::awk::handlers

#undef PWB_AWK_HOT
