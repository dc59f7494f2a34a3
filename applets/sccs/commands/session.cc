#include "applets/sccs/commands/session.h"

#include "applets/sccs/base/faults.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// MayAccess answers for the real user, but histories are read with any borrowed rights.
bool IsReadable(const std::string& path) {
  if (!HasBorrowedRights()) return MayAccess(path, R_OK);
  return static_cast<bool>(TryOpen(path, O_RDONLY | O_NONBLOCK));
}

}  // namespace

void Session::Warn(std::string_view file, std::string_view message) const {
  WriteToStderr(Concat("WARNING [", file, "]: ", message, '\n'));
}

void Session::Report(std::string_view file, const Error& error) {
  failed_ = true;
  std::string_view message = error.message();
  ConsumePrefix(message, Concat(file, ": "));
  const bool needs_code = error.kind() == ErrorKind::kSystem;
  WriteToStderr(Concat("ERROR", file.empty() ? "" : Concat(" [", file, ']'), ": ",
                       needs_code ? Describe(Fault::kSystem, message) : std::string(message),
                       '\n'));
}

bool Session::Attempt(std::string_view file, const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const Error& error) {
    Report(file, error);
    return false;
  }
}

std::vector<std::string> Session::Expand(const std::string& operand) {
  std::vector<std::string> paths;
  if (operand == "-") {
    names_came_from_stdin_ = true;
    const std::string names = DecodeProgramText(ReadAll(kStandardInput, "standard input"));
    // Blanks at the end of a line are part of the name only if there is such a file.
    for (const std::string_view name : Split(names, '\n'))
      paths.emplace_back(Exists(std::string(name)) ? name : TrimRight(name));
  } else if (IsDirectory(operand)) {
    paths = ListWithPrefix(operand, "s.");
  } else {
    return {operand};
  }
  several_files_ = true;
  std::erase_if(paths, [](const std::string& path) {
    return !IsSFileName(path) || IsDirectory(path) || !IsReadable(path);
  });
  return paths;
}

int Session::ForEachFile(const CommandLine& line,
                         const std::function<void(const FileNames&)>& action) {
  const std::vector<std::string> operands = line.All(kOperand);
  if (operands.empty()) Fail(Fault::kNoFile);
  several_files_ |= operands.size() > 1;
  for (const std::string& operand : operands) {
    std::vector<std::string> paths;
    Attempt(operand, [&] { paths = Expand(operand); });
    for (const std::string& path : paths) Attempt(path, [&] { action(FileNames(path)); });
  }
  return status();
}

std::string Session::Heading(const FileNames& names) const {
  return several_files_ ? Concat('\n', names.s_file(), ":\n") : "";
}

Lock Session::TakeLock(const FileNames& names) const {
  constexpr std::chrono::seconds kPatience(10);  // The manual promises it.
  return {lock_system_, clock_, names.z_file(), traditional_ ? std::chrono::seconds(0) : kPatience};
}

void Session::CheckForReading(const SFile& file) const {
  file.RequireSingleLink();
  if (traditional_) file.RequireChecksum();
  if (!file.archive().checksum_agrees) Warn(file.names().s_file(), WrongChecksum().message());
}

LockedFile::LockedFile(const Session& session, const FileNames& names)
    : lock_(session.TakeLock(names)), file_(names) {
  file_.RequireSingleLink();
  file_.RequireChecksum();
  file_.RequireOwnFormat();
}

}  // namespace pwb::sccs
