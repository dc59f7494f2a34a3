// The stack, the registers and the parameters, and the commands that work on them alone.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "applets/dc/settings.h"
#include "applets/dc/value.h"
#include "core/base/sparse_array.h"
#include "core/cli/number_printer.h"

namespace pwb::dc {

// A command that fails throws an Error. Arithmetic then leaves its operands on the stack.
class Calculator {
 public:
  using Decimal = bignum::Decimal;
  using Warn = std::function<void(std::string_view)>;

  Calculator(const Settings& settings, Writer& out, Warn warn);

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

  // Registers
  const Value& Load(uint8_t name) const;
  void Store(uint8_t name);
  void PushRegister(uint8_t name);
  void PopRegister(uint8_t name);
  void LoadElement(uint8_t name);
  void StoreElement(uint8_t name);
  void CopyArray(uint8_t from, uint8_t to);

  // Parameters. The setters pop their value.
  int64_t scale() const { return scale_; }
  int input_base() const { return reading_.base; }
  int64_t output_base() const { return output_base_; }
  void SetScale();
  void SetInputBase();
  void SetOutputBase();
  void SetLineWidth();
  void ClampDigits() { reading_.clamps_digits = true; }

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
  };

  // The top `count` values, which must be numbers; the top one is last.
  std::span<Value> Numbers(size_t count);
  template <typename Operation>
  void Combine(Operation operation);
  void ReadNumber(Command& command, std::string_view text) const;
  Level& TopLevel(uint8_t name);
  uint64_t PopIndex();

  std::vector<Value> stack_;
  std::array<std::vector<Level>, 256> registers_;
  const Value zero_;
  int64_t scale_ = 0;
  Reading reading_{.base = 10};
  int64_t output_base_ = 10;
  bool traditional_;
  NumberPrinter printer_;
  Warn warn_;
};

}  // namespace pwb::dc
