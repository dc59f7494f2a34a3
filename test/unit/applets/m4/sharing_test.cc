// Passing lists by reference, and scanning in bulk, must never change a result.

#include <random>
#include <string>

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

std::string Expand(std::string_view program, bool takes_fast_paths) {
  const Settings settings{.quiet = true, .takes_fast_paths = takes_fast_paths};
  Writer out(kStandardOutput, "output");
  Diagnostics diagnostics("m4", out);
  State state(settings, out, diagnostics);
  DefineBuiltins(state, "");
  state.syntax.SetQuotes("[", "]");
  REQUIRE(state.syntax.lists_are_unambiguous());
  state.output.Divert(1);
  state.input.PushText(program, {"program", 1});
  Expander(state).Run();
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

}  // namespace
}  // namespace pwb::m4
