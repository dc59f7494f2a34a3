// MAKEFLAGS, by which options and assignments reach sub-makes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/settings.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

// The words, unquoted. The letters that come first get a dash.
std::vector<std::string> SplitMakeflags(std::string_view text);

class Makeflags {
 public:
  Makeflags(Expander& expander, const Settings& settings)
      : expander_(expander), settings_(settings) {}

  // Carries out the assignments of a command line. A makefile's MAKEFLAGS can only add new ones.
  // Each must be one that ParseAssignment accepts.
  void Assign(const std::vector<std::string>& assignments);
  // Sets MAKEFLAGS and MFLAGS from the settings, but for -n, -t and -q.
  void Publish(Pretence pretence);
  // Each value that those two have had, less the assignments.
  const std::vector<std::string>& spelled() const { return spelled_; }

 private:
  std::string SpellAssignments() const;

  Expander& expander_;
  const Settings& settings_;
  std::vector<const Symbol*> assigned_;
  std::vector<std::string> spelled_;
};

}  // namespace pwb::make
