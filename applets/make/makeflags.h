// MAKEFLAGS, by which options and assignments reach sub-makes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/settings.h"
#include "applets/make/lang/expander.h"

namespace pwb::make {

// It has the options that only this make knows, since GNU make 4.4 stops at any such in MAKEFLAGS.
inline constexpr const char* kOwnFlagsVariable = "PWB_MAKEFLAGS";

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
  // Call once the settings are final.
  void PublishOwn();

 private:
  std::string SpellAssignments() const;

  Expander& expander_;
  const Settings& settings_;
  std::vector<const Symbol*> assigned_;
};

}  // namespace pwb::make
