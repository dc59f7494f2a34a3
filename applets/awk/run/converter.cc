#include "applets/awk/run/converter.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

// In the manuals, a string that is not wholly a number counts as 0.
ScannedNumber ScanWholeNumber(Text text) {
  const ScannedNumber scanned = ScanNumber(text);
  return scanned.is_whole_text ? scanned : ScannedNumber{0, false};
}

bool Holds(Text whole, Text part) {
  return std::less_equal<>()(whole.data(), part.data()) &&
         std::less<>()(part.data(), whole.data() + whole.size());
}

NumberScanner ScannerFor(const Settings& settings) {
  if (settings.non_decimal_data) return ScanNumberInAnyBase;
  if (settings.traditional) return ScanWholeNumber;
  return settings.posix ? ScanDecimalOrHexadecimal : ScanNumber;
}

}  // namespace

Converter::Converter(Record& record, NumberFormat& conversion_format, const Settings& settings)
    : record_(record),
      conversion_format_(conversion_format),
      settings_(settings),
      scan_(ScannerFor(settings)) {}

void Converter::RefuseArray() { throw Error("attempt to use an array as a scalar"); }

double Converter::NumberOfField(size_t index) {
  if (const Value* const stored = record_.Stored(index)) return Number(*stored);
  return scan_(record_.Input(index)).value;
}

double Converter::NumberOfOther(const Value& value) {
  if (value.has_string())
    return value.string().IsNumeric(scan_) ? value.string().number() : scan_(value.text()).value;
  if (value.is_field()) return NumberOfField(value.field());
  if (value.is_array()) RefuseArray();
  return 0;
}

size_t Converter::FieldIndexOfOther(const Value& value) {
  const double number = Number(value);
  if (number <= -1 || std::isnan(number))
    throw Error(Concat("attempt to use field ", std::string_view(String(Value(number)))));
  return static_cast<size_t>(std::min<int64_t>(ToClampedInteger(number), UINT32_MAX));
}

inline bool Converter::LooksNumeric(const Value& resolved, double& number) {
  if (resolved.is_number()) {
    number = resolved.number();
    return true;
  }
  if (resolved.is_field()) {
    const ScannedNumber scanned = scan_(record_.Input(resolved.field()));
    number = scanned.value;
    return scanned.is_whole_text;
  }
  const bool may_be_numeric = resolved.tag() == Value::kInput || resolved.tag() == Value::kIndex;
  if (may_be_numeric && resolved.string().IsNumeric(scan_)) {
    number = resolved.string().number();
    return true;
  }
  number = 0;
  return resolved.is_unset();
}

bool Converter::IsNumeric(const Value& value, double& number) {
  const Value& resolved = Resolve(value);
  return resolved.tag() != Value::kIndex && LooksNumeric(resolved, number);
}

bool Converter::ComparesAsNumber(const Value& value) {
  double ignored = 0;
  return LooksNumeric(Resolve(value), ignored);
}

Text Converter::StringOfOther(const Value& value, NumberFormat& format) {
  if (value.is_field()) return String(Resolve(value), format);
  if (value.is_array()) RefuseArray();
  if (!value.is_number()) return {};
  digits_.Clear();
  format.Append(value.number(), digits_);
  recent_index_ = (recent_index_ + 1) % kRecentCount;
  recent_[recent_index_] = Value::Of(digits_.text());
  return recent_[recent_index_].text();
}

Value Converter::AsString(const Value& value) {
  Value copy = Copy(value);
  return copy.has_string() ? std::move(copy) : Value::Of(String(copy));
}

// A field may have a value of its own, and still be read from the input.
[[gnu::noinline]] void Converter::SetToLongPart(Value& result, const Value& whole, Text part) {
  const Value& held = Resolve(whole);
  const bool may_share = settings_.fast_paths && held.has_string() && Holds(held.text(), part);
  result = may_share ? Value(held.string().Part(part), Value::kString) : Value::Of(part);
}

bool Converter::IsTrue(const Value& value) {
  double number = 0;
  return IsNumeric(value, number) ? number != 0 : !String(value).empty();
}

// In the manuals, that is so just if either is a number.
inline bool Converter::ComparesAsNumbers(const Value& a, const Value& b, double& x, double& y) {
  if (settings_.traditional) [[unlikely]] {
    x = Number(a);
    y = Number(b);
    return Resolve(a).is_number() || Resolve(b).is_number();
  }
  return b.tag() != Value::kString && LooksNumeric(Resolve(a), x) && LooksNumeric(Resolve(b), y);
}

bool Converter::Equal(const Value& a, const Value& b) {
  if (double x = 0, y = 0; ComparesAsNumbers(a, b, x, y)) return x == y;
  const Text left = String(a);
  const Text right = String(b);
  return ignores_case_ ? CompareFolded(left, right) == 0 : SameText(left, right);
}

Order Converter::Compare(const Value& a, const Value& b) {
  double x = 0;
  double y = 0;
  if (!ComparesAsNumbers(a, b, x, y)) {
    const Text left = String(a);
    const int difference = CompareStrings(left, String(b));
    return static_cast<Order>(static_cast<int>(difference > 0) - static_cast<int>(difference < 0));
  }
  if (std::isunordered(x, y)) return Order::kUnordered;
  return static_cast<Order>(static_cast<int>(x > y) - static_cast<int>(x < y));
}

int Converter::CompareFolded(Text a, Text b) const {
  const auto take_folded = [this](Text& text) {
    const DecodedChar c = DecodeChar(text, settings_.utf8);
    text = text.From(c.size);
    return static_cast<int>(c.code < 0x80 || settings_.utf8 ? LowerCaseOf(c.code) : c.code);
  };
  while (!a.empty() && !b.empty()) {
    if (const int difference = take_folded(a) - take_folded(b); difference != 0) return difference;
  }
  return static_cast<int>(!a.empty()) - static_cast<int>(!b.empty());
}

}  // namespace pwb::awk
