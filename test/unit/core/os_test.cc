#include <chrono>
#include <csignal>

#include "core/os/await.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/file_lock.h"
#include "core/os/identity.h"
#include "core/os/mapped_file.h"
#include "core/os/signals.h"
#include "core/os/temporary.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

TEST_CASE("a wait ends by input or by its time") {
  const Pipe pipe = MakePipe();
  const Patience none{.timeout = std::chrono::milliseconds(0)};
  CHECK(AwaitInput(pipe.read_end.get(), none) == Awaited::kTimedOut);
  const std::string_view pieces[] = {"ab", "", "c"};
  CHECK(TryWriteGathered(pipe.write_end.get(), pieces) == 3);
  CHECK(AwaitInput(pipe.read_end.get(), none) == Awaited::kReady);
  CHECK(BytesInPipe(pipe.read_end.get()) == 3);
}

TEST_CASE("a signal that came before the wait still ends it") {
  const Pipe pipe = MakePipe();
  SetSignalHandler(SIGUSR1, NoteSignal);
  const BlockSignals blocked;
  REQUIRE(TrySendSignal(OwnProcessId(), SIGUSR1));
  CHECK_FALSE(SignalIsNoted(SIGUSR1));
  CHECK(AwaitInput(pipe.read_end.get(), {.signal_mask = &blocked.previous()}) ==
        Awaited::kInterrupted);
  CHECK(TakeSignal(SIGUSR1));
}

TEST_CASE("the ends of a pipe say what they can do") {
  Pipe pipe = MakePipe();
  const int writer = pipe.write_end.get();
  CHECK(IsOpenForWriting(writer));
  CHECK_FALSE(IsOpenForReading(writer));
  CHECK_FALSE(IsSeekable(writer));
  CHECK_FALSE(HasLostReader(writer));
  pipe.read_end = {};
  CHECK(HasLostReader(writer));
}

TEST_CASE("a lock is free again once its file is closed") {
  TemporaryFile file(TemporaryRoot() + "/lock");
  const Fd rival = Open(file.path());
  REQUIRE(TryLock(file.fd().get()) == Locking::kTaken);
  CHECK(TryLock(rival.get()) == Locking::kBusy);
  file.fd() = {};
  CHECK(TryLock(rival.get()) == Locking::kTaken);
}

TEST_CASE("a file reads the same whether it is mapped or copied") {
  const std::string text(GENERATE(0, 10, 1 << 20), 'x');
  const Fd file = CreateAnonymousFile();
  WriteAll(file.get(), text, "file");
  CHECK(TrySeekToEnd(file.get()) == text.size());
  REQUIRE(TrySeekTo(file.get(), 0));
  CHECK((MappedFile(file.get(), text.size(), "file").bytes() == text));
}

}  // namespace
}  // namespace pwb
