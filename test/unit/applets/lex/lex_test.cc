#include <random>

#include "applets/lex/automaton/pattern_bytes.h"
#include "applets/lex/output/compression.h"
#include "applets/lex/output/fast_path.h"
#include "applets/lex/syntax/reader.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::lex {
namespace {

struct Compiled {
  explicit Compiled(std::string text, const Settings& settings = {})
      : source(Source::FromBytes("test.l", std::move(text))),
        specification(ReadSpecification({&source, 1}, settings)),
        automaton(BuildAutomaton(specification)) {}

  StateId Next(StateId state, size_t byte) const {
    return automaton.dfa.Next(state, automaton.dfa.classes.of[byte]);
  }

  // The rule that matches all of `text`, within a line.
  RuleNumber RuleFor(std::string_view text, size_t condition = 0) const {
    StateId state = automaton.dfa.starts[kStartsPerCondition * condition];
    for (const char c : text) state = Next(state, static_cast<uint8_t>(c));
    return automaton.RuleOf(state);
  }

  Source source;
  Specification specification;
  Automaton automaton;
};

std::string RandomKeywordScanner(unsigned seed) {
  std::mt19937 random(seed);
  std::string text = "%%\n";
  for (int i = 0; i < 40; ++i) {
    text += random() % 4 == 0 ? "(?i:" : "(";
    for (size_t size = 1 + random() % 6; size > 0; --size) text += "abcdefgh1-"[random() % 10];
    text += ") ;\n";
  }
  return text + "[a-zA-Z][a-z0-9]* ;\n[0-9]+(e[0-9]+)? ;\n'[^']*' ;\n";
}

// Where the planned code goes from `state` on `byte`.
StateId Follow(std::span<const StatePlan> plans, StateId state, size_t byte) {
  const StatePlan& plan = *std::ranges::find(plans, state, &StatePlan::state);
  if (plan.loop.Has(byte)) return state;
  for (const Branch& branch : plan.branches) {
    if (branch.bytes.Has(byte)) return branch.target;
  }
  return plan.defers ? Follow(plans, plan.otherwise, byte) : plan.otherwise;
}

TEST_CASE("scopes nest, and may open on the next line") {
  const Compiled lex("%x A B\n%%\n<A>\n{\n  a ;\n  <B>{\n    b ;\n  }\n}\nc ;\n");
  const RuleNumber unmatched = lex.specification.default_rule();
  CHECK(lex.RuleFor("a", 1) == 1);
  CHECK(lex.RuleFor("a", 2) == unmatched);
  CHECK(lex.RuleFor("b", 1) == 2);
  CHECK(lex.RuleFor("b", 2) == 2);
  CHECK(lex.RuleFor("c", 0) == 3);
  CHECK(lex.RuleFor("c", 1) == unmatched);
}

TEST_CASE("a definition is a group unless it has an anchor") {
  const Compiled lex("G a|b /* either */\nE c|d$\n%%\nx{G}y ;\nx{E} ;\n");
  CHECK(lex.RuleFor("xby") == 1);
  CHECK(lex.RuleFor("xc\n") == 2);
  CHECK(lex.RuleFor("d\n") == 2);
  CHECK(lex.RuleFor("xd\n") == kNoRule);
}

TEST_CASE("REJECT and yymore count only in code") {
  const Compiled quoted("%%\na puts(\"REJECT\"); /* yymore() */\nb NOT_REJECTED;\n");
  CHECK(!quoted.specification.uses_reject);
  CHECK(!quoted.specification.uses_yymore);
  const Compiled through_macro("%{\n#define AGAIN REJECT\n%}\n%%\na AGAIN;\nb yymore();\n");
  CHECK(through_macro.specification.uses_reject);
  CHECK(through_macro.specification.uses_yymore);
}

TEST_CASE("trailing context is searched for only when both parts vary") {
  const Compiled lex("%%\na+/bc ;\nabc/d+ ;\nx+/y+ ;\n");
  const std::vector<Split>& splits = lex.automaton.splits;
  REQUIRE(splits.size() == 3);
  CHECK((splits[0].kind == Split::Kind::kFixedContext && splits[0].value == 2));
  CHECK((splits[1].kind == Split::Kind::kFixedHead && splits[1].value == 3));
  CHECK(splits[2].kind == Split::Kind::kSearch);
}

TEST_CASE("a head that cannot hold the first byte of its context is found by two states") {
  const Compiled apart("%%\n(one|three)s?/[ \\t]*\"(\"[a-z] ;\n");
  REQUIRE((apart.automaton.heads && apart.automaton.contexts));
  CHECK(apart.automaton.heads->size() == 2);  // With the dead state.
  CHECK(apart.automaton.contexts->size() == 2);
  const Compiled overlapping("%%\n(one|three)s?/[ \\t]*[a-z] ;\n");
  REQUIRE(overlapping.automaton.heads);
  CHECK(overlapping.automaton.heads->size() > 2);
}

TEST_CASE("the first bytes of a pattern reach past what can be empty") {
  const Compiled lex("%%\n(a?|b)c*(d|e+)f ;\n");
  const regex::Node& pattern = lex.specification.rule(1).pattern.head;
  CHECK(FirstBytes(pattern) == ByteSet::Range('a', 'e'));
  CHECK(BytesWithin(pattern) == ByteSet::Range('a', 'f'));
}

// As the scanner's step function.
int Step(const CompactTransitions& compact, int state, int column) {
  const int at = compact.differences.base.at(state) + column;
  if (compact.differences.check.at(at) == column) return compact.differences.value[at];
  const int cell = compact.shape_cells.at(compact.shape[state] + column);
  if (cell == kStop) return regex::Dfa::kDead;
  return cell == kGoToLink ? compact.link[state] : Step(compact, compact.link[state], column);
}

TEST_CASE("the compact tables hold every transition, in a few entries for each state") {
  const std::string more_rules =
      GENERATE("", "[a-zA-Z0-9*]{1,40} ;\n", "[a-h]*(abc|bad|cafe|deaf|egg|fade|head)! ;\n");
  const Compiled lex(RandomKeywordScanner(GENERATE(1U, 2U, 3U)) + more_rules);
  const regex::Dfa& dfa = lex.automaton.dfa;
  const CompactTransitions compact = CompressTransitions(dfa);
  std::vector<StateId> unpacked;
  for (int state = 0; state < static_cast<int>(dfa.size()); ++state) {
    for (int column = 0; column < static_cast<int>(dfa.classes.count); ++column) {
      unpacked.push_back(Step(compact, state, column));
    }
  }
  CHECK(unpacked == dfa.transitions);
  CHECK(compact.differences.value.size() < 4 * dfa.size());
}

TEST_CASE("planned code takes every transition, but stops at NUL") {
  const Compiled lex(RandomKeywordScanner(GENERATE(1U, 2U, 3U)));
  const std::vector<StatePlan> plans = PlanCode(lex.automaton, GENERATE(20, 1000));
  CHECK(std::ranges::any_of(plans, &StatePlan::defers));
  int wrong = 0;
  for (const StatePlan& plan : plans) {
    for (size_t byte = 0; byte < 256; ++byte) {
      const StateId expected = byte == 0 ? regex::Dfa::kDead : lex.Next(plan.state, byte);
      wrong += Follow(plans, plan.state, byte) == expected ? 0 : 1;
    }
  }
  CHECK(wrong == 0);
}

// The rule that the hash table gives for a name, if it has that name.
std::optional<RuleNumber> LookUp(const Compiled& lex, const KeywordTable& table,
                                 std::string_view name) {
  const auto found = std::ranges::find(table.slots, name, &Keyword::text);
  if (found == table.slots.end()) return std::nullopt;
  return lex.automaton.RuleOf(found->state);
}

TEST_CASE("without the fast paths a scanner is the same automaton, with no short cut") {
  const std::string text = RandomKeywordScanner(GENERATE(1U, 2U, 3U)) + "x+/yz ;\n";
  Settings settings;
  settings.takes_fast_paths = false;
  const Compiled plain(text, settings);
  const Compiled fast(text);
  CHECK(plain.automaton.dfa.transitions == fast.automaton.dfa.transitions);
  CHECK(plain.automaton.dfa.tags == fast.automaton.dfa.tags);
  CHECK(plain.automaton.splits.at(0).kind == Split::Kind::kSearch);
  CHECK(PlanFastPath(plain.specification, plain.automaton).plans.empty());
  CHECK(!PlanFastPath(fast.specification, fast.automaton).plans.empty());
}

TEST_CASE("keywords leave the code for a table in which each has a slot") {
  const RuleNumber count = GENERATE(16, 700);
  std::string text = "%%\n";
  for (RuleNumber rule = 1; rule <= count; ++rule) Append(text, "key", rule * 7, " ;\n");
  const Compiled lex(text + "r[0-9]+ ;\n[a-z][a-z0-9]* ;\n");
  const FastPath path = PlanFastPath(lex.specification, lex.automaton);
  REQUIRE(path.keyword_tables.size() == 1);
  const KeywordTable& table = path.keyword_tables[0];
  CHECK(path.plans.size() < 10);
  RuleNumber right = 0;
  for (RuleNumber rule = 1; rule <= count; ++rule) {
    right += LookUp(lex, table, Concat("key", rule * 7)) == rule ? 1 : 0;
  }
  CHECK(right == count);
  CHECK(!LookUp(lex, table, "key"));
  CHECK(!LookUp(lex, table, "r1"));  // Endless, and so left to the code.
}

}  // namespace
}  // namespace pwb::lex
