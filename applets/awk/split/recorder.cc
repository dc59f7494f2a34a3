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

// Beyond this many, finding a place misses the cache as finding the element does, and so a sum goes
// to the parent with its key. With 39,000 keys, the race `groupby` took twice the work by places.
// A minimum for each of them took 2.4 times the work, and cannot do without, so it is not split.
constexpr uint32_t kFewPlaces = 4096;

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
      is_contested_(variables.size()),
      numbers_have_text_(!worker.converter.String(Value(0.5)).empty()),
      places_(variables.size()),
      string_places_(variables.size()) {
  for (const Form& form : division.deferred) {
    effects_.push_back(form.effect);
    if (form.effect.action != Effect::Action::kContest) continue;
    is_contested_[form.effect.variable] = true;
    has_contests_ = true;
  }
  for (uint32_t variable = 0; variable < variables.size(); ++variable)
    table_sizes_.push_back(SizeIfArray(worker_.registers[variable]));
  for (int list = 0; list < kNoteListCount; ++list)
    lists_.emplace_back(Buffer::Limit{parallel::kLargestResult, LeaveToParent});
  ForgetPlaces();
}

void Recorder::BeginChunk() {
  summary_ = {};
  for (NoteWriter& list : lists_) list.Clear();
  summary_.renumbers = described_bytes_ > kMostDescribedBytes;
  if (summary_.renumbers) ForgetPlaces();
  std::ranges::fill(standings_, Standing());
  for (uint32_t variable = 0; variable < variables_.size(); ++variable) {
    Value& value = worker_.registers[variable];
    const Role role = division_.roles[variable];
    if (role == Role::kCounted && !value.is_array()) value = Value();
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
  const uint32_t place = place_count_++;
  PWB_CHECK(place < Change::kMostPlaces);  // The list of new ones is full long before.
  lists_[kNewPlaces].Put(variable);
  if (subscript != nullptr) {
    PutValue(kNewPlaces, *subscript);
  } else {
    lists_[kNewPlaces].PutWord(Value::Absent());
  }
  if (has_contests_) standings_.emplace_back();
  if (is_contested_[variable] && ++contested_count_ > kFewPlaces) LeaveToParent();
  ++summary_.new_places;
  return place;
}

void Recorder::ForgetPlaces() {
  for (uint32_t variable = 0; variable < variables_.size(); ++variable) {
    const Role role = division_.roles[variable];
    if (role == Role::kCounted || role == Role::kFilled) worker_.registers[variable] = Value();
    places_[variable] = Value();
    string_places_[variable].clear();
  }
  standings_.clear();
  place_count_ = contested_count_ = 0;
  described_bytes_ = 0;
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

// Which of two NaNs a sum is, and so its sign, depends on the order of the operands.
inline double Recorder::AmountOf(const Effect& sum, const Step& step) {
  const double amount = worker_.converter.Number(*step.d);
  if (std::isnan(amount)) LeaveToParent();
  return sum.action == Effect::Action::kSubtract ? -amount : amount;
}

inline void Recorder::NoteSumAtKey(const Effect& sum, const Step& step) {
  NoteWriter& changes = Note(Operation::kAddAtKey, sum.variable);
  if (step.c->is_number()) {
    changes.PutWord(*step.c);
  } else {
    changes.PutString(Value::kString, worker_.converter.String(*step.c));
  }
  changes.Put(AmountOf(sum, step));
}

void Recorder::Defer(const Step& step) {
  using enum Effect::Action;
  const Effect& effect = effects_[step.extra];
  if (effect.action == kLookUp) return LookUp(effect.variable, step);
  ++summary_.effects;
  const bool is_sum =
      effect.action == kCount || effect.action == kAdd || effect.action == kSubtract;
  if (is_sum && step.c != nullptr && place_count_ > kFewPlaces && !is_contested_[effect.variable])
    return NoteSumAtKey(effect, step);
  const uint32_t place = PlaceOf(effect.variable, step.c);
  if (has_contests_ && effect.action != kContest)
    standings_[place].state = Standing::State::kSpoiled;
  switch (effect.action) {
    case kMention: Note(Operation::kMention, place); return;
    case kCount:
    case kAdd:
    case kSubtract: return Note(Operation::kAdd, place).Put(AmountOf(effect, step));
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
    case kLookUp: Unreachable();
  }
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
  const uint32_t new_place = place_count_;
  if (PlaceOf(variable, step.c) == new_place) Note(Operation::kMention, new_place);
  *step.a = Value();
}

// The end of a chunk

inline void Recorder::NoteCount(uint32_t place, double count) {
  if (count > UINT32_MAX) LeaveToParent();
  Note(Operation::kCount, place).Put(static_cast<uint32_t>(count));
  summary_.effects += static_cast<uint32_t>(count);
}

// A string is known by its `ordinal` among the array's strings, which saves hashing it.
inline uint32_t Recorder::PlaceOfElement(uint32_t variable, KeyTable::Key key, size_t ordinal) {
  const bool is_integer = key.kind() == KeyTable::Key::kInteger;
  std::vector<uint32_t>& known = string_places_[variable];
  if (!is_integer && ordinal < known.size()) return known[ordinal];
  const Value subscript = key.ToValue();
  if (is_integer) return PlaceOf(variable, &subscript);
  PWB_CHECK(ordinal == known.size());  // A new element has always been touched.
  return known.emplace_back(AddPlace(variable, &subscript));
}

void Recorder::NoteElements(uint32_t variable) {
  const bool is_counted = division_.roles[variable] == Role::kCounted;
  const Value idle = is_counted ? Value(0.0) : untouched_;
  size_t strings_seen = 0;
  worker_.registers[variable].array().ForEach([&](KeyTable::Key key, Value& element) {
    const size_t ordinal = strings_seen;
    strings_seen += key.kind() != KeyTable::Key::kInteger ? 1 : 0;
    if (element.Is(idle)) return;
    const uint32_t place = PlaceOfElement(variable, key, ordinal);
    if (!is_counted) {
      Note(Operation::kAssign, place);
      PutValue(kChanges, element);
    } else if (element.is_unset()) {
      Note(Operation::kMention, place);
    } else {
      NoteCount(place, element.number());
    }
    element = idle;
  });
}

void Recorder::NoteVariable(uint32_t variable) {
  const Value& value = worker_.registers[variable];
  const Role role = division_.roles[variable];
  if (role == Role::kConstant && SizeIfArray(value) != table_sizes_[variable]) LeaveToParent();
  if (role == Role::kCounted && value.is_number())
    NoteCount(PlaceOf(variable, nullptr), value.number());
  if ((role == Role::kCounted || role == Role::kFilled) && value.is_array()) NoteElements(variable);
  if (role != Role::kScratch || value.is_absent()) return;
  if (value.is_array()) return NoteScratchArray(variable);
  Note(Operation::kAssign, PlaceOf(variable, nullptr));
  PutValue(kChanges, value);
}

void Recorder::NoteScratchArray(uint32_t variable) {
  const Array& array = worker_.registers[variable].array();
  if (const Value* const mark = array.Find(0); mark != nullptr && mark->Is(untouched_)) return;
  Note(Operation::kRefill, PlaceOf(variable, nullptr)).Put(uint64_t{array.size()});
  for (const Value& key : array.Keys()) {
    PutValue(kChanges, key);
    PutValue(kChanges, *array.FindKey(key));
  }
}

void Recorder::EndChunk(uint64_t records, Writer& result) {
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
