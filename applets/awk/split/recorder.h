// In a worker: writes down what the rules do to the program's variables.
//
// Deferred effects are listed one by one, in their order, since a sum of fractions depends on it.
// A challenger that has lost to an earlier one of this chunk is left out, but only while both are
// numbers and nothing else has touched the place: among numbers, and nowhere else, awk's comparison
// is transitive. The parent checks that the holder too is one.
//
// The other variables are looked at when the chunk ends. An array that is counted in or filled
// keeps its keys for the next chunk, and only its values are reset.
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

  double AmountOf(const Effect& sum, const Step& step);
  void NoteSumAtKey(const Effect& sum, const Step& step);
  bool MayWin(const Contest& contest, uint32_t place, const Value& challenger);
  void LookUp(uint32_t variable, const Step& step);
  void NoteCount(uint32_t place, double count);
  void NoteElements(uint32_t variable);
  uint32_t PlaceOfElement(uint32_t variable, KeyTable::Key key, size_t ordinal);
  void NoteVariable(uint32_t variable);
  void NoteScratchArray(uint32_t variable);

  const Division& division_;
  const std::vector<Variable>& variables_;
  Machine::Parts worker_;
  const Converter& original_;
  std::vector<Effect> effects_;
  std::vector<bool> is_contested_;  // By variable.
  bool has_contests_ = false;
  bool numbers_have_text_;  // Under a CONVFMT of "", a fraction equals "".
  // Element 0 of a scratch array, and any element of a filled one, until the rules set it.
  Value untouched_ = Value::Of("");
  std::vector<size_t> table_sizes_;  // By variable, for the constant arrays.

  // By variable: the number of its place, or an array of those of its elements.
  std::vector<Value> places_;
  // By variable, for those that NoteElements goes through: the places of the keys that are strings,
  // in the order of their arrival.
  std::vector<std::vector<uint32_t>> string_places_;
  uint32_t place_count_ = 0;
  uint32_t contested_count_ = 0;
  size_t described_bytes_ = 0;
  std::vector<Standing> standings_;  // By place, if there are contests.

  std::vector<NoteWriter> lists_;
  Summary summary_{};
};

}  // namespace pwb::awk
