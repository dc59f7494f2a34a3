#include "applets/awk/run/columns.h"

#include <string>
#include <utility>

#include "applets/awk/io/csv_output.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk {
namespace {

// The names that there are show a wrong separator, case or blank at a glance.
[[noreturn, gnu::cold, gnu::noinline]] void RefuseColumn(std::string_view name,
                                                         const Array& numbers) {
  constexpr size_t kLongestList = 80;  // A line of a terminal.
  std::string known;
  for (const Value& key : numbers.Keys()) {
    if (numbers.FindKey(key)->is_unset()) continue;
    Append(known, known.empty() ? "" : ", ");
    if (known.size() > kLongestList) {
      known += "...";
      break;
    }
    Append(known, '\'', std::string_view(Array::Subscript(key).text()), '\'');
  }
  throw Error(
      Concat("the header has no column '", name, "'; it has ", known.empty() ? "none" : known));
}

}  // namespace

void Columns::Name(Text header) {
  Fields fields;
  record_.splitter().Split(header, Splitter::kAll, fields);
  Array& numbers = registers_.ArrayIn(registers_[kFI]);
  numbers.Clear();
  for (Value* const remembered : std::exchange(remembered_, {})) *remembered = Value();
  for (size_t i = 0; i < fields.count; ++i) {
    Value& number = numbers.At(fields[i]);
    if (number.is_unset()) number.SetNumber(static_cast<double>(i + 1));
  }
}

const Value& Columns::NumberOf(const Value& name) {
  const Text text = converter_.String(name);
  const Array& numbers = registers_.ArrayIn(registers_[kFI]);
  const Value* const number = numbers.Find(text);
  if (number == nullptr || number->is_unset()) RefuseColumn(text, numbers);
  return *number;
}

void Columns::Remember(const Value& name, Value& number) {
  number = NumberOf(name);
  remembered_.push_back(&number);
}

Text Columns::Quote(std::span<Value* const> values) {
  if (values.empty()) return record_.AsCsv();
  const Text separator = record_.output_separator();
  if (converter_.settings().fast_paths) {
    row_.Clear();
    row_.Append(converter_.String(*values[0], formats_.output));
    for (const Value* const value : values.subspan(1)) {
      row_.Append(separator);
      row_.Append(converter_.String(*value, formats_.output));
    }
    if (IsPlainCsvRow(row_.text(), values.size(), separator)) return row_.text();
  }
  CsvRow row(row_, separator);
  for (const Value* const value : values) row.Add(converter_.String(*value, formats_.output));
  return row.Finish();
}

}  // namespace pwb::awk
