// The stack, the registers and the parameters, and the commands that work on them alone.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "applets/dc/value.h"
#include "core/base/sparse_array.h"
#include "core/cli/number_printer.h"

namespace pwb::dc {

// A command that fails throws an Error. Arithmetic then leaves its operands on the stack.
class Calculator {
 public:
  using Warn = std::function<void(std::string_view)>;

  Calculator(Writer& out, bool traditional, Warn warn);

  // `text` is what the command was scanned from.
  void Perform(Command& command, const std::string& text);

  void Push(Value value) { stack_.push_back(std::move(value)); }
  Value Pop();
  // Pops a whole number. None for a string.
  std::optional<int64_t> PopInteger();
  // Pops two numbers, and says how the top one compares with the other.
  Command::Outcome PopComparison();
  const Value& Load(uint8_t name) const;

 private:
  using Decimal = bignum::Decimal;

  // One level of a register's stack.
  struct Level {
    Value value;
    std::unique_ptr<SparseArray<Value>> array{};
  };

  void PerformRare(const Command& command);
  void PerformExtension(const Command& command);
  Value& Top();
  // The top `count` values, which must be numbers; the top one is last.
  std::span<Value> Numbers(size_t count);
  template <typename Operation>
  void Combine(Operation operation);
  void ReadNumber(Command& command, std::string_view text) const;
  Level& TopLevel(uint8_t name);
  void PopRegister(uint8_t name);
  uint64_t PopIndex();
  void StoreElement(uint8_t name);
  void LoadElement(uint8_t name);
  void DivideWithRemainder();
  void PowerModulo();
  void CallNamedFunction();
  void Rotate();
  void SetParameter(char code);
  void Print(const Value& value);
  void PrintAll();
  int reading() const { return clamps_digits_ ? -input_base_ : input_base_; }

  std::vector<Value> stack_;
  std::array<std::vector<Level>, 256> registers_;
  const Value zero_;
  int64_t scale_ = 0;
  int input_base_ = 10;
  int64_t output_base_ = 10;
  bool clamps_digits_ = false;
  bool traditional_;
  NumberPrinter printer_;
  Warn warn_;
};

}  // namespace pwb::dc
