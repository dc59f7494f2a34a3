// In a worker: writes down what the rules do to the program's variables.
//
// Effects are listed one by one, in their order, since a sum of fractions depends on it. There are
// two exceptions. An array that is only counted in, or only assigned to, gets one change for each
// element. And a challenger that has lost to an earlier one of this chunk is left out, but only
// while both are numbers and nothing else has touched the place: among numbers, and nowhere else,
// awk's comparison is transitive. The parent checks that the holder too is one.
#pragma once

#include <cstdint>
#include <vector>

#include "applets/awk/run/machine.h"
#include "applets/awk/run/partners.h"
#include "applets/awk/split/division.h"
#include "applets/awk/split/notes.h"
#include "core/os/writer.h"

namespace pwb::awk {

// All of these throw an Error for what cannot be written down.
class Recorder final : public EffectSink {
 public:
  // `original` is the converter of the machine whose variables the worker's were copied from.
  Recorder(const Division& division, const std::vector<Variable>& variables, Machine::Parts worker,
           const Converter& original);

  void BeginChunk();
  void Defer(const Step& step) override;
  // Writes all of the result but the standard output, which is there already.
  void EndChunk(uint64_t records, Writer& result);

 private:
  using Operation = Change::Operation;

  // Of the contests for one place, in the present chunk.
  struct Standing {
    enum class State : uint8_t { kUntouched, kLeading, kRelied, kSpoiled };

    double best = 0;
    Contest contest{};
    State state = State::kUntouched;
  };

  uint32_t PlaceOf(uint32_t variable, const Value* subscript);
  uint32_t AddPlace(uint32_t variable, const Value* subscript);
  void ForgetPlaces();
  void PutValue(NoteList list, const Value& value);
  NoteWriter& Note(Operation operation, uint32_t place);
  void NoteUse(uint32_t place);

  void NoteInOrder(const Effect& effect, uint32_t place, const Step& step);
  void NoteSum(uint32_t place, double amount);
  bool MayWin(const Contest& contest, uint32_t place, const Value& challenger);
  void LookUp(uint32_t variable, const Step& step);
  void NoteSummedEffects();
  void NoteVariable(uint32_t variable);
  void NoteArray(uint32_t variable);

  const Division& division_;
  const std::vector<Variable>& variables_;
  Machine::Parts worker_;
  const Converter& original_;
  std::vector<Effect> effects_;
  bool has_contests_ = false;
  bool numbers_have_text_;           // Under a CONVFMT of "", a fraction equals "".
  Value untouched_ = Value::Of("");  // Element 0 of a scratch array, until the rules set it anew.
  std::vector<size_t> table_sizes_;  // By variable, for the constant arrays.

  // By variable: the number of its place, or an array of those of its elements.
  std::vector<Value> places_;
  size_t described_bytes_ = 0;
  // By place, for the present chunk.
  std::vector<uint64_t> uses_;  // 0 if there were none. Otherwise 1 more than its tally.
  std::vector<Value> last_values_;
  std::vector<Standing> standings_;
  std::vector<uint32_t> used_;  // The places that have uses, in the order of the first.

  std::vector<NoteWriter> lists_;
  Summary summary_{};
};

}  // namespace pwb::awk
