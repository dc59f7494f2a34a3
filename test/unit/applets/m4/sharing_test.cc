// Passing lists by reference must never change a result.
#include <unistd.h>

#include <random>
#include <string>

#include "applets/m4/builtins/builtin.h"
#include "applets/m4/expander.h"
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

 private:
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

std::string Expand(std::string_view program, std::string_view comment) {
  const Settings settings{.quiet = true};
  const std::string name = "program";
  Writer out(kStandardOutput, "output");
  Diagnostics diagnostics("m4", out);
  State state(settings, out, diagnostics);
  DefineBuiltins(state, "");
  state.syntax.SetQuotes("[", "]");
  state.syntax.SetComments(comment, "\n");
  REQUIRE(state.syntax.lists_are_unambiguous() == !comment.starts_with(','));
  state.output.Divert(1);
  state.input.PushText(program, {&name, 1});
  Expander(state).Run();
  return std::string(state.output.diversions().at(1).view());
}

// A comment that starts with a comma turns sharing off, though no program has one.
TEST_CASE("random programs expand alike with and without shared lists") {
  ProgramMaker maker;
  for (int round = 0; round < 3000; ++round) {
    const std::string program = maker.Make();
    INFO(program);
    REQUIRE(Expand(program, "%") == Expand(program, ",%"));
  }
}

}  // namespace
}  // namespace pwb::m4
