#include "applets/dc/calculator.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"
#include "core/bignum/named_functions.h"
#include "core/bignum/places.h"
#include "core/bignum/radix.h"
#include "core/text/strings.h"

namespace pwb::dc {
namespace {

using bignum::Decimal;

std::string BytesOf(const Value& value) {
  if (value.string) return value.string->text;
  const std::vector<bignum::Limb> bytes = ToDigits(value.number.WholePart(), 256);
  return bytes.empty() ? std::string(1, '\0') : std::string(bytes.begin(), bytes.end());
}

std::string FirstCharacterOf(const Value& value) {
  if (value.string) return {value.string->text[0]};
  return {static_cast<char>(Remainder(value.number, 256, 0).ToInt64())};
}

int64_t LengthOf(const Value& value) {
  return value.string ? std::ssize(value.string->text)
                      : std::max<int64_t>(value.number.DigitCount(), 1);
}

}  // namespace

Calculator::Calculator(const Settings& settings, const RegisterNames& names, Writer& out, Warn warn)
    : names_(names),
      traditional_(settings.traditional),
      is_bsd_(settings.is_bsd),
      printer_(out, settings.style),
      warn_(std::move(warn)) {
  reading_.clamps_digits = settings.clamps_digits;
}

void Calculator::Fail(const char* message) { throw Error(message); }

Value& Calculator::Top() {
  if (stack_.empty()) Fail("stack empty");
  return stack_.back();
}

Value Calculator::Pop() {
  Value value = std::move(Top());
  stack_.pop_back();
  return value;
}

std::optional<int64_t> Calculator::PopInteger() {
  const Value value = Pop();
  return value.string ? std::nullopt : std::optional(value.number.ToInt64());
}

template <typename Operation>
void Calculator::Combine(Operation operation) {
  const std::span<Value> operands = Numbers(2);
  operands[0].number = operation(operands[0].number, operands[1].number);
  stack_.pop_back();
}

Command::Outcome Calculator::PopComparison() {
  const std::span<Value> operands = Numbers(2);
  const std::strong_ordering order = operands[1].number <=> operands[0].number;
  stack_.pop_back();
  stack_.pop_back();
  if (std::is_eq(order)) return Command::kEqual;
  return std::is_lt(order) ? Command::kLess : Command::kGreater;
}

const Value& Calculator::Load(Register name) const {
  return registers_[name].empty() ? zero_ : registers_[name].back().value;
}

Calculator::Level& Calculator::TopLevel(Register name) {
  if (registers_[name].empty()) registers_[name].emplace_back();
  return registers_[name].back();
}

void Calculator::PushNumber(Command& number, std::string_view text) {
  PWB_CHECK(number.opcode == Opcode::kNumber);
  if (number.reading != reading_) ReadNumber(number, text);
  Push(number.literal);
}

void Calculator::Swap() {
  if (stack_.size() > 1) std::swap(stack_.back(), stack_[stack_.size() - 2]);
}

void Calculator::Sum() {
  Combine([](const Decimal& a, const Decimal& b) { return a + b; });
}

void Calculator::Difference() {
  Combine([](const Decimal& a, const Decimal& b) { return a - b; });
}

void Calculator::Product() {
  Combine([this](const Decimal& a, const Decimal& b) { return Multiply(a, b, scale_); });
}

void Calculator::Quotient() {
  Combine([this](const Decimal& a, const Decimal& b) { return Divide(a, b, scale_); });
}

void Calculator::Modulus() {
  Combine([this](const Decimal& a, const Decimal& b) { return Remainder(a, b, scale_); });
}

void Calculator::Power() {
  Combine([this](const Decimal& base, const Decimal& exponent) {
    if (!exponent.IsWhole()) warn_("non-zero scale in exponent");
    return bignum::Power(base, exponent, scale_);
  });
}

// Unlike the other operations, it uses up a negative number.
void Calculator::SquareRoot() {
  Numbers(1);
  Push({bignum::SquareRoot(Pop().number, scale_)});
}

// The BSD dc counts the places of a zero.
void Calculator::Length() {
  const Value value = Pop();
  const bool counts_places = is_bsd_ && !value.string && value.number.is_zero();
  Push({counts_places ? value.number.Length() : LengthOf(value)});
}

void Calculator::Character() {
  Value value = Pop();
  if (is_bsd_) value.number = Abs(value.number);
  Push(StringValue(FirstCharacterOf(value)));
}

void Calculator::Store(Register name) {
  Value& value = Top();
  TopLevel(name).value = std::move(value);
  stack_.pop_back();
}

void Calculator::PushRegister(Register name) {
  registers_[name].push_back({.value = Pop(), .was_pushed = true});
}

void Calculator::CopyArray(Register from, Register to) {
  const SparseArray<Value>* array = TopLevel(from).array.get();
  Level copy;
  if (array != nullptr) copy.array = std::make_unique<SparseArray<Value>>(*array);
  registers_[to].push_back(std::move(copy));
}

Decimal Calculator::ReadDigits(std::string_view text) const {
  const bool is_negative = text.starts_with('_');
  std::string digits(text);
  std::erase_if(digits, [](char c) { return !IsAlnum(c) && c != '.'; });
  if (reading_.clamps_digits) digits = bignum::ClampDigits(digits, reading_.base);
  if (is_negative) return -bignum::ParseNumber(digits, reading_.base);
  return bignum::ParseNumber(digits, reading_.base);
}

Decimal Calculator::ReadWithExponent(std::string_view text) const {
  const size_t marker = text.find('e');
  const Decimal number = ReadDigits(text.substr(0, marker));
  const Decimal exponent = ReadDigits(text.substr(marker + 1));
  return exponent.is_negative() ? bignum::ShiftRight(number, -exponent)
                                : bignum::ShiftLeft(number, exponent);
}

void Calculator::ReadNumber(Command& command, std::string_view text) const {
  text = text.substr(command.begin, command.end - command.begin);
  command.literal.number = command.has_exponent ? ReadWithExponent(text) : ReadDigits(text);
  command.reading = reading_;
}

void Calculator::PopRegister(Register name) {
  std::vector<Level>& levels = registers_[name];
  if (levels.empty()) throw Error(Concat("stack register ", names_.Describe(name), " is empty"));
  Push(std::move(levels.back().value));
  levels.pop_back();
}

uint64_t Calculator::PopIndex() {
  const int64_t index = PopInteger().value_or(-1);
  if (index < 0 || index == INT64_MAX) Fail("array index must be a nonnegative integer");
  return index;
}

void Calculator::StoreElement(Register name) {
  if (stack_.size() < 2) Fail("stack empty");
  Swap();
  Value value = Pop();
  const uint64_t index = PopIndex();
  std::unique_ptr<SparseArray<Value>>& array = TopLevel(name).array;
  if (!array) array = std::make_unique<SparseArray<Value>>();
  (*array)[index] = std::move(value);
}

void Calculator::LoadElement(Register name) {
  const uint64_t index = PopIndex();
  const std::vector<Level>& levels = registers_[name];
  const Value* element =
      !levels.empty() && levels.back().array ? levels.back().array->Find(index) : nullptr;
  Push(element != nullptr ? *element : zero_);
}

void Calculator::DivideWithRemainder() {
  const std::span<Value> operands = Numbers(2);
  Decimal quotient = Divide(operands[0].number, operands[1].number, scale_);
  operands[1].number = Remainder(operands[0].number, operands[1].number, scale_);
  operands[0].number = std::move(quotient);
}

void Calculator::PowerModulo() {
  const std::span<Value> operands = Numbers(3);
  if (operands[1].number.is_negative()) Fail("negative exponent");
  if (!std::ranges::all_of(operands, [](const Value& value) { return value.number.IsWhole(); }))
    warn_("non-zero scale in a modular power");
  operands[0].number = {
      bignum::PowerModulo(operands[0].number.WholePart(), operands[1].number.WholePart(),
                          operands[2].number.WholePart()),
      0};
  stack_.resize(stack_.size() - 2);
}

void Calculator::CallLibrary() {
  const std::string name = BytesOf(Pop());
  const bignum::NamedFunction* function = bignum::FindNamedFunction(name);
  if (function == nullptr) throw Error(Concat("the math library has no function ", name));
  std::vector<Decimal> arguments;
  for (const Value& value : Numbers(function->arity)) arguments.push_back(value.number);
  Decimal result = function->call(arguments, scale_);
  stack_.resize(stack_.size() - arguments.size());
  Push({std::move(result)});
}

void Calculator::Rotate() {
  const int64_t count = PopInteger().value_or(0);
  const std::span<Value> values =
      std::span(stack_).last(std::min(ClampToSize(std::abs(count)), stack_.size()));
  if (!values.empty())
    std::rotate(values.begin(), count > 0 ? values.begin() + 1 : values.end() - 1, values.end());
}

void Calculator::SetScale() {
  const int64_t scale = PopInteger().value_or(-1);
  if (scale < 0 || scale > bignum::kMaxDigits)
    throw Error(Concat("scale must be a number from 0 to ", bignum::kMaxDigits));
  scale_ = scale;
}

void Calculator::SetInputBase() {
  const int64_t base = PopInteger().value_or(0);
  if (base < 2 || base > kLargestInputBase) Fail("input base must be a number from 2 to 16");
  reading_.base = static_cast<uint8_t>(base);
}

void Calculator::SetOutputBase() {
  const int64_t base = PopInteger().value_or(-1);
  if ((base == 0 && !is_bsd_) || base == -1 || std::abs(base) > bignum::kMaxBase)
    Fail("output base must be a number of up to 18 digits, and not 0 or -1");
  output_base_ = base;
}

void Calculator::SetLineWidth() {
  printer_.set_style({.line_width = PopInteger().value_or(0), .splits_text = true});
}

void Calculator::Print(const Value& value) {
  if (value.string) return printer_.PrintText(value.string->text);
  if (is_bsd_ && (output_base_ == 0 || output_base_ == 1))
    return printer_.PrintDigits(
        FormatWithExponent(value.number, static_cast<bignum::Notation>(output_base_)));
  printer_.PrintNumber(value.number, output_base_);
}

void Calculator::PrintLine(const Value& value) {
  Print(value);
  printer_.PrintText("\n");
}

void Calculator::PrintBytes(const Value& value) { printer_.PrintText(BytesOf(value)); }

void Calculator::PrintAll() {
  for (size_t i = stack_.size(); i-- > 0;) PrintLine(stack_[i]);
  for (size_t name = 0; traditional_ && name < registers_.size(); ++name) {
    if (registers_[name].empty()) continue;
    printer_.PrintText(Concat(names_.Describe(name), ": "));
    PrintLine(Load(name));
  }
}

}  // namespace pwb::dc
