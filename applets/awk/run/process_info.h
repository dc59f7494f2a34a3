// ENVIRON, PROCINFO and ERRNO: what a program is told of its process, and what it sets there.
//
// The two arrays are filled only if the program mentions them, and are otherwise unset.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/stream_owner.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"

namespace pwb::awk {

class ProcessInfo final : public StreamOwner {
 public:
  ProcessInfo(const Program& program, const Settings& settings, Registers& registers,
              Converter& converter);

  void SetCommandLine(std::span<const std::string> words);
  // An element of PROCINFO.
  void SetFact(std::string_view name, Value value);
  // A subarray would stop a loop that prints all of PROCINFO, so each is there only for a program
  // that has its name as a string. For any other the result is null.
  Array* AddSubarray(std::string_view name);

  std::optional<std::vector<std::string>> Environment() override;
  std::optional<double> SettingFor(std::string_view stream, std::string_view key) override;
  bool HasLoaded(std::string_view extension) const override {
    return program_.extensions.Has(extension);
  }
  void SetErrno(Cause cause) override;
  // For a failure that is not the system's.
  void SetErrno(std::string_view message);

 private:
  void FillEnviron();
  void FillProcinfo(const Settings& settings);

  const Program& program_;
  Registers& registers_;
  Converter& converter_;
};

}  // namespace pwb::awk
