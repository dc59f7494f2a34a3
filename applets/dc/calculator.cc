#include "applets/dc/calculator.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bignum/integer_functions.h"
#include "core/bignum/limits.h"
#include "core/bignum/named_functions.h"
#include "core/bignum/radix.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::dc {
namespace {

using bignum::Decimal;

[[noreturn]] void Fail(const char* message) { throw Error(message); }

// The length counts the backslash.
NumberPrinter::Style StyleFromEnvironment() {
  return {std::max<int64_t>(LineLengthFromEnvironment("DC_LINE_LENGTH", 2) - 1, 0)};
}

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

std::string DescribeRegister(uint8_t name) {
  return DescribeChar(std::string(1, static_cast<char>(name)));
}

}  // namespace

Calculator::Calculator(Writer& out, bool traditional, Warn warn)
    : traditional_(traditional), printer_(out, StyleFromEnvironment()), warn_(std::move(warn)) {}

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

std::span<Value> Calculator::Numbers(size_t count) {
  if (stack_.size() < count) Fail("stack empty");
  const std::span<Value> values = std::span(stack_).last(count);
  for (const Value& value : values) {
    if (value.string) Fail("non-numeric value");
  }
  return values;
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

const Value& Calculator::Load(uint8_t name) const {
  return registers_[name].empty() ? zero_ : registers_[name].back().value;
}

Calculator::Level& Calculator::TopLevel(uint8_t name) {
  return registers_[name].empty() ? registers_[name].emplace_back() : registers_[name].back();
}

void Calculator::Perform(Command& command, const std::string& text) {
  using Operand = const Decimal&;
  switch (command.code) {
    case Command::kNumber:
      if (command.reading != reading()) ReadNumber(command, text);
      return stack_.push_back(command.literal);
    case Command::kString: return stack_.push_back(command.literal);
    case '+': return Combine([](Operand a, Operand b) { return a + b; });
    case '-': return Combine([](Operand a, Operand b) { return a - b; });
    case '*': return Combine([this](Operand a, Operand b) { return Multiply(a, b, scale_); });
    case '/': return Combine([this](Operand a, Operand b) { return Divide(a, b, scale_); });
    case '%': return Combine([this](Operand a, Operand b) { return Remainder(a, b, scale_); });
    case 'd': return stack_.push_back(Top());
    case 'l': return stack_.push_back(Load(command.name));
    case 's': {
      Value& value = Top();
      TopLevel(command.name).value = std::move(value);
      return stack_.pop_back();
    }
    case 'r':
      if (stack_.size() > 1) std::swap(stack_.back(), stack_[stack_.size() - 2]);
      return;
    default: return PerformRare(command);
  }
}

// The commands whose own work outweighs a second dispatch.
void Calculator::PerformRare(const Command& command) {
  switch (command.code) {
    case '~': return DivideWithRemainder();
    case '|': return PowerModulo();
    case '^':
      return Combine([this](const Decimal& base, const Decimal& exponent) {
        if (!exponent.IsWhole()) warn_("non-zero scale in exponent");
        return Power(base, exponent, scale_);
      });
    case 'v': Numbers(1); return Push({SquareRoot(Pop().number, scale_)});
    case 'p': Print(Top()); return printer_.PrintText("\n");
    case 'n': return Print(Pop());
    case 'P': return printer_.PrintText(BytesOf(Pop()));
    case 'f': return PrintAll();
    case 'c': return stack_.clear();
    case 'R': return Rotate();
    case 'z': return Push({std::ssize(stack_)});
    case 'Z': return Push({LengthOf(Pop())});
    case 'X': return Push({Pop().number.scale()});
    case 'a': return Push(StringValue(FirstCharacterOf(Pop())));
    case 'K': return Push({scale_});
    case 'I': return Push({input_base_});
    case 'O': return Push({output_base_});
    case 'k':
    case 'i':
    case 'o': return SetParameter(command.code);
    case 'S': return registers_[command.name].push_back({Pop()});
    case 'L': return PopRegister(command.name);
    case ':': return StoreElement(command.name);
    case ';': return LoadElement(command.name);
    case Command::kExtension: return PerformExtension(command);
    default: throw Error(command.literal.string->text);
  }
}

// What `bc -c` needs, to give the results of bc.
void Calculator::PerformExtension(const Command& command) {
  switch (command.detail) {
    case 'd': clamps_digits_ = true; return;
    case 'f': return CallNamedFunction();
    case 'n': return Push({Pop().number.Length()});
    case 'w':
      return printer_.set_style({.line_width = PopInteger().value_or(0), .splits_text = true});
    default: {
      const SparseArray<Value>* array = TopLevel(command.name).array.get();
      Level copy;
      if (array != nullptr) copy.array = std::make_unique<SparseArray<Value>>(*array);
      registers_[*command.second].push_back(std::move(copy));
    }
  }
}

void Calculator::ReadNumber(Command& command, std::string_view text) const {
  std::string digits(text.substr(command.begin, command.end - command.begin));
  const bool is_negative = digits.starts_with('_');
  std::erase_if(digits, [](char c) { return !IsAlnum(c) && c != '.'; });
  const Decimal number = bignum::ParseNumber(
      clamps_digits_ ? bignum::ClampDigits(digits, input_base_) : digits, input_base_);
  command.literal.number = is_negative ? -number : number;
  command.reading = reading();
}

void Calculator::PopRegister(uint8_t name) {
  std::vector<Level>& levels = registers_[name];
  if (levels.empty()) throw Error(Concat("stack register ", DescribeRegister(name), " is empty"));
  Push(std::move(levels.back().value));
  levels.pop_back();
}

uint64_t Calculator::PopIndex() {
  const int64_t index = PopInteger().value_or(-1);
  if (index < 0 || index == INT64_MAX) Fail("array index must be a nonnegative integer");
  return index;
}

void Calculator::StoreElement(uint8_t name) {
  if (stack_.size() < 2) Fail("stack empty");
  std::swap(stack_.back(), stack_[stack_.size() - 2]);
  Value value = Pop();
  const uint64_t index = PopIndex();
  std::unique_ptr<SparseArray<Value>>& array = TopLevel(name).array;
  if (!array) array = std::make_unique<SparseArray<Value>>();
  (*array)[index] = std::move(value);
}

void Calculator::LoadElement(uint8_t name) {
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

void Calculator::CallNamedFunction() {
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
      std::span(stack_).last(std::min(std::abs(count), std::ssize(stack_)));
  if (!values.empty())
    std::rotate(values.begin(), count > 0 ? values.begin() + 1 : values.end() - 1, values.end());
}

void Calculator::SetParameter(char code) {
  const int64_t value = PopInteger().value_or(-1);
  if (code == 'k') {
    if (value < 0 || value > bignum::kMaxDigits)
      throw Error(Concat("scale must be a number from 0 to ", bignum::kMaxDigits));
    scale_ = value;
  } else if (code == 'i') {
    if (value < 2 || value > 16) Fail("input base must be a number from 2 to 16");
    input_base_ = static_cast<int>(value);
  } else {
    if (value == 0 || value == -1 || std::abs(value) > bignum::kMaxBase)
      Fail("output base must be a number of up to 18 digits, and not 0 or -1");
    output_base_ = value;
  }
}

void Calculator::Print(const Value& value) {
  if (value.string) return printer_.PrintText(value.string->text);
  printer_.PrintNumber(value.number, output_base_);
}

void Calculator::PrintAll() {
  for (size_t i = stack_.size(); i-- > 0;) {
    Print(stack_[i]);
    printer_.PrintText("\n");
  }
  for (size_t name = 0; traditional_ && name < registers_.size(); ++name) {
    if (registers_[name].empty()) continue;
    printer_.PrintText(Concat(DescribeRegister(name), ": "));
    Print(Load(name));
    printer_.PrintText("\n");
  }
}

}  // namespace pwb::dc
