#include <unistd.h>

#include <csignal>

#include "core/base/check.h"
#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/spawn.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

TEST_CASE("a check is evaluated only where checks are on") {
  int evaluations = 0;
  const auto holds = [&evaluations] { return ++evaluations > 0; };
  PWB_CHECK(holds());
#ifdef NDEBUG
  CHECK(evaluations == 0);
#else
  CHECK(evaluations == 1);
#endif
}

TEST_CASE("a failed check names itself and aborts") {
  Pipe messages = MakePipe();
  const pid_t child = fork();
  if (child == 0) {
    std::signal(SIGABRT, SIG_DFL);
    dup2(messages.write_end.get(), kStandardError);
    FailCheck("a < b", "file.cc", 7);
  }
  messages.write_end = {};
  CHECK(ReadAll(messages.read_end.get(), "pipe") ==
        "pwb: file.cc:7: internal check failed: a < b\n");
  CHECK(Wait(child).signal() == SIGABRT);
}

TEST_CASE("an error keeps its kind and cause as it is passed on") {
  const Error error =
      Error::System("f", Cause::Missing()).At({"p", 3}).At({"outer", 9}).WithStatus(4).AtOffset(2);
  CHECK(error.message() == "f: No such file or directory");
  const Error reworded = error.WithMessage("no f");
  CHECK(reworded.message() == "no f");
  CHECK(reworded.kind() == ErrorKind::kSystem);
  CHECK(reworded.cause() == Cause::Missing());
  CHECK(reworded.position().file == "p");
  CHECK(reworded.status() == 4);
  CHECK(reworded.offset() == 2U);
  CHECK_FALSE(Error(ErrorKind::kLimit, "deep").cause());
}

TEST_CASE("an I/O error is neither absence nor out of reach") {
  CHECK(Cause(ENOTDIR).is_missing());
  CHECK_FALSE(Cause::Denied().is_missing());
  CHECK(Cause::Denied().is_out_of_reach());
  CHECK_FALSE(Cause(EIO).is_out_of_reach());
}

}  // namespace
}  // namespace pwb
