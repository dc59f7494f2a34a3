// In the parent: does to the program's variables what a worker has written down.
#pragma once

#include <cstdint>
#include <vector>

#include "applets/awk/run/machine.h"
#include "applets/awk/split/notes.h"

namespace pwb::awk {

// There is one for each worker, since it holds the places that that one has numbered.
class Replayer {
 public:
  explicit Replayer(Machine::Parts machine) : machine_(machine) {}

  // These three change nothing that the program can see.
  void ForgetPlaces() { places_.clear(); }
  void LearnPlaces(NoteReader notes);
  bool AreNumeric(NoteReader places);

  void Replay(NoteReader changes);

 private:
  struct Place {
    Value* variable;
    Value subscript;  // Absent for the variable itself.
    // Where the element is, for as long as its array keeps that arrangement.
    Value* element = nullptr;
    uint64_t arrangement = 0;
  };

  // Null if it is a missing element.
  const Value* Find(Place& place);
  Value& At(Place& place);

  void AddAtKey(Value& variable, NoteReader& changes);
  void Count(Value& target, uint64_t times);
  void Append(Value& target, Text tail);
  bool Wins(const Contest& contest, Place& place, const Value& challenger);
  void Refill(Value& variable, NoteReader& changes);

  Machine::Parts machine_;
  std::vector<Place> places_;
  Value empty_ = Value::Of("");
};

}  // namespace pwb::awk
