#include "applets/make/base/console.h"

#include <absl/cleanup/cleanup.h>

#include <array>
#include <functional>

#include "core/base/cause.h"
#include "core/lang/diagnostics.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/file_lock.h"
#include "core/os/status.h"
#include "core/os/temporary.h"

namespace pwb::make {
namespace {

constexpr std::string_view kHeldName = "held output";

Fd CreateHoldingFile() {
  Fd file = CreateAnonymousFile();
  SetAppending(file.get());
  return file;
}

bool HoldsAnything(int fd) { return TrySeekToEnd(fd).value_or(0) > 0; }

void DrainHeld(int fd, const std::function<void(std::string_view)>& write) {
  std::array<char, 16384> buffer;
  TrySeekTo(fd, 0);
  while (const size_t size = ReadSome(fd, buffer, kHeldName)) write({buffer.data(), size});
  if (!TryTruncate(fd, 0)) throw Error::System(kHeldName, Cause::Last());
}

}  // namespace

HeldOutput::HeldOutput()
    : out_(CreateHoldingFile()),
      err_(AreOneFile(kStandardOutput, kStandardError) ? Fd() : CreateHoldingFile()) {}

Console::Console(std::string_view program, int level, const Settings& settings, Writer& out,
                 int error_fd)
    : name_(level == 0 ? std::string(program) : Concat(program, '[', level, ']')),
      is_sub_make_(level > 0),
      settings_(settings),
      out_(out),
      error_fd_(error_fd) {}

void Console::Print(std::string_view text) {
  if (text.empty()) return;
  if (held_ != nullptr) return WriteAll(held_->out(), text, kHeldName);
  EnterDirectory();
  out_.Write(text);
}

void Console::PrintError(std::string_view text) {
  if (held_ == nullptr) EnterDirectory();
  const int fd = held_ != nullptr ? held_->err() : error_fd_;
  const absl::Cleanup even_if_the_flush_fails([&] { TryWriteAll(fd, text); });
  out_.Flush();
}

void Console::Say(std::string_view message) { Print(Concat(name_, ": ", message, '\n')); }

void Console::Warn(LineLocation location, std::string_view message) {
  PrintError(Concat(location.is_known() ? Spell(location) : name_, ": ", message, '\n'));
}

void Console::ReportFatal(const Error& error) {
  const Position& position = error.position();
  const char* const file = position.file.empty() ? nullptr : position.file.c_str();
  Warn({file, position.line}, Concat("*** ", error.message(), ".  Stop."));
  if (position.column > 0) PrintError(FormatExcerpt(position, error.message()));
}

std::vector<Redirection> Console::PrepareForChild() {
  if (held_ == nullptr && !brackets_each_piece()) EnterDirectory();
  out_.Flush();
  if (held_ == nullptr) return {};
  return {{kStandardOutput, held_->out()}, {kStandardError, held_->err()}};
}

bool Console::brackets_each_piece() const {
  return settings_.output_sync == OutputSync::kLine || settings_.output_sync == OutputSync::kTarget;
}

void Console::Release(HeldOutput& held, Directory directory) {
  if (!HoldsAnything(held.out()) && !HoldsAnything(held.err())) return;
  const auto direct = Divert(nullptr);
  const ProcessLock against_other_makes(out_.fd());
  DrainHeld(held.out(), [this](std::string_view text) { Print(text); });
  DrainHeld(held.err(), [this](std::string_view text) { PrintError(text); });
  if (brackets_each_piece() && directory == Directory::kLeave) LeaveDirectory();
  out_.Flush();
}

// The line waits for the first output, since a makefile may still turn it off.
void Console::EnterDirectory() {
  if (entered_ || directory_.empty()) return;
  const bool moved = is_sub_make_ || !settings_.directories.empty();
  const bool by_default = moved && !settings_.silent.on() && !settings_.graph;
  entered_ = settings_.print_directory.choice.value_or(by_default);
  if (entered_) out_.Print(name_, ": Entering directory '", directory_, "'\n");
}

void Console::LeaveDirectory() {
  if (!entered_) return;
  entered_ = false;
  out_.Print(name_, ": Leaving directory '", directory_, "'\n");
}

}  // namespace pwb::make
