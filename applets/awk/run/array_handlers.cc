// Subarrays, deleting, loops over keys, sorting and splitting.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "applets/awk/run/handlers.h"
#include "core/base/error.h"
#include "core/os/stack.h"

namespace pwb::awk::handlers {
namespace {

// Keeps an array alive while code that could delete it runs.
Value Hold(const Registers& registers, Value& holder) {
  registers.ArrayIn(holder);
  return holder;
}

// As in gawk, `for (k in a)` gives integer subscripts that compare as numbers.
Value AsIndex(Value subscript) {
  String* const string = &subscript.string();
  subscript.Abandon();
  return {string, Value::kIndex};
}

void AssignList(Array& array, std::vector<Value> values) {
  std::move(values.begin(), values.end(), array.ResetToList(values.size()));
}

// The elements of the result are not shared with the original's subarrays.
Value DeepCopy(const Value& value) {
  if (!value.is_array()) return value;
  CheckStack("arrays");
  Value copy = Value::NewArray();
  for (const Value& key : value.array().Keys()) {
    Value& element = key.is_number() ? copy.array().At(static_cast<int64_t>(key.number()))
                                     : copy.array().At(key.text(), &key);
    element = DeepCopy(*value.array().FindKey(key));
  }
  return copy;
}

// asort(source [, destination [, how]]), and asorti.
template <typename Take>
void SortInto(const Step& s, Sorter& sorter, const Registers& registers, Converter& converter,
              std::string_view default_order, Take take) {
  const Value source = Hold(registers, *s.b);
  const Value destination = s.c != nullptr ? Hold(registers, *s.c) : source;
  const std::string how(s.d != nullptr ? converter.String(*s.d) : Text());
  std::vector<Value> list;
  for (SortItem& item : sorter.Sort(source.array(), how.empty() ? default_order : how))
    list.push_back(take(item, !source.Is(destination)));
  const auto count = static_cast<double>(list.size());
  AssignList(destination.array(), std::move(list));
  s.a->SetNumber(count);
}

// split(text, fields [, separator [, gaps]]), and patsplit. The text is an operand's, so it
// outlives the elements that are replaced.
void SplitInto(const Step& s, ArraySplitter& array_splitter, const Registers& registers,
               Converter& converter, const Splitter& how, ArraySplitter::EmptyEnds empty_ends) {
  const Text text = converter.String(*s.b);
  Array& fields = registers.ArrayIn(*s.c);
  const size_t count = array_splitter.Fill(fields, text, how);
  if (s.count > 3) {
    Array& gaps = registers.ArrayIn(*s.list[3]);
    if (&gaps == &fields) throw Error("the fields and their separators need different arrays");
    array_splitter.FillGaps(gaps, text, empty_ends);
  }
  s.a->SetNumber(static_cast<double>(count));
}

}  // namespace

void ShareElement(const Step& s, Elements& elements) { *s.a = elements.At(*s.b, *s.c); }

void OfferSubarray(const Step& s, Elements& elements) {
  Value& element = elements.At(*s.b, *s.c);
  if (element.is_unset()) element = Value::NewArray();
  *s.a = element;
}

void GetSubarray(const Step& s, Elements& elements, const Registers& registers) {
  *s.a = Hold(registers, elements.At(*s.b, *s.c));
}

void Delete(const Step& s, Elements& elements) { elements.Erase(*s.b, *s.c); }

void DeleteAll(const Step& s, const Registers& registers) { registers.ArrayIn(*s.b).Clear(); }

void ListKeys(const Step& s, Sorter& sorter, const Registers& registers) {
  const Value array = Hold(registers, *s.b);
  std::vector<Value> keys = sorter.KeysForLoop(array.array(), s.extra != 0);
  s.a[0] = Value::NewArray();
  s.a[1].SetNumber(0);
  AssignList(s.a->array(), std::move(keys));
}

bool NextKey(const Step& s) {
  const double position = s.b[1].number() + 1;
  Value* const key = s.b[0].array().DenseSlot(position);
  if (key == nullptr || key->is_absent()) return false;
  s.b[1].SetNumber(position);
  *s.a = key->is_number() ? AsIndex(Array::Subscript(*key)) : std::move(*key);
  return true;
}

void Asort(const Step& s, Sorter& sorter, const Registers& registers, Converter& converter) {
  SortInto(s, sorter, registers, converter, "@val_type_asc",
           [](SortItem& item, bool source_remains) {
             return source_remains ? DeepCopy(item.value) : std::move(item.value);
           });
}

void Asorti(const Step& s, Sorter& sorter, const Registers& registers, Converter& converter) {
  SortInto(s, sorter, registers, converter, "@ind_str_asc",
           [](const SortItem& item, bool) { return Array::Subscript(item.key); });
}

void Split(const Step& s, ArraySplitter& array_splitter, const Registers& registers,
           Converter& converter) {
  const Splitter& how = array_splitter.AtSeparator(s, s.d);
  SplitInto(s, array_splitter, registers, converter, how, ArraySplitter::EmptyEnds::kDropped);
}

void Patsplit(const Step& s, ArraySplitter& array_splitter, Registers& registers,
              Converter& converter) {
  const Splitter& how = array_splitter.IntoMatches(s, s.d != nullptr ? *s.d : registers[kFPAT]);
  SplitInto(s, array_splitter, registers, converter, how, ArraySplitter::EmptyEnds::kKept);
}

}  // namespace pwb::awk::handlers
