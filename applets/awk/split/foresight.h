// The conditions whose truth is the same for all the records that are left in the present file.
//
// Programs keep their special cases behind such conditions: `NR == 1` for a header, `NR == FNR` for
// the first of two files. What they rule out need not be safe to split. The answers hold as long as
// the rules assign no special variable and have no getline, and otherwise nothing is split.
#pragma once

#include <optional>

#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

class Foresight {
 public:
  // Throws an Obstacle if the program has made NR or FNR anything but a count.
  Foresight(Registers& registers, Converter& converter);

  // For a single comparison. A known answer holds too if NR and FNR start again from their present
  // values, so a worker needs no record's true number for it.
  std::optional<bool> TruthOf(const Node& condition) const;
  // A guess, from the counts so far: whether an array has too many keys for a chunk to repeat them.
  bool ExpectsFewRepeats(uint32_t variable) const;

 private:
  std::optional<Order> OrderOf(const Node& left, const Node& right) const;
  std::optional<Value> FixedValue(const Node& node) const;

  Registers& registers_;
  Converter& converter_;
};

// A set of the ways in which two values may compare.
class Orders {
 public:
  Orders() = default;
  // Those for which a comparison holds. It is empty for any other kind of node.
  static Orders Satisfying(Kind comparison);

  bool empty() const { return bits_ == 0; }
  bool Has(Order order) const { return (bits_ & Bit(order)) != 0; }
  // For the same test with its operands exchanged.
  Orders Mirrored() const;
  Orders Complement() const { return Orders(static_cast<uint8_t>(~bits_)); }
  friend bool operator==(Orders, Orders) = default;

 private:
  explicit Orders(uint8_t bits) : bits_(bits) {}
  static constexpr uint8_t Bit(Order order) { return 1U << (static_cast<int>(order) + 1); }

  uint8_t bits_ = 0;
};

}  // namespace pwb::awk
