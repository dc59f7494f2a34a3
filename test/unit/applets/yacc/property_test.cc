#include <cstdlib>
#include <random>

#include "applets/yacc/explain/report.h"
#include "applets/yacc/output/tables.h"
#include "core/base/concat.h"
#include "core/os/atomic_file.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"
#include "core/text/strings.h"
#include "test/unit/applets/yacc/built_grammar.h"
#include "test/unit/applets/yacc/earley.h"
#include "test/unit/applets/yacc/random_grammar.h"
#include "test/unit/catch.h"

namespace pwb::yacc {
namespace {

constexpr std::string_view kMethods[] = {"lalr", "ielr", "canonical-lr"};

std::string GrammarText(std::string_view declarations, std::string_view method,
                        const std::vector<PlainRule>& rules) {
  std::string text = Concat(declarations, "\n%define lr.type ", method, "\n%%\n");
  for (const PlainRule& rule : rules) Append(text, RuleText(rule), ";\n");
  return text;
}

std::string EarleyVerdicts(const std::vector<PlainRule>& rules,
                           const std::vector<std::string>& inputs) {
  std::string verdicts;
  for (const std::string& input : inputs) verdicts += Earley(rules, input).Accepts() ? '0' : '1';
  return verdicts;
}

// The rules by which the tables reduce an input, or none if they reject it or go round in circles.
std::optional<std::vector<int>> Reductions(const Grammar& grammar, const ParserTables& tables,
                                           const std::vector<int>& gotos, const char* input) {
  std::vector<int> reductions;
  std::vector<int> stack = {0};
  while (reductions.size() < 200) {
    const auto found = std::ranges::find(grammar.symbols, *input, &Symbol::code);
    const int token =
        found == grammar.symbols.end() ? kInvalidToken : found - grammar.symbols.begin();
    const int place = tables.actions.base[stack.back()] + token;
    const int action = tables.actions.check.at(place) == token
                           ? tables.actions.value[place]
                           : tables.default_actions[stack.back()];
    if (action == kAcceptRule) return reductions;
    if (action == grammar.rule_count()) break;
    if (action > grammar.rule_count()) {
      stack.push_back(action - grammar.rule_count());
      if (*input != '\0') ++input;
    } else {
      const Rule& rule = grammar.rules[reductions.emplace_back(action)];
      stack.resize(stack.size() - rule.rhs.size());
      stack.push_back(gotos.at(tables.goto_bases[rule.lhs] + stack.back()));
    }
  }
  return std::nullopt;
}

std::string TableVerdicts(const BuiltGrammar& built, const std::vector<std::string>& inputs) {
  const ParserTables tables = BuildTables(built.design());
  std::string verdicts;
  for (const std::string& input : inputs) {
    verdicts += Reductions(built.grammar(), tables, tables.short_gotos, input.c_str()) ? '0' : '1';
  }
  return verdicts;
}

TEST_CASE("without conflicts, the tables accept what an Earley recogniser does") {
  std::mt19937 random(1);
  const std::vector<std::string> inputs = AllInputs(4);
  for (int tested = 0; tested < 150;) {
    const std::vector<PlainRule> rules = RandomRules(random);
    if (!BuiltGrammar(GrammarText("", "canonical-lr", rules)).design().conflicts.empty()) continue;
    ++tested;
    const std::string expected = EarleyVerdicts(rules, inputs);
    for (const std::string_view method : kMethods) {
      const BuiltGrammar built(GrammarText("", method, rules));
      INFO(built.design().source.text());
      if (method == "lalr" && !built.design().conflicts.empty()) continue;
      REQUIRE(built.design().conflicts.empty());
      REQUIRE(TableVerdicts(built, inputs) == expected);
    }
  }
}

TEST_CASE("without the fast paths the states are the same, and the tables parse alike") {
  std::mt19937 random(4);
  const std::vector<std::string> inputs = AllInputs(4);
  for (int tested = 0; tested < 60;) {
    const std::string text = GrammarText("", "lalr", RandomRules(random));
    const BuiltGrammar fast(text);
    if (!fast.design().conflicts.empty()) continue;
    ++tested;
    const BuiltGrammar plain(text, /*takes_fast_paths=*/false);
    INFO(text);
    REQUIRE(FormatReport(plain.design()) == FormatReport(fast.design()));
    REQUIRE(TableVerdicts(plain, inputs) == TableVerdicts(fast, inputs));
    const ParserTables tables = BuildTables(plain.design());
    REQUIRE(tables.short_gotos == tables.gotos);
  }
}

// Writes a parser, and returns a C statement that prints what it makes of each argument.
std::string WriteAndCall(const BuiltGrammar& built, const std::string& prefix,
                         const std::string& folder) {
  ReplaceFile(Concat(folder, '/', prefix, ".c"), built.ParserText());
  return Concat("{ int ", prefix,
                "parse(void); for (i = 1; i < argc; i++) at = argv[i], printf(\"%d\", ", prefix,
                "parse()); }\n");
}

TEST_CASE("without conflicts, the compiled parser accepts what an Earley recogniser does") {
  if (!FindProgram("cc")) return;
  std::mt19937 random(2);
  const std::vector<std::string> inputs = AllInputs(5);
  const TemporaryDirectory folder("pwb-yacc");
  std::string calls;
  std::string expected;
  for (int tested = 0; tested < 12;) {
    const std::vector<PlainRule> rules = RandomRules(random);
    const std::string prefix = Concat('p', tested, '_');
    const std::string declarations = Concat(
        "%define api.prefix {", prefix, "} %define parse.lac ", tested % 2 == 0 ? "none" : "full",
        "%code { extern const char *at; static int yylex(void) { return *at ? *at++ : 0; }",
        "static void yyerror(const char *message) { (void) message; } }");
    const BuiltGrammar built(GrammarText(declarations, kMethods[tested % 3], rules));
    if (!built.design().conflicts.empty() || built.design().state_count() < 12) continue;
    ++tested;
    calls += WriteAndCall(built, prefix, folder.path());
    expected += EarleyVerdicts(rules, inputs);
  }
  ReplaceFile(
      folder.path() + "/main.c",
      Concat("#include <stdio.h>\nconst char *at;\nint main(int argc, char **argv) { int i;\n",
             calls, "return 0; }\n"));
  const std::string command =
      Concat("cd '", folder.path(), "' && cc *.c && ./a.out ''", Join(inputs, " "), " > verdicts");
  REQUIRE(std::system(command.c_str()) == 0);
  CHECK(ReadFile(folder.path() + "/verdicts") == expected);
}

std::string RandomPrecedence(std::mt19937& random) {
  constexpr std::string_view kKinds[] = {"%left", "%right", "%nonassoc", "%token"};
  std::string text;
  for (const char token : {'x', 'y', 'z'}) Append(text, kKinds[random() % 4], " '", token, "' ");
  return text;
}

TEST_CASE("whatever the conflicts, IELR parses as canonical LR does") {
  std::mt19937 random(3);
  const std::vector<std::string> inputs = AllInputs(4);
  int split = 0;
  for (int round = 0; round < 600; ++round) {
    const std::vector<PlainRule> rules = RandomRules(random);
    const std::string precedence = RandomPrecedence(random);
    const BuiltGrammar lalr(GrammarText(precedence, "lalr", rules));
    const BuiltGrammar ielr(GrammarText(precedence, "ielr", rules));
    const BuiltGrammar canonical(GrammarText(precedence, "canonical-lr", rules));
    if (ielr.design().state_count() > lalr.design().state_count()) ++split;
    const ParserTables small = BuildTables(ielr.design());
    const ParserTables large = BuildTables(canonical.design());
    INFO(ielr.design().source.text());
    REQUIRE(std::ranges::all_of(inputs, [&](const std::string& input) {
      return Reductions(ielr.grammar(), small, small.gotos, input.c_str()) ==
             Reductions(canonical.grammar(), large, large.gotos, input.c_str());
    }));
  }
  CHECK(split > 20);
}

}  // namespace
}  // namespace pwb::yacc
