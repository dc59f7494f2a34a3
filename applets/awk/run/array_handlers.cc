#include "applets/awk/run/handlers.h"
#include "applets/awk/run/sorting.h"
#include "core/os/stack.h"

namespace pwb::awk::handlers {
namespace {

// Calls `use` with the subscript as an int64_t or as Text.
template <typename Use>
[[gnu::always_inline]] inline decltype(auto) WithKey(Machine& m, const Value& subscript, Use use) {
  const double number = subscript.number();
  if (std::fabs(number) < Array::kKeyLimit) {
    const auto integer = static_cast<int64_t>(number);
    if (static_cast<double>(integer) == number) return use(integer);
  }
  return use(m.converter.String(subscript));
}

// Keeps an array alive while code that could delete it runs.
Value Hold(Machine& m, Value& holder) {
  m.ArrayIn(holder);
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
void SortInto(Machine& m, const Step& s, std::string_view default_order, Take take) {
  const Value source = Hold(m, *s.b);
  const Value destination = s.c != nullptr ? Hold(m, *s.c) : source;
  const std::string how(s.d != nullptr ? m.converter.String(*s.d) : Text());
  std::vector<Value> list;
  for (SortItem& item : SortElements(m, source.array(), how.empty() ? default_order : how))
    list.push_back(take(item, !source.Is(destination)));
  const auto count = static_cast<double>(list.size());
  AssignList(destination.array(), std::move(list));
  s.a->SetNumber(count);
}

}  // namespace

Value* FindElement(Machine& m, Value& holder, const Value& subscript) {
  const Array& array = m.ArrayIn(holder);
  return WithKey(m, subscript, [&array](auto key) { return array.Find(key); });
}

Value& ElementAt(Machine& m, Value& holder, const Value& subscript) {
  Array& array = m.ArrayIn(holder);
  if (subscript.has_string()) return array.At(subscript.text(), &subscript);
  return WithKey(m, subscript, [&array](auto key) -> Value& { return array.At(key); });
}

void ShareElement(Machine& m, const Step& s) { *s.a = ElementAt(m, *s.b, *s.c); }

void OfferSubarray(Machine& m, const Step& s) {
  Value& element = ElementAt(m, *s.b, *s.c);
  if (element.is_unset()) element = Value::NewArray();
  *s.a = element;
}

void GetSubarray(Machine& m, const Step& s) { *s.a = Hold(m, ElementAt(m, *s.b, *s.c)); }

void Delete(Machine& m, const Step& s) {
  Array& array = m.ArrayIn(*s.b);
  WithKey(m, *s.c, [&array](auto key) { array.Erase(key); });
}

void DeleteAll(Machine& m, const Step& s) { m.ArrayIn(*s.b).Clear(); }

void ListKeys(Machine& m, const Step& s) {
  const Value array = Hold(m, *s.b);
  const Value& facts = m.global(kPROCINFO);
  const Value* const order =
      facts.is_array() ? facts.array().Find(Value::Of("sorted_in").text()) : nullptr;
  const std::string how(order != nullptr ? m.converter.String(*order) : Text());
  array.array().Tidy();
  std::vector<Value> keys;
  if (how.empty() && !m.settings.traditional) {
    keys = s.extra != 0 ? array.array().LeadingKeys() : array.array().Keys();
  } else {
    for (SortItem& item : SortElements(m, array.array(), how.empty() ? "@ind_str_asc" : how))
      keys.push_back(std::move(item.key));
  }
  s.a[0] = Value::NewArray();
  s.a[1].SetNumber(0);
  AssignList(s.a->array(), std::move(keys));
}

bool NextKey(Machine&, const Step& s) {
  const double position = s.b[1].number() + 1;
  Value* const key = s.b[0].array().DenseSlot(position);
  if (key == nullptr || key->is_absent()) return false;
  s.b[1].SetNumber(position);
  *s.a = key->is_number() ? AsIndex(Array::Subscript(*key)) : std::move(*key);
  return true;
}

void Asort(Machine& m, const Step& s) {
  SortInto(m, s, "@val_type_asc", [](SortItem& item, bool source_remains) {
    return source_remains ? DeepCopy(item.value) : std::move(item.value);
  });
}

void Asorti(Machine& m, const Step& s) {
  SortInto(m, s, "@ind_str_asc",
           [](const SortItem& item, bool) { return Array::Subscript(item.key); });
}

}  // namespace pwb::awk::handlers
