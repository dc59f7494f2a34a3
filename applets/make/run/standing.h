// How far the builder has come with each target: its state, and the moves between states.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "applets/make/graph/target.h"

namespace pwb::make {

enum class State : uint8_t {
  kUnseen,
  kVisiting,  // On the stack of the walk. To meet it again is to have found a cycle.
  kWaiting,   // For prerequisites that have not settled.
  kDormant,   // An intermediate file whose prerequisites are done, and that nothing yet demands.
  kRunning,   // Its recipe is, or that of another member of its group.
  kDone,      // Up to date, remade, or failed.
};

struct Move {
  State from;
  State to;
};

// All that can happen to a target. docs/internals/make.md shows this table too.
inline constexpr Move kMoves[] = {
    {State::kUnseen, State::kVisiting},   // A goal or another target needs it.
    {State::kUnseen, State::kDone},       // -o names it.
    {State::kVisiting, State::kWaiting},  // A prerequisite has not settled.
    {State::kVisiting, State::kDormant},  // It is intermediate, and has only been checked.
    {State::kVisiting, State::kRunning},  // It is out of date, or a peer's recipe has started.
    {State::kVisiting, State::kDone},     // There is nothing to run, or a prerequisite has failed.
    {State::kWaiting, State::kVisiting},  // The last prerequisite that it waited for has settled.
    {State::kDormant, State::kVisiting},  // A target that needs it is out of date.
    {State::kUnseen, State::kRunning},    // A peer's recipe has started.
    {State::kWaiting, State::kRunning},   // Likewise.
    {State::kDormant, State::kRunning},   // Likewise.
    {State::kRunning, State::kDone},      // The recipe has ended.
    {State::kDone, State::kDone},         // Its group names it twice, or is being tried again.
    {State::kDone, State::kUnseen},       // It failed quietly, and is now needed in earnest.
};

constexpr bool IsAllowed(Move move) {
  for (const Move allowed : kMoves) {
    if (allowed.from == move.from && allowed.to == move.to) return true;
  }
  return false;
}

// What the journal holds against a target, whatever its prerequisites are.
enum class Flaw : uint8_t { kNone, kRecipe, kFailed, kUnfinished };

class Standing {
 public:
  State state() const { return state_; }
  // Nothing waits for a target that has settled.
  bool has_settled() const { return state_ == State::kDone || state_ == State::kDormant; }
  void MoveTo(State state);
  // Makes it unseen, with all else as at the start.
  void Forget();

  // It must be brought up to date even if it is intermediate: it is a goal, or a target that needs
  // it is out of date.
  bool demanded = false;
  // It is known to need remaking, so the walk over its prerequisites now demands them.
  bool out_of_date = false;
  // Only optional makefiles need it, so its failure is neither reported nor an error.
  bool quiet = false;
  // It could not be made, or a prerequisite could not. Under -q, to be out of date counts too.
  bool failed = false;
  // Its recipe has run, or that was pretended.
  bool ran = false;
  // That gave it another time, which puts it in `$?` even if the time is an old one.
  bool changed = false;
  // The journal's record of it lacks something that is known now, such as a new prerequisite.
  bool record_is_partial = false;
  Flaw flaw = Flaw::kNone;

  uint32_t next = 0;     // The prerequisite at which its walk goes on.
  uint32_t pending = 0;  // How often it is among the `waiters` of others.
  uint32_t goal = 0;     // The goal for whose sake it is visited, and whose pretence it obeys.
  // For an intermediate file: the latest time among all that it is made from.
  FileTime newest_input = FileTime::kMissing;
  const Target* made_with = nullptr;  // The member of its group whose job makes it.
  std::vector<Target*> waiters;       // Those to tell when it settles, once for each edge.

 private:
  State state_ = State::kUnseen;
};

// The Standing of every target. Targets come into being during a build, so the table grows as it
// is asked; references to its entries hold throughout.
class Standings {
 public:
  Standing& operator[](const Target& target) {
    Standing* const known = Find(target);
    return known != nullptr ? *known : Add(target);
  }
  const Standing& operator[](const Target& target) const {
    const Standing* const known = Find(target);
    return known != nullptr ? *known : unseen_;
  }

 private:
  Standing* Find(const Target& target) const {
    return target.number < by_number_.size() ? by_number_[target.number] : nullptr;
  }
  [[gnu::noinline]] Standing& Add(const Target& target);

  std::vector<Standing*> by_number_;  // Null where the builder has not come.
  std::deque<Standing> entries_;
  Standing unseen_;
};

}  // namespace pwb::make
