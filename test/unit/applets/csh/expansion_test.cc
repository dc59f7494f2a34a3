// Expansion on its own, with no shell and no process.
#include "applets/csh/expand/expansion.h"

#include <random>

#include "applets/csh/base/failure.h"
#include "applets/csh/expand/expression.h"
#include "applets/csh/expand/substitution.h"
#include "test/fakes/fake_csh_runner.h"
#include "test/unit/catch.h"

namespace pwb::csh {
namespace {

struct ExpansionScene {
  Fields Substituted(std::string_view line, OnUnset on_unset = OnUnset::kFail) {
    words.clear();
    for (const Token& token : Lex(line, {}).tokens) words.push_back(ParseWord(token, {}));
    return SubstituteWords(context, words, on_unset);
  }
  std::string Expanded(std::string_view line) {
    return Join(TextsOf(Expand(context, Substituted(line), "test")), "|");
  }
  int64_t Evaluated(std::string_view line) {
    Fields fields = Substituted(line, OnUnset::kDefer);
    return TakeExpression(context, fields, "test");
  }

  Settings settings;
  State state;
  Io io;
  FakeRunner runner;
  Context context{settings, state, io, runner};
  std::vector<Word> words;  // Fields view these.
};

TEST_CASE_METHOD(ExpansionScene, "backquotes split at blanks, or within quotes at newlines") {
  runner.outputs["list"] = "a b\n\nc";
  CHECK(Expanded("x`list`y") == "xa|b|cy");
  CHECK(Expanded("\"x`list`y\"") == "xa b|cy");
  CHECK(Expanded("'`list`'") == "`list`");
  CHECK(runner.ran.size() == 2);
}

TEST_CASE_METHOD(ExpansionScene, "an expression runs only the commands that decide it") {
  runner.outputs["good"] = "7";
  CHECK(Evaluated("{ bad } || { good } || { never }") == 1);
  CHECK(Evaluated("0 && `never`") == 0);
  CHECK(Evaluated("`good` * 2 + -X good + -X bad") == 15);
  CHECK(Join(runner.ran, " ") == "bad good good");
}

TEST_CASE_METHOD(ExpansionScene, "an unset variable in an expression is a fault only if used") {
  CHECK(Evaluated("$?x && $x") == 0);
  CHECK(runner.reports.empty());
  CHECK_THROWS_AS(Evaluated("1 && $x"), Abandon);
  CHECK(Join(runner.reports, "|") == "x: Undefined variable.");
}

TEST_CASE_METHOD(ExpansionScene, "the last background process is asked of the runner") {
  CHECK_THROWS_WITH(Expanded("$child"), "child: Undefined variable.");
  runner.background_pid = 42;
  CHECK(Expanded("$! $child") == "42|42");
}

TEST_CASE_METHOD(ExpansionScene, "TryPlainVariable gives the fields that the builder would") {
  const std::vector<std::string> pool{
      "a", "bc", "", " ", "+", "==", "*", "=1", "~", ")", "\\", "d e"};
  const auto describe = [&](bool fast_paths) {
    settings.fast_paths = fast_paths;
    std::string text;
    for (const Field& field : Substituted("$v")) {
      Append(text, field.text, '/', static_cast<int>(field.op), field.quoted ? "q" : "",
             field.marks != nullptr ? "m" : "", '\n');
    }
    return text;
  };
  std::mt19937 random(1);
  for (int round = 0; round < 1000; ++round) {
    std::vector<std::string> value(random() % 4);
    for (std::string& word : value) word = pool[random() % pool.size()];
    state.variables["v"].Assign(value);
    REQUIRE(describe(true) == describe(false));
  }
}

TEST_CASE("a syntax error has its kind, and the offset of its byte") {
  const auto fault_in = [](std::string_view text) {
    try {
      ParseWord(Lex(text, {}).tokens[1], {});
    } catch (const Error& error) {
      return error;
    }
    return Error("none");
  };
  const Error error = fault_in("echo ${name");
  CHECK(error.kind() == ErrorKind::kSyntax);
  CHECK(error.offset() == 10);
  CHECK(error.position().column == 0);
}

}  // namespace
}  // namespace pwb::csh
