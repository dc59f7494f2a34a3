#include "applets/csh/run/editing.h"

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
    Run("set nonomatch");
  }

  void Run(std::string_view text) { RunText(shell_, text); }

  bool EditsInPlace(std::string_view line) {
    const CommandTree tree(Lex(line, {}).tokens, {});
    return TryEditInPlace(shell_, tree.root);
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

std::vector<std::string> Strings(std::string_view parted_by_bars) {
  std::vector<std::string> strings;
  for (const std::string_view text : Split(parted_by_bars, '|')) strings.emplace_back(text);
  return strings;
}

TEST_CASE("TryEditInPlace takes a command that only changes the ends of a variable") {
  TestShell shell(true);
  shell.Run("set v = (a b)");
  CHECK(shell.EditsInPlace("set v = ($v c)"));
  CHECK(shell.EditsInPlace("set v=($v:q 'd e')"));
  CHECK(shell.Value() == "a|b|c|d e");
  CHECK(shell.EditsInPlace("set v = ($v[3] `echo y z` $v[2-3]:q)"));
  CHECK(shell.Value() == "c|y|z|b|c");

  shell.Run("set v = a-text-of-some-length");
  CHECK(shell.EditsInPlace("set v = ${v}1"));
  CHECK(shell.EditsInPlace("set v=\"$v 2\""));
  CHECK(shell.Value() == "a-text-of-some-length1 2");
  CHECK(shell.EditsInPlace("set v = \"`echo 34` $v\""));
  CHECK(shell.EditsInPlace("set v = 56\"$v`echo 7`\""));
  CHECK(shell.Value() == "5634 a-text-of-some-length1 27");
}

TEST_CASE("TryEditInPlace leaves to set whatever could come out otherwise") {
  TestShell shell(true);
  shell.Run(GENERATE("set v = ('a b')", "set v = ('*')", "set v = ('')", "set v = (')')",
                     "set -r v = (a)", "set v = (a) echo", "unset v"));
  const std::string before = shell.Value();
  CHECK(!shell.EditsInPlace("set v = ($v c)"));
  CHECK(shell.Value() == before);
}

TEST_CASE("TryEditInPlace obeys the switch") {
  TestShell shell(false);
  shell.Run("set v = (a b)");
  CHECK(!shell.EditsInPlace("set v = ($v c)"));
}

// No pattern here matches a file, and no command needs a process.
TEST_CASE("random assignments come out the same with and without TryEditInPlace") {
  const std::vector<std::string> values = Strings(
      "a|''|'b c'|'/no/*'|/no/*|=1|=|')'|'('|$w|$w:q|$v|$#v|$v[1]|$unset|{a,b}|a,b|{|}|"
      "`echo`|`echo p q`|\"`echo p q`\"|`echo $w`|$'\\0'");
  const std::vector<std::string> forms = Strings(
      "set v = ($v %)|set v=($v:q %)|set v = (% $v % %)|set v = (% $v[2-])|set v = ($v[-2]:q %)|"
      "set v = ($v[2-$#v] %) w = %|set v = \"$v\"%|set v=${v}%|set v = %${v}%|set v=%\"$v\"|"
      "set v= % \"$v\"|set v = (%)|set v = %|set w = (% %)|set w = %|set v[1] = %|shift v|"
      "set noglob|unset noglob");
  for (unsigned seed = 0; seed < 400; ++seed) {
    std::mt19937 random(seed);
    TestShell fast(true);
    TestShell plain(false);
    std::string line = "set w = x v = a-text-of-some-length";
    for (int step = 0; step < 12; ++step) {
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
