#include "applets/awk/split/output_files.h"

#include "applets/awk/syntax/specials.h"
#include "core/base/error.h"
#include "core/os/fd.h"

namespace pwb::awk {
namespace {

constexpr std::string_view kNullDevice = "/dev/null";

}  // namespace

OutputFiles::OutputFiles(Machine::Parts machine) : machine_(machine) {
  TryClaim(machine.reader.fd());
  TryClaim(machine.streams.plain_output().writer->fd());
}

bool OutputFiles::TryOpen(NoteReader notes) {
  while (!notes.empty()) {
    const auto redirect = notes.Take<Redirect>();
    if (!TryOpen(redirect, notes.TakeText())) return false;
    notes.TakeText();
  }
  return true;
}

// After a failure, one core meets the same, and says where.
bool OutputFiles::TryOpen(Redirect redirect, Text name) {
  if (accepted_.contains(std::string_view(name))) return true;
  try {
    if (!IsOrdinary(std::string(name))) return false;
    const int fd = machine_.streams.Output(redirect, name).writer->fd();
    if (name != kNullDevice && !TryClaim(fd)) return false;
  } catch (const Error&) {
    return false;
  }
  accepted_.emplace(name);
  return true;
}

// This is asked before it is opened, which may empty it.
bool OutputFiles::IsOrdinary(const std::string& name) {
  if (name == "-" || DescriptorNamed(name) || IsOperand(name)) return false;
  if (machine_.process.SettingFor(name, "NONFATAL")) return false;
  const std::optional<FileStatus> status = FindStatus(name);
  if (!status || name == kNullDevice) return true;
  return S_ISREG(status->st_mode) && !claimed_.contains({status->st_dev, status->st_ino});
}

bool OutputFiles::IsOperand(const std::string& name) {
  if (!operands_) {
    operands_.emplace();
    const Array& arguments = machine_.registers.ArrayIn(machine_.registers[kARGV]);
    for (const Value& key : arguments.Keys()) {
      const Value& argument = *arguments.FindKey(key);
      if (argument.has_string()) operands_->emplace(argument.text());
    }
  }
  return operands_->contains(name);
}

bool OutputFiles::TryClaim(int fd) {
  const std::optional<FileStatus> status = TryStatus(fd);
  return status && claimed_.emplace(status->st_dev, status->st_ino).second;
}

void OutputFiles::Write(NoteReader notes) {
  while (!notes.empty()) {
    const auto redirect = notes.Take<Redirect>();
    const Text name = notes.TakeText();
    machine_.streams.Output(redirect, name).writer->Write(notes.TakeText());
  }
}

}  // namespace pwb::awk
