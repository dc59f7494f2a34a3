// All that make itself prints: messages in GNU make's forms, the lines that tell editors which
// directory it is in, and the output of jobs that -O held back.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/location.h"
#include "applets/make/base/settings.h"
#include "core/base/scoped_value.h"
#include "core/os/fd.h"
#include "core/os/spawn.h"
#include "core/os/writer.h"

namespace pwb::make {

// Output that is being held back.
class HeldOutput {
 public:
  HeldOutput();

  int out() const { return out_.get(); }
  int err() const { return err_ ? err_.get() : out(); }

 private:
  Fd out_;
  Fd err_;  // None where both streams go to one place, so that their order is kept.
};

class Console {
 public:
  // `level` is the depth of recursion, MAKELEVEL.
  Console(std::string_view program, int level, const Settings& settings, Writer& out, int error_fd);

  void Print(std::string_view text);
  // "make: message" on standard output.
  void Say(std::string_view message);
  // "file:line: message" on standard error, or "make: message" where the location is unknown.
  void Warn(LineLocation location, std::string_view message);
  void Warn(std::string_view message) { Warn({}, message); }
  // "file:line: *** message.  Stop."
  void ReportFatal(const Error& error);
  void PrintError(std::string_view text);
  void Flush() { out_.Flush(); }

  // Call before starting a program. Returns what sends its output where ours now goes.
  std::vector<Redirection> PrepareForChild();
  // While the result lives, output goes to `held`; or, if that is null, straight out.
  ScopedValue<HeldOutput*> Divert(HeldOutput* held) { return {held_, held}; }
  // Writes what was held, in one piece among all the makes that share our output.
  enum class Directory { kLeave, kStay };
  void Release(HeldOutput& held, Directory directory = Directory::kLeave);
  // Whether each piece of output, and not the whole run, stands between the directory lines.
  bool brackets_each_piece() const;

  void SetDirectory(std::string directory) { directory_ = std::move(directory); }
  void LeaveDirectory();

 private:
  void EnterDirectory();

  std::string name_;
  bool is_sub_make_;
  const Settings& settings_;
  Writer& out_;
  int error_fd_;
  std::string directory_;  // Empty until we are there.
  bool entered_ = false;   // "Entering directory" has been said, and "Leaving" has not.
  HeldOutput* held_ = nullptr;
};

}  // namespace pwb::make
