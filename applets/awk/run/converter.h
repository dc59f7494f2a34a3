// Reads any operand as a number, as text or as a truth, and compares two of them.
#pragma once

#include <array>

#include "applets/awk/base/settings.h"
#include "applets/awk/data/number.h"
#include "applets/awk/data/value.h"
#include "applets/awk/io/record.h"

namespace pwb::awk {

enum class Order : int8_t { kLess = -1, kEqual = 0, kGreater = 1, kUnordered = 2 };

// All of these throw an Error if given an array.
class Converter {
 public:
  Converter(Record& record, NumberFormat& conversion_format, const Settings& settings);

  double Number(const Value& value) {
    return value.is_number() ? value.number() : NumberOfOther(value);
  }
  double NumberOfField(size_t index);
  // Whether `value` is a number, or input that looks like one; if so, sets `number`.
  bool IsNumeric(const Value& value, double& number);
  bool ComparesAsNumber(const Value& value);

  // The text of a number lasts for the next kRecentCount - 1 conversions.
  Text String(const Value& value) { return String(value, conversion_format_); }
  Text String(const Value& value, NumberFormat& format) {
    if (value.has_string()) return value.text();
    if (value.is_field() && record_.Stored(value.field()) == nullptr)
      return record_.Input(value.field());
    return StringOfOther(value, format);
  }
  void Append(const Value& value, Buffer& out) {
    if (value.is_number()) return conversion_format_.Append(value.number(), out);
    out.Append(String(value));
  }

  // What can be stored: a field is copied. Only Share accepts an array.
  [[gnu::always_inline]] Value Share(const Value& value) {
    if (value.is_field()) [[unlikely]]
      return record_.Copy(value.field());
    return value;
  }
  [[gnu::always_inline]] Value Copy(const Value& value) {
    if (value.is_array()) [[unlikely]]
      RefuseArray();
    return Share(value);
  }
  // A string with the text of `value`, shared if it can be.
  Value AsString(const Value& value);

  // Sets `result` to a string of `part`, which lies in the text of `whole`.
  [[gnu::always_inline]] void SetToPart(Value& result, const Value& whole, Text part) {
    if (awk::String::IsLong(part.size())) [[unlikely]]
      return SetToLongPart(result, whole, part);
    result.SetText(part);
  }

  // The results of mkbool. No tag is free for them, so they are two strings that compare as numbers
  // and are known by their addresses.
  const Value& Boolean(bool truth) const { return booleans_[truth ? 1 : 0]; }
  bool IsBoolean(const Value& value) const {
    return value.Is(booleans_[0]) || value.Is(booleans_[1]);
  }

  bool IsTrue(const Value& value);
  bool Equal(const Value& a, const Value& b);
  Order Compare(const Value& a, const Value& b);
  int CompareStrings(Text a, Text b) const {
    return ignores_case_ ? CompareFolded(a, b) : CompareText(a, b);
  }

  // The value that a field has of its own, if it does; otherwise `value`.
  const Value& Resolve(const Value& value) {
    const Value* const stored = value.is_field() ? record_.Stored(value.field()) : nullptr;
    return stored != nullptr ? *stored : value;
  }

  const Settings& settings() const { return settings_; }
  bool ignores_case() const { return ignores_case_; }
  void set_ignores_case(bool ignores) { ignores_case_ = ignores; }

  // The number of a field. Those too high to exist are all the same.
  size_t FieldIndex(const Value& value) {
    const double index = value.number();
    return index >= 0 && index < UINT32_MAX ? static_cast<uint32_t>(index)
                                            : FieldIndexOfOther(value);
  }

  [[noreturn]] static void RefuseArray();

 private:
  // It must exceed the number of texts that any one instruction holds at once.
  static constexpr size_t kRecentCount = 8;

  bool LooksNumeric(const Value& resolved, double& number);
  double NumberOfOther(const Value& value);
  size_t FieldIndexOfOther(const Value& value);
  Text StringOfOther(const Value& value, NumberFormat& format);
  void SetToLongPart(Value& result, const Value& whole, Text part);
  bool ComparesAsNumbers(const Value& a, const Value& b, double& x, double& y);
  int CompareFolded(Text a, Text b) const;

  Record& record_;
  NumberFormat& conversion_format_;
  const Settings& settings_;
  NumberScanner scan_;
  bool ignores_case_ = false;
  Buffer digits_;
  std::array<Value, kRecentCount> recent_;
  size_t recent_index_ = 0;
  std::array<Value, 2> booleans_ = {Value::Of("0", Value::kInput), Value::Of("1", Value::kInput)};
};

}  // namespace pwb::awk
