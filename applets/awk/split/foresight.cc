#include "applets/awk/split/foresight.h"

#include "applets/awk/data/long_integer.h"
#include "applets/awk/split/obstacle.h"
#include "applets/awk/syntax/specials.h"

namespace pwb::awk {
namespace {

bool IsVariable(const Node& node, uint32_t variable) {
  return node.kind == Kind::kVariable && node.index == variable;
}

bool IsRecordCounter(const Node& node) { return IsVariable(node, kNR) || IsVariable(node, kFNR); }

// Adding to it in any number of steps is then exact.
bool IsCount(const Value& value) {
  int64_t count = 0;
  return ToExactInteger(value.number(), count) && count >= 0 && value.number() < kExactLimit / 2;
}

}  // namespace

Foresight::Foresight(Registers& registers, Converter& converter)
    : registers_(registers), converter_(converter) {
  if (!IsCount(registers[kNR]) || !IsCount(registers[kFNR]))
    throw Obstacle("NR or FNR is not a count");
}

std::optional<bool> Foresight::TruthOf(const Node& condition) const {
  const Orders wanted = Orders::Satisfying(condition.kind);
  if (wanted.empty()) return std::nullopt;
  if (const std::optional<Order> order = OrderOf(condition[0], condition[1]))
    return wanted.Has(*order);
  if (const std::optional<Order> order = OrderOf(condition[1], condition[0]))
    return wanted.Mirrored().Has(*order);
  return std::nullopt;
}

// By the first records, one element in seven has been counted again in the race `groupby`, whose
// counts go faster one by one, and one in four in `wordcount`, whose counts do not.
bool Foresight::ExpectsFewRepeats(uint32_t variable) const {
  constexpr size_t kLeastSample = 200;
  constexpr size_t kLargestSample = 100'000;
  const Value& counts = registers_[variable];
  const size_t size = counts.is_array() ? counts.array().size() : 0;
  if (size < kLeastSample || size > kLargestSample) return size > kLargestSample;
  size_t repeated = 0;
  counts.array().ForEach(
      [&](KeyTable::Key, const Value& count) { repeated += count.number() > 1 ? 1 : 0; });
  return 5 * repeated < size;
}

std::optional<Order> Foresight::OrderOf(const Node& left, const Node& right) const {
  if (IsRecordCounter(left)) {
    const Value& counter = registers_[left.index];
    if (IsRecordCounter(right)) return converter_.Compare(counter, registers_[right.index]);
    const bool is_passed = right.kind == Kind::kNumber && right.number <= counter.number();
    return is_passed ? std::optional(Order::kGreater) : std::nullopt;
  }
  const std::optional<Value> first = FixedValue(left);
  const std::optional<Value> second = FixedValue(right);
  if (!first || !second || converter_.settings().exact_integers) return std::nullopt;
  return converter_.Compare(*first, *second);
}

// Of a constant, or of what tells the files apart.
std::optional<Value> Foresight::FixedValue(const Node& node) const {
  if (node.kind == Kind::kNumber) return Value(node.number);
  if (node.kind == Kind::kString) return Value::Of(node.text);
  if (IsVariable(node, kFILENAME) || IsVariable(node, kARGIND)) return registers_[node.index];
  if (node.kind != Kind::kElement || !IsVariable(node[0], kARGV)) return std::nullopt;
  int64_t index = 0;
  if (node[1].kind != Kind::kNumber || !ToExactInteger(node[1].number, index)) return std::nullopt;
  const Value* const argument = registers_.ArrayIn(registers_[kARGV]).Find(index);
  if (argument == nullptr || argument->is_array()) return std::nullopt;
  return *argument;
}

Orders Orders::Satisfying(Kind comparison) {
  switch (comparison) {
    case Kind::kLess: return Orders(Bit(Order::kLess));
    case Kind::kLessEqual: return Orders(Bit(Order::kLess) | Bit(Order::kEqual));
    case Kind::kGreater: return Orders(Bit(Order::kGreater));
    case Kind::kGreaterEqual: return Orders(Bit(Order::kGreater) | Bit(Order::kEqual));
    case Kind::kEqual: return Orders(Bit(Order::kEqual));
    case Kind::kNotEqual: return Orders(Bit(Order::kEqual)).Complement();
    default: return {};
  }
}

Orders Orders::Mirrored() const {
  if (Has(Order::kLess) == Has(Order::kGreater)) return *this;
  return Orders(bits_ ^ (Bit(Order::kLess) | Bit(Order::kGreater)));
}

}  // namespace pwb::awk
