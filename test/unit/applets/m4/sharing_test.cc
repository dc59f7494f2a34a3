// Passing lists and definitions by reference, and scanning in bulk, must never change a result.

#include <random>
#include <string>
#include <utility>

#include "applets/m4/builtins/catalog.h"
#include "applets/m4/run/expander.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "test/unit/catch.h"

namespace pwb::m4 {
namespace {

class ProgramMaker {
 public:
  std::string Make() {
    std::string program;
    for (int macro = 0; macro < 4; ++macro)
      Append(program, "define([f", macro, "],[", Body(3, macro), "])");
    program += "f3(a";
    for (size_t count = 6 + random_() % 14; count > 0; --count)
      Append(program, ',', Pick({"b", "[c,d]", "[[e]]", "", "(f)", "[ g]"}));
    return program + ')';
  }

  // It adds to a long macro while others refer to it, and with quotes that suit it or do not.
  std::string MakeGrowing() {
    std::string program = Concat("define([x],[", std::string(1100, '.'), "])");
    program += "define([set],[define([$1],[$2])])define([all],[<$@>])";
    for (int step = 0; step < 12; ++step) {
      const std::string text = Concat(Addition(), "defn([x])", Addition());
      switch (random_() % 8) {
        case 0: Append(program, "set([x],", text, ')'); break;
        case 1: Append(program, "all(1,2,3,4,5,6,7,", text, ",define([x],", text, "))"); break;
        case 2: Append(program, "pushdef([x],", text, ")x(define([x],", text, "))"); break;
        case 3: Append(program, "define([y],", text, ")y len(defn([y],[x]))"); break;
        case 4:
          program += "changequote(<<,>>)define(<<x>>,<<>>defn(<<x>>)";
          Append(program, Pick({"<<a>>", "<<[]>>", ">", "<<<b>>"}), ")changequote([,])");
          break;
        default: Append(program, "define([x],", text, ')');
      }
    }
    return program + "defn([x])";
  }

  // Names, quotations and comments, with line ends in and between them.
  std::string MakeLines() {
    const auto lines = [this](std::string_view call) {
      std::string text;
      for (size_t parts = random_() % 20; parts > 0; --parts)
        text += Pick({"\n", "\n", " a ", "[]", "[b\n]", "[\nc]", "# d\n", " dnl\n", " len ", call,
                      " divert(-1)", " divert(2)", " divert(1)", " divert(1)"});
      return text;
    };
    return Concat("start define([f],[", lines(" "), "])", lines(" f "), lines(" f(\n)"),
                  " divert(1)undivert(2)");
  }

 private:
  std::string_view Addition() { return Pick({"", "", "[a]", "[[b]]", "[$1]", "[,]", "c "}); }

  std::string_view Pick(std::initializer_list<std::string_view> choices) {
    return choices.begin()[random_() % choices.size()];
  }

  // It calls only the macros with a lower number.
  std::string Body(int depth, int macro) {
    std::string body;
    for (size_t parts = 1 + random_() % 3; parts > 0; --parts) {
      const size_t kind = depth == 0 ? 0 : random_() % 4;
      if (kind <= 1) {
        body += Pick({"$@", "$@", "$@", "$*", "$#", "$1", "$9", ",", "-", " ", "($@)"});
      } else if (kind == 2) {
        Append(body, '[', Body(depth - 1, macro), ']');
      } else {
        body += macro > 0 && random_() % 2 == 0 ? Concat(" f", random_() % macro, '(')
                                                : Pick({" shift(", " ifelse(,,", " len("});
        Append(body, Body(depth - 1, macro), ')');
      }
    }
    return body;
  }

  std::mt19937 random_{1};
};

std::string Expand(std::string_view program, bool takes_fast_paths, bool syncs_lines = false) {
  const Settings settings{.quiet = true, .takes_fast_paths = takes_fast_paths};
  Writer out(kStandardOutput, "output");
  Diagnostics diagnostics("m4", out);
  State state(settings, out, diagnostics);
  DefineBuiltins(state, "");
  state.syntax.SetQuotes("[", "]");
  REQUIRE(state.syntax.lists_are_unambiguous());
  state.output.Divert(1);
  if (syncs_lines) state.output.StartSyncingLines();
  Pipe file = MakePipe();
  WriteAll(file.write_end.get(), program, "program");
  file.write_end = Fd();
  state.input.PushFile(Reader(std::move(file.read_end), "program"), {});
  try {
    Expander(state).Run();
  } catch (const Error& error) {
    state.output.Write(error.message());
  }
  return std::string(state.output.diversions().at(1).text());
}

TEST_CASE("random programs expand alike with and without the fast paths") {
  ProgramMaker maker;
  for (int round = 0; round < 3000; ++round) {
    const std::string program = maker.Make();
    INFO(program);
    REQUIRE(Expand(program, true) == Expand(program, false));
  }
}

TEST_CASE("a macro that grows by its own defn is the same with and without the fast paths") {
  ProgramMaker maker;
  for (int round = 0; round < 300; ++round) {
    const std::string program = maker.MakeGrowing();
    INFO(program);
    REQUIRE(Expand(program, true) == Expand(program, false));
  }
}

TEST_CASE("line directives are the same in bulk as token by token") {
  ProgramMaker maker;
  for (int round = 0; round < 500; ++round) {
    const std::string program = maker.MakeLines();
    INFO(program);
    REQUIRE(Expand(program, true, true) == Expand(program, false, true));
  }
}

}  // namespace
}  // namespace pwb::m4
