#include "applets/csh/run/appending.h"

#include <random>

#include "applets/csh/builtins/builtins.h"
#include "applets/csh/run/interpreter.h"
#include "core/os/status.h"
#include "core/os/temporary.h"
#include "test/unit/catch.h"

namespace pwb::csh {
namespace {

// A shell in this process, whose output and errors go to a file.
class TestShell {
 public:
  explicit TestShell(bool fast_paths) {
    shell_.settings.fast_paths = fast_paths;
    shell_.frame = &frame_;
    Run("set nonomatch noglob");
  }

  void Run(std::string_view text) { RunText(shell_, text); }

  bool AppendsInPlace(std::string_view line) {
    const CommandTree tree(Lex(line, {}).tokens, {});
    return TryAppendInPlace(shell_, tree.root);
  }

  std::string Value() const { return Join(shell_.state.variables.WordsOf("v"), "|"); }

  // All that a script could learn.
  std::string Outcome() {
    shell_.io.Flush();
    const auto size = static_cast<size_t>(StatusOf(output_.get(), "output").st_size);
    return Concat(Value(), '\n', shell_.state.variables.WordsOf("v").size(), '\n',
                  shell_.state.status, '\n', ReadAt(output_.get(), 0, size, "output"));
  }

 private:
  Shell shell_{{}, AllBuiltins()};
  Script script_{"", ""};
  Frame frame_{script_, Frame::Kind::kMain, nullptr};
  Fd output_ = CreateAnonymousFile();
  Io::Diversion diversion_{shell_.io, {.out = output_.get(), .error = output_.get()}};
};

TEST_CASE("TryAppendInPlace takes a command that only extends a variable") {
  TestShell shell(true);
  shell.Run("set v = (a b)");
  CHECK(shell.AppendsInPlace("set v = ($v c)"));
  CHECK(shell.AppendsInPlace("set v=($v:q 'd e')"));
  CHECK(shell.Value() == "a|b|c|d e");

  shell.Run("set v = a-text-of-some-length");
  CHECK(shell.AppendsInPlace("set v = ${v}1"));
  CHECK(shell.AppendsInPlace("set v=\"$v 2\""));
  CHECK(shell.Value() == "a-text-of-some-length1 2");
}

TEST_CASE("TryAppendInPlace leaves to set whatever could come out otherwise") {
  TestShell shell(true);
  shell.Run(GENERATE("set v = ('a b')", "set v = ('*')", "set v = ('')", "set v = (')')",
                     "set -r v = (a)", "set v = (a) echo", "unset v"));
  const std::string before = shell.Value();
  CHECK(!shell.AppendsInPlace("set v = ($v c)"));
  CHECK(shell.Value() == before);
}

TEST_CASE("TryAppendInPlace obeys the switch") {
  TestShell shell(false);
  shell.Run("set v = (a b)");
  CHECK(!shell.AppendsInPlace("set v = ($v c)"));
}

// No value here is a parenthesis: see the head of appending.cc.
TEST_CASE("random assignments come out the same with and without TryAppendInPlace") {
  const std::vector<std::string> values{"a",
                                        "''",
                                        "'b c'",
                                        "'*'",
                                        "=1",
                                        "$w",
                                        "$w:q",
                                        "$v",
                                        "$#v",
                                        "$unset",
                                        "a-text-of-some-length"};
  const std::vector<std::string> forms{
      "set v = ($v %)", "set v=($v:q %)", "set v = ($v % %)", "set v = \"$v\"%", "set v=${v}%",
      "set v = (%)",    "set v = %",      "set w = (% %)",    "set v[1] = %",    "shift v"};
  for (unsigned seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    TestShell fast(true);
    TestShell plain(false);
    std::string line = "set w = x v = a-text-of-some-length";
    for (int step = 0; step < 8; ++step) {
      fast.Run(line);
      plain.Run(line);
      CAPTURE(seed, line);
      REQUIRE(fast.Outcome() == plain.Outcome());
      line = forms[random() % forms.size()];
      while (Contains(line, '%')) line.replace(line.find('%'), 1, values[random() % values.size()]);
    }
  }
}

}  // namespace
}  // namespace pwb::csh
