// In the parent: writes what a worker's rules have printed to files.
//
// A worker gathers each file's text apart, which loses the order between files. That matters only
// if two names lead to one file, so such names are left to one core, as are the input files.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>

#include "applets/awk/run/machine.h"
#include "applets/awk/split/notes.h"
#include "core/base/hash_map.h"
#include "core/os/status.h"

namespace pwb::awk {

class OutputFiles {
 public:
  explicit OutputFiles(Machine::Parts machine);

  // Opens the files in their order; false if one is left to one core. Those before it stay open,
  // which shows nowhere: one core would open just them, in the same way, before it got there.
  bool TryOpen(NoteReader notes);
  void Write(NoteReader notes);

 private:
  bool TryOpen(Redirect redirect, Text name);
  bool IsOrdinary(const std::string& name);
  bool IsOperand(const std::string& name);
  bool TryClaim(int fd);

  Machine::Parts machine_;
  std::optional<StringSet> operands_;  // Once they are needed.
  StringSet accepted_;
  std::set<std::pair<dev_t, ino_t>> claimed_;
};

}  // namespace pwb::awk
