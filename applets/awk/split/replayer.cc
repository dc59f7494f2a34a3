#include "applets/awk/split/replayer.h"

#include <cmath>
#include <optional>
#include <utility>

#include "applets/awk/data/long_integer.h"
#include "core/base/check.h"

namespace pwb::awk {

void Replayer::LearnPlaces(NoteReader notes) {
  while (!notes.empty()) {
    Value* const variable = &machine_.registers[notes.Take<uint32_t>()];
    places_.push_back({variable, notes.TakeValue()});
  }
}

bool Replayer::AreNumeric(NoteReader places) {
  while (!places.empty()) {
    const Value* const holder = Find(places_[places.Take<uint32_t>()]);
    if (holder != nullptr && !machine_.converter.ComparesAsNumber(*holder)) return false;
  }
  return true;
}

const Value* Replayer::Find(Place& place) {
  if (place.subscript.is_absent() || place.element != nullptr) return &At(place);
  if (!place.variable->is_array()) return nullptr;
  return machine_.elements.Find(*place.variable, place.subscript);
}

inline Value& Replayer::At(Place& place) {
  if (place.subscript.is_absent()) return *place.variable;
  if (place.element == nullptr || place.arrangement != place.variable->array().arrangement()) {
    place.element = &machine_.elements.At(*place.variable, place.subscript);
    place.arrangement = place.variable->array().arrangement();
  }
  return *place.element;
}

inline void Replayer::AddAtKey(Value& variable, NoteReader& changes) {
  const std::optional<Text> key = changes.TakeIfString();
  Value& sum = key ? machine_.registers.ArrayIn(variable).At(*key)
                   : machine_.elements.At(variable, changes.TakeValue());
  sum.SetNumber(machine_.converter.Number(sum) + changes.Take<double>());
}

void Replayer::Replay(NoteReader changes) {
  using enum Change::Operation;
  bool has_won = false;
  while (!changes.empty()) {
    const auto change = changes.Take<Change>();
    if (change.operation == kAddAtKey) {
      AddAtKey(machine_.registers[change.place], changes);
      continue;
    }
    Place& place = places_[change.place];
    switch (change.operation) {
      case kAddAtKey: Unreachable();
      case kMention: At(place); break;
      case kCount: Count(At(place), changes.Take<uint32_t>()); break;
      case kAdd: {
        double sum = machine_.converter.Number(At(place)) + changes.Take<double>();
        while (changes.TakeIf(change)) sum += changes.Take<double>();
        At(place).SetNumber(sum);
        break;
      }
      case kAppend: Append(At(place), changes.TakeText()); break;
      case kAssign: At(place) = changes.TakeValue(); break;
      case kContest: {
        const auto contest = changes.Take<Contest>();
        Value challenger = changes.TakeValue();
        has_won = Wins(contest, place, challenger);
        if (has_won) At(place) = std::move(challenger);
        break;
      }
      case kAssignIfWon:
        if (Value value = changes.TakeValue(); has_won) At(place) = std::move(value);
        break;
      case kRefill: Refill(*place.variable, changes); break;
    }
  }
}

// Where a step could round, each is taken.
inline void Replayer::Count(Value& target, uint64_t times) {
  double sum = machine_.converter.Number(target);
  int64_t whole = 0;
  if (ToExactInteger(sum, whole) && std::fabs(sum) + static_cast<double>(times) < kExactLimit)
    return target.SetNumber(sum + static_cast<double>(times));
  for (; times > 0; --times) sum += 1;
  target.SetNumber(sum);
}

void Replayer::Append(Value& target, Text tail) {
  if (!target.has_string() || target.is_shared())
    target = Value::Of(machine_.converter.String(target));
  target.Extend(tail);
}

bool Replayer::Wins(const Contest& contest, Place& place, const Value& challenger) {
  if (contest.walkover == Contest::Walkover::kIfAbsent && Find(place) == nullptr) return true;
  const Value& holder = At(place);
  if (contest.walkover == Contest::Walkover::kIfEmpty && machine_.converter.Equal(holder, empty_))
    return true;
  return contest.winning.Has(machine_.converter.Compare(challenger, holder));
}

void Replayer::Refill(Value& variable, NoteReader& changes) {
  machine_.registers.ArrayIn(variable).Clear();
  for (auto count = changes.Take<uint64_t>(); count > 0; --count) {
    Value& element = machine_.elements.At(variable, changes.TakeValue());
    element = changes.TakeValue();
  }
}

}  // namespace pwb::awk
