// The stack, the registers and the parameters, and the commands that work on them alone.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/dc/settings.h"
#include "applets/dc/value.h"
#include "core/base/sparse_array.h"
#include "core/bignum/random.h"
#include "core/cli/number_printer.h"

namespace pwb::dc {

// A command that fails throws an Error. Arithmetic then leaves its operands on the stack.
class Calculator {
 public:
  using Decimal = bignum::Decimal;
  using Warn = std::function<void(std::string_view)>;

  Calculator(const Settings& settings, const RegisterNames& names, Writer& out, Warn warn);

  // The stack
  void Push(const Value& value) { stack_.push_back(value); }
  void Push(Value&& value) { stack_.push_back(std::move(value)); }
  // `text` is what the command was scanned from.
  void PushNumber(Command& number, std::string_view text);
  Value& Top();
  Value Pop();
  // Pops a whole number. None for a string.
  std::optional<int64_t> PopInteger();
  // Pops two numbers, and says how the top one compares with the other.
  Command::Outcome PopComparison();
  void Swap();
  void Rotate();
  void Clear() { stack_.clear(); }
  int64_t depth() const { return std::ssize(stack_); }

  // Arithmetic
  void Sum();
  void Difference();
  void Product();
  void Quotient();
  void Modulus();
  void DivideWithRemainder();
  void Power();
  void PowerModulo();
  void SquareRoot();
  void CallLibrary();
  void Length();
  void Character();

  // Registers. There must be room for each name that the scanner has met.
  void MakeRoomForRegisters() { registers_.resize(names_.count()); }
  const Value& Load(Register name) const;
  void Store(Register name);
  void PushRegister(Register name);
  void PopRegister(Register name);
  void LoadElement(Register name);
  void StoreElement(Register name);
  void CopyArray(Register from, Register to);

  // Parameters. The setters pop their value.
  int64_t scale() const { return scale_; }
  int input_base() const { return reading_.base; }
  int64_t output_base() const { return output_base_; }
  void SetScale();
  void SetInputBase();
  void SetOutputBase();
  void SetLineWidth();
  void ClampDigits() { reading_.clamps_digits = true; }

  // From the BSD dc
  void PushWhole(uint64_t value);
  void PushTruth(bool holds);
  void Drop();
  void Negate();
  void Magnitude();
  void Truncate();
  void SetPlaces();
  void ShiftLeft();
  void ShiftRight();
  void Not();
  void And();
  void Or();
  void IsString(bool wanted);
  void RegisterDepth(Register name);
  void ArrayLength(Register name);
  void PushLineLength();
  void Draw();
  void DrawBelow();
  void PushSeed();
  void SetSeed();

  // Output
  void Print(const Value& value);
  void PrintLine(const Value& value);
  void PrintBytes(const Value& value);
  void PrintAll();

 private:
  // One level of a register's stack.
  struct Level {
    Value value;
    std::unique_ptr<SparseArray<Value>> array{};
    bool was_pushed = false;  // By `S`. Otherwise it was made when first written.
  };

  // The top `count` values, which must be numbers; the top one is last.
  [[gnu::always_inline]] std::span<Value> Numbers(size_t count) {
    if (stack_.size() < count) Fail("stack empty");
    const std::span<Value> values = std::span(stack_).last(count);
    for (const Value& value : values) {
      if (value.string) Fail("non-numeric value");
    }
    return values;
  }
  [[noreturn]] static void Fail(const char* message);
  template <typename Operation>
  void Combine(Operation operation);
  // Like Combine, for what is too rare to be worth inlining.
  void Replace(Decimal (*operation)(const Decimal&));
  void Replace(Decimal (*operation)(const Decimal&, const Decimal&));
  bignum::Random& Generator();
  Decimal ReadDigits(std::string_view text) const;
  [[gnu::cold]] Decimal ReadWithExponent(std::string_view text) const;
  void ReadNumber(Command& command, std::string_view text) const;
  Level& TopLevel(Register name);
  uint64_t PopIndex();

  std::vector<Value> stack_;
  const RegisterNames& names_;
  std::vector<std::vector<Level>> registers_;
  const Value zero_;
  int64_t scale_ = 0;
  Reading reading_{.base = 10};
  int64_t output_base_ = 10;
  bool traditional_;
  bool is_bsd_;
  std::optional<bignum::Random> random_;  // Made when it is first needed.
  NumberPrinter printer_;
  Warn warn_;
};

}  // namespace pwb::dc
