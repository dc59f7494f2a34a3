#pragma once

#include <string_view>
#include <vector>

#include "applets/make/base/console.h"
#include "applets/make/lang/expander.h"
#include "applets/make/syntax/lines.h"

namespace pwb::make {

// The `ifeq` and its kin that are open in one makefile.
class Conditionals {
 public:
  Conditionals(Expander& expander, Console& console, const Lines& lines)
      : expander_(expander), console_(console), lines_(lines) {}

  // Acts on a line that starts with `word`, and returns false if it is no conditional.
  bool Handle(std::string_view word, std::string_view rest);
  bool skipping() const { return !open_.empty() && open_.back().branch != Branch::kTaken; }
  void CheckClosed() const;

 private:
  enum class Branch {
    kTaken,   // These lines count.
    kNotYet,  // They do not, but those after an `else` may.
    kPast,    // No more do, up to the `endif`.
  };
  struct Open {
    Branch branch;
    bool seen_else = false;
  };

  void Else(std::string_view rest);
  bool Holds(std::string_view word, std::string_view rest);
  bool IsDefined(std::string_view name);
  bool AreEqual(std::string_view word, std::string_view operands);
  void WarnOfExtraText(std::string_view word, std::string_view rest);

  Expander& expander_;
  Console& console_;
  const Lines& lines_;
  std::vector<Open> open_;
};

}  // namespace pwb::make
