// $0 and its fields. A record is usually a view of the input buffer and its fields are offsets
// into that, found only when asked for; nothing is copied until the program keeps or changes it.
//
// Assigning a field edits the record. The new value is kept beside the text, which stays as it was,
// and $0 is joined again only when it is next read, so assigning every field takes linear time.
#pragma once

#include <vector>

#include "applets/awk/data/number.h"
#include "applets/awk/data/value.h"
#include "applets/awk/io/splitter.h"

namespace pwb::awk {

// Views of the record last until it is assigned to, replaced or detached.
class Record {
 public:
  // It turns a stray huge index into an error before it takes all the memory.
  static constexpr size_t kMostAssignedFields = 100'000'000;

  // Without `fast_paths`, a record that is split at all is split to its end.
  Record(NumberFormat& conversion_format, bool fast_paths)
      : reach_(fast_paths ? 1 : Splitter::kAll),
        fast_paths_(fast_paths),
        conversion_format_(conversion_format) {}

  // The text stays its lender's, who calls Detach before changing it.
  void Borrow(Text text, bool is_known_ascii = false) {
    if (has_values_) DropValues();
    source_ = text;
    fields_.count = 0;
    fields_.complete = false;
    ascii_ = is_known_ascii ? Answer::kYes : Answer::kUnknown;
  }
  void Detach();

  // A field has either a value of its own, which Stored gives, or else just Input text.
  const Value* Stored(size_t index) {
    if (!has_values_) return nullptr;
    if (edited_) return FindEdited(index);
    if (index != 0) return nullptr;
    return scalar_.is_absent() ? &owner_ : &scalar_;
  }
  Text Input(size_t index) {
    if (index - 1 < fields_.count) return fields_[index - 1];
    return index == 0 ? source_ : SplitFor(index);
  }
  Text Whole() { return edited_ ? Stored(0)->text() : source_; }
  Value Copy(size_t index);
  // The field as a value that the record holds, and so the very same until the field changes.
  const Value& Keep(size_t index) {
    const Value* const stored = Stored(index);
    return stored != nullptr ? *stored : KeepInput(index);
  }
  size_t FieldCount() {
    if (!fields_.complete) {
      reach_ = Splitter::kAll;
      splitter_.Split(source_, reach_, fields_);
    }
    return edited_ ? assigned_.size() : fields_.count;
  }
  // Whether the field has had no value, from the input or from the program.
  bool IsUnassigned(size_t index);
  // Whether every field is; an edited record is taken not to be. The answer is remembered.
  bool IsAscii() {
    if (ascii_ == Answer::kUnknown) ascii_ = AllAscii(source_) ? Answer::kYes : Answer::kNo;
    return is_known_ascii();
  }
  bool is_known_ascii() const { return ascii_ == Answer::kYes; }

  void Assign(size_t index, Value value);
  void SetFieldCount(size_t count);
  // Both apply from the next record or assignment on.
  void SetSplitter(Splitter splitter);
  void SetOutputSeparator(Text separator);
  Text output_separator() const { return output_separator_.text(); }
  const Splitter& splitter() const { return splitter_; }

  // For --ocsv: from now on, an edited record is joined as AsCsv joins it.
  void QuoteWhenJoining() { quotes_ = true; }
  // The fields, quoted, between output separators. It lasts until the next call.
  Text AsCsv();

 private:
  enum class Answer : uint8_t { kUnknown, kYes, kNo };

  Text SplitFor(size_t index);
  const Value* FindEdited(size_t index);
  const Value& KeepInput(size_t index);
  void StartEditing();
  void Rebuild();
  Text JoinQuoted();
  void DropValues();

  Text source_;  // What the fields are cut from.
  Fields fields_;
  bool has_values_ = false;  // owner_ is set, or the record is edited.
  bool edited_ = false;
  bool quotes_ = false;
  Answer ascii_ = Answer::kUnknown;
  // How far to split at once: the highest field that any record was asked for.
  size_t reach_;
  bool fast_paths_;

  Value owner_;  // source_ as a string, once one has been needed.
  // What was assigned to $0, if that is a number or unset. source_ is then its text.
  Value scalar_ = Value::Absent();
  std::vector<Value> assigned_;  // When edited, one for each field: absent if it is as it was.
  std::vector<Value> kept_;      // What Keep made of each field's input text, or unset.
  Value rebuilt_;                // When edited, $0, or unset if that is out of date.
  Splitter splitter_;
  Value output_separator_ = Value::Of(" ");
  NumberFormat& conversion_format_;
  Buffer joined_;
  Buffer digits_;
};

}  // namespace pwb::awk
