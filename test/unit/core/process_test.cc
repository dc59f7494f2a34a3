#include "core/base/error.h"
#include "core/os/spawn.h"
#include "test/unit/catch.h"

namespace pwb {

TEST_CASE("a child's output and end are reported") {
  const Captured captured = RunCapturingOutput(ShellCommand("echo out; exit 3"));
  CHECK(captured.output == "out\n");
  CHECK(captured.status.exit_code() == 3);
  CHECK(Run(ShellCommand("kill -9 $$")).shell_code() == 128 + SIGKILL);
}

TEST_CASE("a child starts in the folder asked for") {
  Command command = ShellCommand("pwd -P");
  command.directory = "/";
  CHECK(RunCapturingOutput(command).output == "/\n");
}

TEST_CASE("our descriptors do not reach a child") {
  const Pipe pipe = MakePipe();
  const std::string script = "exec 2>&-; : >&" + std::to_string(pipe.write_end.get());
  CHECK_FALSE(Run(ShellCommand(script)).ok());
}

TEST_CASE("a program that cannot start is named") {
  CHECK_THROWS_WITH(Spawn({.path = "/no/such/program", .argv = {"program"}}),
                    "/no/such/program: No such file or directory");
}

TEST_CASE("the search takes the first executable file") {
  CHECK(FindProgram("sh", "/no/such/folder:/bin").value_or("") == "/bin/sh");
  CHECK_FALSE(FindProgram("passwd", "/etc").has_value());
  CHECK_FALSE(FindProgram("bin", "/").has_value());
}

}  // namespace pwb
