#include "applets/awk/data/array.h"

#include <algorithm>

#include "applets/awk/data/number.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

using Key = KeyTable::Key;

constexpr size_t kLeastDense = 8;  // One cache line.
// The vector grows to take a key if at least one in this many slots up to it would be in use.
// That bounds its memory by about what the same keys would take in the table.
constexpr size_t kSparsest = 4;

// Whether `key` is how awk prints an integer within Array::kKeyLimit.
inline bool SpellsInteger(Text key, int64_t& integer) {
  if (key.empty() || key.back() > '9' || key[0] > '9') return false;
  const bool negative = key[0] == '-';
  const Text digits = key.From(negative ? 1 : 0);
  if (digits.empty() || digits.size() > Array::kMostKeyDigits ||
      (digits[0] == '0' && key.size() > 1))
    return false;
  int64_t magnitude = 0;
  for (const char c : digits) {
    if (!IsDigit(c)) return false;
    magnitude = magnitude * 10 + (c - '0');
  }
  integer = negative ? -magnitude : magnitude;
  return true;
}

Value* ValueOf(KeyTable::Entry* entry) { return entry == nullptr ? nullptr : &entry->value; }

}  // namespace

void Array::Destroy(Array* array) {
  while (array != nullptr) {
    Array* doomed = array->next_doomed_;
    array->DetachSubarrays(doomed);
    delete array;
    array = doomed;
  }
}

void Array::DetachSubarrays(Array*& doomed) {
  const auto detach = [&doomed](Value& element) {
    if (!element.is_array() || element.is_shared()) return;
    element.array().next_doomed_ = doomed;
    doomed = &element.array();
    element.Abandon();
  };
  std::for_each_n(dense_.data(), dense_end_, detach);
  for (KeyTable::Entry& entry : table_.entries()) detach(entry.value);
}

bool Array::HasSubarrays() const {
  const auto holds_array = [](const KeyTable::Entry& entry) { return entry.value.is_array(); };
  return std::ranges::any_of(std::span(dense_.data(), dense_end_), &Value::is_array) ||
         std::ranges::any_of(table_.entries(), holds_array);
}

Value* Array::Find(int64_t key) const {
  if (!InDenseRange(key)) return ValueOf(table_.Find(Key(key)));
  Value& slot = dense_[static_cast<size_t>(key)];
  return slot.is_absent() ? nullptr : &slot;
}

Value* Array::Find(Text key) const {
  if (int64_t integer = 0; SpellsInteger(key, integer)) return Find(integer);
  return ValueOf(table_.Find(key));
}

Value* Array::FindKey(const Value& key) const {
  return key.is_number() ? Find(static_cast<int64_t>(key.number())) : Find(key.text());
}

Value Array::Subscript(const Value& key) {
  if (!key.is_number()) return key;
  IntegerRoom room;
  Value subscript = Value::Of(IntegerText(static_cast<int64_t>(key.number()), room));
  subscript.string().set_number(key.number());
  return subscript;
}

Value& Array::At(int64_t key) {
  if (!InDenseRange(key)) {
    if (KeyTable::Entry* const entry = table_.Find(Key(key))) return entry->value;
    if (static_cast<uint64_t>(key) >= kLeastDense + kSparsest * (dense_count_ + hashed_integers_)) {
      ++hashed_integers_;
      if (least_first_ != nullptr) QueueHashedInteger(key);
      return table_.Insert(Key(key));
    }
    GrowDense(static_cast<size_t>(key));
  }
  return Occupy(dense_[static_cast<size_t>(key)]);
}

Value& Array::At(Text key, const Value* owner) {
  if (int64_t integer = 0; SpellsInteger(key, integer)) return At(integer);
  return table_.At(key, owner);
}

void Array::Erase(int64_t key) {
  if (InDenseRange(key)) {
    Value& slot = dense_[static_cast<size_t>(key)];
    if (!slot.is_absent()) --dense_count_;
    slot = Value::Absent();
    return;
  }
  if (KeyTable::Entry* const entry = table_.Find(Key(key))) {
    --hashed_integers_;
    table_.Erase(*entry);
  }
}

void Array::Erase(Text key) {
  if (int64_t integer = 0; SpellsInteger(key, integer)) return Erase(integer);
  if (KeyTable::Entry* const entry = table_.Find(key)) table_.Erase(*entry);
}

// Keeps the vector for refilling, unless sweeping it costs far more than its last use did.
void Array::Clear() {
  const bool is_sparse = dense_end_ > KeyTable::kMostSweptPerUsed * (dense_count_ + kLeastDense);
  TruncateDense(0);
  if (is_sparse) dense_ = {};
  dense_count_ = hashed_integers_ = 0;
  least_first_.reset();
  table_.Clear();
}

void Array::Tidy() {
  while (dense_count_ > 0 && dense_[dense_begin_].is_absent()) ++dense_begin_;
  table_.Tidy();
}

Value* Array::ResetToList(size_t count) {
  table_.Clear();
  hashed_integers_ = 0;
  if (count >= dense_.capacity()) GrowDense(count);
  TruncateDense(count + 1);
  dense_[0] = Value::Absent();
  dense_begin_ = 0;
  dense_count_ = count;
  return dense_.data() + 1;
}

void Array::TruncateDense(size_t end) {
  for (size_t i = end; i < dense_end_; ++i) dense_[i] = Value::Absent();
  dense_end_ = end;
}

void Array::GrowDense(size_t last_key) {
  const size_t old_capacity = dense_.capacity();
  dense_.Resize(std::max(std::bit_ceil(last_key + 1), kLeastDense));
  for (size_t i = old_capacity; i < dense_.capacity(); ++i) new (&dense_[i]) Value(Value::Absent());
  if (hashed_integers_ == 0) return;
  for (KeyTable::Entry& entry : table_.entries()) {
    if (entry.key.kind() != Key::kInteger || !InDenseRange(entry.key.integer())) continue;
    Occupy(dense_[static_cast<size_t>(entry.key.integer())]) = std::move(entry.value);
    --hashed_integers_;
    table_.Erase(entry);
  }
  if (table_.size() == 0) table_.Clear();
}

std::vector<int64_t> Array::HashedIntegers() const {
  std::vector<int64_t> integers;
  for (const KeyTable::Entry& entry : table_.entries()) {
    if (entry.key.kind() == Key::kInteger) integers.push_back(entry.key.integer());
  }
  return integers;
}

// There must be one.
int64_t Array::LeastHashedInteger() {
  if (least_first_ == nullptr)
    least_first_ = std::make_unique<LeastFirst>(std::greater<>(), HashedIntegers());
  while (table_.Find(Key(least_first_->top())) == nullptr) least_first_->pop();
  return least_first_->top();
}

// The queue is dropped once the keys that have left the table outnumber the array's. That bounds
// its memory, and their erasures have paid for making it again.
void Array::QueueHashedInteger(int64_t key) {
  least_first_->push(key);
  if (least_first_->size() > hashed_integers_ + size()) least_first_.reset();
}

std::vector<Value> Array::Keys() const {
  std::vector<int64_t> hashed = HashedIntegers();
  std::sort(hashed.begin(), hashed.end());
  const auto first_positive = std::lower_bound(hashed.begin(), hashed.end(), 0);

  std::vector<Value> keys;
  keys.reserve(size());
  const auto add_number = [&keys](auto key) { keys.emplace_back(static_cast<double>(key)); };
  std::for_each(hashed.begin(), first_positive, add_number);
  const size_t dense_done = keys.size() + dense_count_;
  for (size_t i = dense_begin_; keys.size() < dense_done; ++i) {
    if (!dense_[i].is_absent()) add_number(i);
  }
  std::for_each(first_positive, hashed.end(), add_number);
  for (const KeyTable::Entry& entry : table_.entries()) {
    if (entry.key.kind() != Key::kInteger && entry.key.kind() != Key::kErased)
      keys.push_back(entry.key.ToValue());
  }
  return keys;
}

std::vector<Value> Array::LeadingKeys() {
  Tidy();
  if (size() == 0) return {};
  if (hashed_integers_ > 0) {
    const int64_t least = LeastHashedInteger();
    if (least < 0 || dense_count_ == 0) return {Value(static_cast<double>(least))};
  }
  if (dense_count_ == 0) return {table_.entries().front().key.ToValue()};
  return {Value(static_cast<double>(dense_begin_))};
}

}  // namespace pwb::awk
