#include "applets/awk/split/recorder.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/os/identity.h"
#include "core/parallel/work.h"

namespace pwb::awk {
namespace {

// It bounds a worker's memory, and the parent's for that worker, at some 25 MB.
constexpr size_t kMostDescribedBytes = size_t{4} << 20;

// The message is never shown: the parent reads the chunk itself.
[[noreturn]] void LeaveToParent(size_t /*limit*/ = 0) { throw Error("a worker cannot go on"); }

size_t SizeIfArray(const Value& value) {
  return value.is_array() ? value.array().size() : SIZE_MAX;
}

}  // namespace

Recorder::Recorder(const Division& division, const std::vector<Variable>& variables,
                   Machine::Parts worker, const Converter& original)
    : division_(division),
      variables_(variables),
      worker_(worker),
      original_(original),
      numbers_have_text_(!worker.converter.String(Value(0.5)).empty()),
      places_(variables.size()) {
  for (const Form& form : division.deferred) {
    effects_.push_back(form.effect);
    has_contests_ |= form.effect.action == Effect::Action::kContest;
  }
  for (uint32_t variable = 0; variable < variables.size(); ++variable)
    table_sizes_.push_back(SizeIfArray(worker_.registers[variable]));
  for (int list = 0; list < kNoteListCount; ++list)
    lists_.emplace_back(Buffer::Limit{parallel::kLargestResult, LeaveToParent});
}

void Recorder::BeginChunk() {
  summary_ = {};
  for (NoteWriter& list : lists_) list.Clear();
  if (described_bytes_ > kMostDescribedBytes) ForgetPlaces();
  std::ranges::fill(standings_, Standing());
  for (uint32_t variable = 0; variable < variables_.size(); ++variable) {
    Value& value = worker_.registers[variable];
    const Role role = division_.roles[variable];
    if (role == Role::kCounter) value = Value();
    if (role != Role::kScratch) continue;
    value = variables_[variable].may_be_array ? Value::NewArray() : Value::Absent();
    if (value.is_array()) value.array().At(0) = untouched_;
  }
}

// Places

inline uint32_t Recorder::PlaceOf(uint32_t variable, const Value* subscript) {
  Value& holder = places_[variable];
  Value& number = subscript != nullptr ? worker_.elements.At(holder, *subscript) : holder;
  if (number.is_unset()) [[unlikely]]
    number.SetNumber(AddPlace(variable, subscript));
  return static_cast<uint32_t>(number.number());
}

[[gnu::noinline]] uint32_t Recorder::AddPlace(uint32_t variable, const Value* subscript) {
  const auto place = static_cast<uint32_t>(uses_.size());
  PWB_CHECK(place < Change::kMostPlaces);  // The list of new ones is full long before.
  lists_[kNewPlaces].Put(variable);
  if (subscript != nullptr) {
    PutValue(kNewPlaces, *subscript);
  } else {
    lists_[kNewPlaces].PutWord(Value::Absent());
  }
  uses_.push_back(0);
  if (has_contests_) standings_.emplace_back();
  ++summary_.new_places;
  return place;
}

void Recorder::ForgetPlaces() {
  std::ranges::fill(places_, Value());
  uses_.clear();
  last_values_.clear();
  standings_.clear();
  described_bytes_ = 0;
  summary_.renumbers = true;
}

inline void Recorder::NoteUse(uint32_t place) {
  if (uses_[place] > 0) return;
  uses_[place] = 1;
  used_.push_back(place);
}

// A result of mkbool is known by its address, which a copy would lose.
void Recorder::PutValue(NoteList list, const Value& value) {
  const Value& held = worker_.converter.Resolve(value);
  if (held.is_array() || original_.IsBoolean(held)) LeaveToParent();
  if (!held.is_field() && !held.has_string()) return lists_[list].PutWord(held);
  lists_[list].PutString(held.is_field() ? Value::kInput : held.tag(),
                         worker_.converter.String(held));
  ++summary_.texts;
}

inline NoteWriter& Recorder::Note(Operation operation, uint32_t place) {
  lists_[kChanges].Put(Change{operation, place});
  return lists_[kChanges];
}

// Effects

void Recorder::Defer(const Step& step) {
  const Effect& effect = effects_[step.extra];
  ++summary_.effects;
  if (effect.action == Effect::Action::kLookUp) return LookUp(effect.variable, step);
  const uint32_t place = PlaceOf(effect.variable, step.c);
  if (effect.action == Effect::Action::kTally) {
    NoteUse(place);
    uses_[place] += step.d != nullptr ? 1 : 0;
  } else if (effect.action == Effect::Action::kKeepLast) {
    NoteUse(place);
    if (place >= last_values_.size()) last_values_.resize(uses_.size(), Value::Absent());
    last_values_[place] = worker_.converter.Copy(*step.d);
  } else {
    NoteInOrder(effect, place, step);
  }
}

inline void Recorder::NoteInOrder(const Effect& effect, uint32_t place, const Step& step) {
  using enum Effect::Action;
  if (has_contests_ && effect.action != kContest)
    standings_[place].state = Standing::State::kSpoiled;
  switch (effect.action) {
    case kMention: Note(Operation::kMention, place); return;
    case kCount:
    case kAdd: return NoteSum(place, worker_.converter.Number(*step.d));
    case kSubtract: return NoteSum(place, -worker_.converter.Number(*step.d));
    case kAppend:
      ++summary_.texts;
      return Note(Operation::kAppend, place).PutText(worker_.converter.String(*step.d));
    case kAssign:
    case kAssignIfWon:
      Note(effect.action == kAssign ? Operation::kAssign : Operation::kAssignIfWon, place);
      return PutValue(kChanges, *step.d);
    case kContest:
      if (!MayWin(effect.contest, place, *step.d)) return step.a->SetNumber(0);
      Note(Operation::kContest, place).Put(effect.contest);
      PutValue(kChanges, *step.d);
      return step.a->SetNumber(1);
    default: Unreachable();  // Defer has dealt with the others.
  }
}

// Which of two NaNs a sum is, and so its sign, depends on the order of the operands.
inline void Recorder::NoteSum(uint32_t place, double amount) {
  if (std::isnan(amount)) LeaveToParent();
  Note(Operation::kAdd, place).Put(amount);
}

bool Recorder::MayWin(const Contest& contest, uint32_t place, const Value& challenger) {
  using enum Standing::State;
  Standing& standing = standings_[place];
  double number = 0;
  const bool is_number = worker_.converter.IsNumeric(challenger, number) && !std::isnan(number) &&
                         !worker_.converter.Resolve(challenger).is_unset() && numbers_have_text_;
  if (is_number && standing.state == kUntouched) {
    standing = {number, contest, kLeading};
    return true;
  }
  if (!is_number || contest != standing.contest) standing.state = kSpoiled;
  if (standing.state == kSpoiled) return true;
  const Order unequal = number < standing.best ? Order::kLess : Order::kGreater;
  if (contest.winning.Has(number == standing.best ? Order::kEqual : unequal)) {
    standing.best = number;
    return true;
  }
  if (std::exchange(standing.state, kRelied) == kLeading) lists_[kAssumedNumeric].Put(place);
  return false;
}

void Recorder::LookUp(uint32_t variable, const Step& step) {
  Value& table = worker_.registers[variable];
  if (const Value* const found =
          table.is_array() ? worker_.elements.Find(table, *step.c) : nullptr) {
    *step.a = *found;
    return;
  }
  NoteUse(PlaceOf(variable, step.c));
  *step.a = Value();
}

// The end of a chunk

void Recorder::NoteSummedEffects() {
  for (const uint32_t place : used_) {
    const uint64_t tally = std::exchange(uses_[place], 0) - 1;
    if (place < last_values_.size() && !last_values_[place].is_absent()) {
      Note(Operation::kAssign, place);
      PutValue(kChanges, std::exchange(last_values_[place], Value::Absent()));
    } else if (tally > 0) {
      Note(Operation::kCount, place).Put(tally);
    } else {
      Note(Operation::kMention, place);
    }
  }
  used_.clear();
}

void Recorder::NoteVariable(uint32_t variable) {
  const Value& value = worker_.registers[variable];
  const Role role = division_.roles[variable];
  if (role == Role::kConstant && SizeIfArray(value) != table_sizes_[variable]) LeaveToParent();
  if (role == Role::kCounter && value.is_number())
    Note(Operation::kCount, PlaceOf(variable, nullptr)).Put(static_cast<uint64_t>(value.number()));
  if (role != Role::kScratch || value.is_absent()) return;
  if (value.is_array()) return NoteArray(variable);
  Note(Operation::kAssign, PlaceOf(variable, nullptr));
  PutValue(kChanges, value);
}

void Recorder::NoteArray(uint32_t variable) {
  const Array& array = worker_.registers[variable].array();
  if (const Value* const mark = array.Find(0); mark != nullptr && mark->Is(untouched_)) return;
  Note(Operation::kRefill, PlaceOf(variable, nullptr)).Put(uint64_t{array.size()});
  for (const Value& key : array.Keys()) {
    PutValue(kChanges, key);
    PutValue(kChanges, *array.FindKey(key));
  }
}

void Recorder::EndChunk(uint64_t records, Writer& result) {
  NoteSummedEffects();
  for (uint32_t variable = 0; variable < variables_.size(); ++variable) NoteVariable(variable);
  worker_.streams.TakeHeldFiles([this](Redirect redirect, Text name, std::string_view text) {
    lists_[kFileOutput].Put(redirect);
    lists_[kFileOutput].PutText(name);
    lists_[kFileOutput].PutText(text);
  });
  described_bytes_ += lists_[kNewPlaces].text().size();
  summary_.worker = OwnProcessId();
  summary_.records = records;
  for (size_t list = 0; list < kNoteListCount; ++list) {
    result.Write(lists_[list].text());
    summary_.list_sizes[list] = static_cast<uint32_t>(lists_[list].text().size());
  }
  result.Write({reinterpret_cast<const char*>(&summary_), sizeof summary_});
}

}  // namespace pwb::awk
