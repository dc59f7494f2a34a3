// The warnings of --lint that only a run can give. Each place in the program gets at most one.
#pragma once

#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/base/warnings.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/code.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "core/base/hash_map.h"

namespace pwb::awk {

// Without --lint it says nothing.
class Linter {
 public:
  Linter(const Settings& settings, Diagnostics& diagnostics, const Code& code,
         const Registers& registers, Converter& converter)
      : settings_(settings),
        warnings_(settings, diagnostics),
        code_(code),
        registers_(registers),
        converter_(converter) {}

  // Of the step's operand b, which is unset.
  void WarnOfUnset(const Step& step);
  // Of the step's operand b, which names nothing that is open.
  void WarnOfClose(const Step& step);
  // The step's list is a format and its arguments. Only the first that it has is looked at.
  void CheckFormat(const Step& step);
  // At the end of the run.
  void WarnOfUnclosed(const std::vector<std::string>& names) const;

 private:
  bool IsFirstTime(const Step& step);
  void Warn(const Step& step, std::string message) const;

  const Settings& settings_;
  Warnings warnings_;
  const Code& code_;
  const Registers& registers_;
  Converter& converter_;
  // By their addresses in the source: a loop's condition is compiled twice.
  absl::flat_hash_set<const char*> places_;
};

}  // namespace pwb::awk
