#include "applets/awk/io/stream.h"

#include <utility>

#include "core/base/error.h"

namespace pwb::awk {

int StatusForProgram(WaitStatus status) {
  if (status.signal() == 0) return status.exit_code();
  return status.signal() + (status.dumped_core() ? 512 : 256);
}

Stream::~Stream() {
  writer.reset();
  reader.reset();
  if (child != 0) TryWait(child);
}

void Stream::WriteTo(Fd fd, std::string_view description, WriteBudget& budget) {
  destination.writer = &writer.emplace(std::move(fd), std::string(description));
  destination.writer->DrawOn(budget);
}

// A command may exit without reading all of its input; its status tells how it went.
void Stream::Flush() const {
  try {
    if (destination.writer != nullptr) destination.writer->Flush();
  } catch (const Error& error) {
    if (child == 0 || !error.cause().is_broken_pipe()) throw;
  }
}

void Stream::CloseOutput() {
  Flush();
  // A terminal stays open while we read from it, so the end of its input has to be typed.
  constexpr std::string_view kEndOfInput = "\x04";
  if (writer && is_on_terminal) TryWriteAll(writer->fd(), kEndOfInput);
  if (writer) writer->Close();
  writer.reset();
  destination.writer = nullptr;
}

int Stream::Close() {
  CloseOutput();
  reader.reset();
  const pid_t command = std::exchange(child, 0);
  return command == 0 ? 0 : StatusForProgram(Wait(command));
}

}  // namespace pwb::awk
