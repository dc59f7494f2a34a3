#include "applets/m4/data/arguments.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

void ArgumentStack::AddInsert(Slice slice) {
  PWB_CHECK(!collected_.empty());
  CheckSize(inserts_.size() * sizeof(Insert));
  inserts_.push_back({text_.size() - collected_.back().begin, std::move(slice)});
}

void ArgumentStack::AddBuiltin(const Builtin& builtin) {
  PWB_CHECK(!collected_.empty());
  Collected& open = collected_.back();
  if (text_.size() == open.begin && inserts_.size() == open.inserts_begin) open.builtin = &builtin;
}

bool ArgumentStack::OpenIsEmpty() const {
  PWB_CHECK(!collected_.empty());
  const Collected& open = collected_.back();
  return text_.size() == open.begin && inserts_.size() == open.inserts_begin &&
         open.builtin == nullptr;
}

void ArgumentStack::AddSplice(const Mark& call, Slice slice) {
  CheckSize(splices_.size() * sizeof(Splice));
  const size_t collected = collected_.size() - call.collected;
  const size_t position = Arguments(*this, call).count();
  splices_.push_back({position, collected, std::move(slice)});
}

void ArgumentStack::PopSlices(const Mark& mark) {
  PWB_CHECK(mark.inserts <= inserts_.size() && mark.splices <= splices_.size());
  inserts_.erase(inserts_.begin() + mark.inserts, inserts_.end());
  splices_.erase(splices_.begin() + mark.splices, splices_.end());
  flattened_.clear();
}

const Builtin* Arguments::BuiltinAt(size_t number) const {
  if (number > count()) return nullptr;
  const Place place = Locate(number - 1 + skipped_);
  return place.splice == nullptr ? collected_[place.index].builtin : nullptr;
}

Arguments::Run Arguments::RunFrom(size_t number) const {
  const size_t position = number - 1 + skipped_;
  const Place place = Locate(position);
  return {place.run_end - position, place.splice != nullptr ? &place.splice->slice : nullptr};
}

std::string Arguments::Join(char separator) const {
  std::string text;
  for (size_t number = 1; number <= count(); ++number) {
    if (number > 1) text += separator;
    text += (*this)[number];
  }
  return text;
}

Arguments::Place Arguments::Locate(size_t position) const {
  PWB_CHECK(position < count_);
  const auto next = std::ranges::upper_bound(splices_, position, {}, &Splice::position);
  const size_t run_end = next == splices_.end() ? count_ : next->position;
  if (next == splices_.begin()) return {nullptr, position, run_end};
  const Splice& splice = next[-1];
  if (position < splice.end()) return {&splice, position - splice.position, splice.end()};
  return {nullptr, splice.collected_before + position - splice.end(), run_end};
}

Rope Arguments::RopeAmongSplices(size_t position) const {
  const Place place = Locate(position);
  if (place.splice != nullptr) return {place.splice->slice.Item(place.index)};
  return RopeOf(collected_[place.index]);
}

Text Arguments::Flatten(const Rope& rope) const {
  stack_.CheckSize(rope.size());
  return stack_.flattened_.emplace_front(rope.Flatten()).text();
}

}  // namespace pwb::m4
