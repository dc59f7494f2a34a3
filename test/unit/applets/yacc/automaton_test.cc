#include "applets/yacc/automaton/digraph.h"
#include "applets/yacc/explain/explainer.h"
#include "applets/yacc/output/tables.h"
#include "core/base/concat.h"
#include "test/unit/applets/yacc/built_grammar.h"
#include "test/unit/catch.h"

namespace pwb::yacc {
namespace {

// LR(1), but merging the two states after 'e' makes two conflicts.
constexpr std::string_view kNotLalr =
    "%%\ns: 'a' p 'c' | 'a' q 'd' | 'b' q 'c' | 'b' p 'd';\np: 'e';\nq: 'e';\n";

TEST_CASE("sets are united along cycles and long chains") {
  constexpr int kNodes = 300'000;
  Relation edges(kNodes);
  for (int node = 0; node + 1 < kNodes; ++node) edges[node] = {node + 1};
  edges[2].push_back(1);
  std::vector<BitSet> sets(kNodes, BitSet(100));
  sets[0].Add(0);
  sets[1].Add(1);
  sets.back().Add(99);
  UniteAlong(edges, sets);
  CHECK(sets[0].Members() == std::vector{0, 1, 99});
  CHECK(sets[2].Members() == std::vector{1, 99});
  CHECK(sets[3].Members() == std::vector{99});
}

TEST_CASE("IELR splits only the state that needs it") {
  const BuiltGrammar lalr{std::string(kNotLalr)};
  const BuiltGrammar ielr(Concat("%define lr.type ielr\n", kNotLalr));
  CHECK(CountConflicts(lalr.design().conflicts).reduce_reduce == 2);
  CHECK(ielr.design().conflicts.empty());
  CHECK(ielr.design().state_count() == lalr.design().state_count() + 1);
}

TEST_CASE("conflicts are counted by state and token") {
  const BuiltGrammar built("%%\ns: a 'x' | b 'x' | c 'x' | 'x' | a 'y' | 'y'; a: ; b: ; c: ;");
  CHECK(CountConflicts(built.design().conflicts).shift_reduce == 2);
  CHECK(CountConflicts(built.design().conflicts).reduce_reduce == 2);
}

TEST_CASE("conflicts in states that precedence cuts off do not count") {
  const std::string text = "%left 'a'\n%%\ns: t 'a' | 'a' 'a' u; t: 'a'; u: 'b' | 'b';";
  CHECK(BuiltGrammar(text).design().conflicts.empty());
  CHECK(BuiltGrammar("%define lr.keep-unreachable-state\n" + text).design().conflicts.size() == 1);
}

TEST_CASE("an example goes deep enough for the token to follow") {
  const BuiltGrammar built("%token IF ELSE GO\n%%\ns: GO\n| IF s\n| IF s ELSE s;");
  CHECK(Explainer(built.design(), true).Explain(built.design().conflicts.at(0)) ==
        "  input: IF IF GO . ELSE\n"
        "  shift in rule 3 (line 5): s: IF s . ELSE s\n"
        "    reads: [s: IF [s: IF s . ELSE s]]\n"
        "  reduce by rule 2 (line 4): s: IF s .\n"
        "    reads: [s: IF [s: IF s .] ELSE s]\n");
}

TEST_CASE("a conflict that merging made gets an input for each rule") {
  const BuiltGrammar built{std::string(kNotLalr)};
  CHECK(Explainer(built.design(), true).Explain(built.design().conflicts.at(0)) ==
        "  reduce by rule 5 (line 3): p: 'e' .\n"
        "    input: 'a' 'e' . 'c'\n"
        "    reads: [s: 'a' [p: 'e' .] 'c']\n"
        "  reduce by rule 6 (line 4): q: 'e' .\n"
        "    input: 'b' 'e' . 'c'\n"
        "    reads: [s: 'b' [q: 'e' .] 'c']\n"
        "  these inputs differ, but lead to one state; try %define lr.type ielr\n");
}

TEST_CASE("gotos pass over chain rules, but not over actions") {
  const BuiltGrammar built("%%\ns: a { }; a: b; b: c; c: 'x';");
  const ParserTables tables = BuildTables(built.design());
  const SymbolId a = built.grammar().rules[2].lhs;
  const SymbolId c = built.grammar().rules[4].lhs;
  CHECK(tables.gotos[tables.goto_bases[c]] == built.design().automaton[0].GotoTarget(c));
  CHECK(tables.short_gotos[tables.goto_bases[c]] == built.design().automaton[0].GotoTarget(a));
}

}  // namespace
}  // namespace pwb::yacc
