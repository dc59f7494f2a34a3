#include "applets/awk/io/record.h"

#include <algorithm>

#include "applets/awk/io/csv_output.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk {

void Record::Detach() {
  if (owner_.is_unset()) owner_ = Value::Of(source_, Value::kInput);
  has_values_ = true;
  if (fields_.base == source_.data()) fields_.base = owner_.text().data();
  source_ = owner_.text();
}

// A program that reaches past the first few fields is probably walking them all. Each split starts
// afresh, so this also bounds how often one record can be split.
Text Record::SplitFor(size_t index) {
  constexpr size_t kFewFields = 16;
  if (fields_.complete) return {};
  if (index > reach_) reach_ = index > kFewFields ? Splitter::kAll : index;
  splitter_.Split(source_, reach_, fields_);
  return index <= fields_.count ? fields_[index - 1] : Text();
}

const Value* Record::FindEdited(size_t index) {
  if (index == 0) {
    if (rebuilt_.is_unset()) Rebuild();
    return &rebuilt_;
  }
  const bool stored = index <= assigned_.size() && !assigned_[index - 1].is_absent();
  return stored ? &assigned_[index - 1] : nullptr;
}

Value Record::Copy(size_t index) {
  if (const Value* const stored = Stored(index)) return *stored;
  if (index != 0) return Value::Of(Input(index), Value::kInput);
  owner_ = Value::Of(source_, Value::kInput);
  has_values_ = true;
  return owner_;
}

const Value& Record::KeepInput(size_t index) {
  if (!has_values_) Copy(0);
  if (index == 0) return owner_;
  if (index > kept_.size()) kept_.resize(index);
  if (kept_[index - 1].is_unset()) kept_[index - 1] = Copy(index);
  return kept_[index - 1];
}

bool Record::IsUnassigned(size_t index) {
  if (index == 0) return source_.data() == Text().data() && !edited_;
  return index > FieldCount() || (index > fields_.count && Stored(index) == nullptr);
}

void Record::Assign(size_t index, Value value) {
  if (index > 0) {
    StartEditing();
    if (index > assigned_.size()) SetFieldCount(index);
    assigned_[index - 1] = std::move(value);
    return;
  }
  Value scalar = Value::Absent();
  if (!value.has_string()) {
    scalar = value;
    joined_.Clear();
    if (value.is_number()) conversion_format_.Append(value.number(), joined_);
    value = Value::Of(joined_.text());
  }
  Borrow(value.text(), value.string().KnownAscii());
  owner_ = std::move(value);
  scalar_ = std::move(scalar);
  has_values_ = true;
}

void Record::SetFieldCount(size_t count) {
  StartEditing();
  if (count > std::max(kMostAssignedFields, assigned_.size()))
    throw Error(ErrorKind::kLimit,
                Concat("attempt to make a record of more than ", kMostAssignedFields, " fields"));
  assigned_.resize(count, Value::Absent());
  if (count < kept_.size()) kept_.resize(count);
  fields_.count = std::min(fields_.count, count);
}

void Record::SetSplitter(Splitter splitter) {
  if (!fields_.complete) splitter_.Split(source_, Splitter::kAll, fields_);
  splitter_ = std::move(splitter);
}

void Record::SetOutputSeparator(Text separator) {
  if (edited_ && rebuilt_.is_unset()) Rebuild();
  output_separator_ = Value::Of(separator);
}

void Record::StartEditing() {
  rebuilt_ = Value();
  if (edited_) return;
  assigned_.resize(FieldCount(), Value::Absent());
  edited_ = has_values_ = true;
  ascii_ = Answer::kNo;
}

// Room for the input fields and all separators is taken at once; each value makes more.
void Record::Rebuild() {
  PWB_CHECK(edited_ && fields_.complete);
  const Text separator = output_separator_.text();
  const size_t count = assigned_.size();
  const size_t room = source_.size() + count * separator.size();
  joined_.Clear();
  char* out = joined_.Reserve(room);
  for (size_t i = 0; i < count; ++i) {
    if (i > 0) out = CopyBlocks(separator, out);
    const Value& value = assigned_[i];
    if (value.is_absent()) {
      if (i < fields_.count) out = CopyBlocks(fields_[i], out);
      continue;
    }
    joined_.Commit(out);
    if (value.is_number()) conversion_format_.Append(value.number(), joined_);
    if (value.has_string()) joined_.Append(value.text());
    out = joined_.Reserve(room);
  }
  joined_.Commit(out);
  if (quotes_ && !(fast_paths_ && IsPlainCsvRow(joined_.text(), count, separator))) JoinQuoted();
  rebuilt_ = Value::Of(joined_.text());
}

// A record that was read with the same separator, and has nothing to quote, is its own result.
Text Record::AsCsv() {
  PWB_CHECK(quotes_);
  if (edited_) return Whole();
  const Text separator = output_separator_.text();
  const bool is_alike = fast_paths_ && separator.size() == 1 && splitter_.IsCsvAt(separator[0]);
  return is_alike && CountCsvMarks(source_, '"') == 0 ? source_ : JoinQuoted();
}

Text Record::JoinQuoted() {
  CsvRow row(joined_, output_separator_.text());
  const size_t count = FieldCount();
  for (size_t index = 1; index <= count; ++index) {
    const Value* const stored = Stored(index);
    if (stored == nullptr) {
      row.Add(Input(index));
    } else if (stored->is_number()) {
      digits_.Clear();
      conversion_format_.Append(stored->number(), digits_);
      row.Add(digits_.text());
    } else {
      row.Add(stored->has_string() ? stored->text() : Text());
    }
  }
  return row.Finish();
}

void Record::DropValues() {
  owner_ = Value();
  scalar_ = Value::Absent();
  rebuilt_ = Value();
  assigned_.clear();
  kept_.clear();
  edited_ = has_values_ = false;
}

}  // namespace pwb::awk
