// What all commands share: their streams, the form of their messages, and the walk over files.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/sccs/store/lock.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/s_file.h"
#include "core/cli/options.h"

namespace pwb::sccs {

struct Command;
using Commands = std::span<const Command* const>;

class Session {
 public:
  Session(const Invocation& invocation, Commands commands)
      : invocation_(invocation), commands_(commands) {}

  const Invocation& invocation() const { return invocation_; }
  Commands commands() const { return commands_; }  // All that there are, for `help`.
  Writer& out() const { return invocation_.out; }
  void WriteToStderr(std::string_view text) const { invocation_.diagnostics.Write(text); }

  bool traditional() const { return traditional_; }
  void BeTraditional() { traditional_ = true; }
  Ownership ownership() const {
    return traditional_ ? Ownership::kFileAndFolder : Ownership::kFileOrFolder;
  }

  void Warn(std::string_view file, std::string_view message) const;
  void Report(std::string_view file, const Error& error);
  // Runs `action`. If that fails, reports it as an error in `file` and returns false.
  bool Attempt(std::string_view file, const std::function<void()>& action);
  int status() const { return failed_ ? 1 : 0; }

  // Runs `action` on each operand, on the s-files in each folder, and for `-` on those that
  // standard input names. An error ends only that file. Returns status().
  int ForEachFile(const CommandLine& line, const std::function<void(const FileNames&)>& action);
  // A blank line and the path, if there may be several files; else nothing.
  std::string Heading(const FileNames& names) const;
  bool names_came_from_stdin() const { return names_came_from_stdin_; }

  Lock TakeLock(const FileNames& names) const;
  // For commands that only read. They warn of a wrong checksum, and go on.
  void CheckForReading(const SFile& file) const;

 private:
  std::vector<std::string> Expand(const std::string& operand);

  const Invocation& invocation_;
  Commands commands_;
  mutable RealLockSystem lock_system_;  // These two have no state.
  mutable SystemClock clock_;
  bool traditional_ = false;
  bool failed_ = false;
  bool several_files_ = false;
  bool names_came_from_stdin_ = false;
};

// An s-file that is locked, and fit to be rewritten as far as its header and checksum tell.
class LockedFile {
 public:
  LockedFile(const Session& session, const FileNames& names);

  SFile& operator*() { return file_; }
  SFile* operator->() { return &file_; }

 private:
  Lock lock_;
  SFile file_;
};

}  // namespace pwb::sccs
