// Random grammars, compiled as GLR parsers and as classes, and run on every short input.
#include <cstdlib>

#include "core/os/atomic_file.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"
#include "test/unit/applets/yacc/built_grammar.h"
#include "test/unit/applets/yacc/random_grammar.h"
#include "test/unit/applets/yacc/reading_count.h"
#include "test/unit/catch.h"

namespace pwb::yacc {
namespace {

// Compiles one file, and runs it with the inputs as its arguments. The first input is empty.
std::string CompileAndRun(std::string_view compiler, std::string_view code,
                          const std::vector<std::string>& inputs) {
  const TemporaryDirectory folder("pwb-yacc");
  ReplaceFile(folder.path() + "/p", code);
  const std::string command = Concat("cd '", folder.path(), "' && ", compiler,
                                     " -w p && ./a.out ''", Join(inputs, " "), " > output");
  REQUIRE(std::system(command.c_str()) == 0);
  return ReadFile(folder.path() + "/output");
}

// Its parser prints the number of readings, `-` for a syntax error, or `?` for an ambiguity.
std::string CountingGrammar(const std::vector<PlainRule>& rules) {
  std::string text = R"(%glr-parser %define api.value.type {long}
%code {
#include <stdio.h>
static const char *at, *verdict;
static long count;
static int yylex(void) { yylval = 1; return *at ? *at++ : 0; }
static void yyerror(const char *message) { verdict = message[7] == 'e' ? "-" : "?"; }
static long sum(long a, long b) { return a + b; }
}
%%
top: S { count = $1; } ;
)";
  for (const PlainRule& rule : rules) {
    Append(text, RuleText(rule), " %merge <sum> { long product = 1");
    for (size_t i = 1; i <= rule.rhs.size(); ++i) Append(text, " * $", i);
    text += "; $$ = product; } ;\n";
  }
  return text + R"(%%
int main(int argc, char **argv) {
  while ((at = *++argv)) yyparse() ? puts(verdict) : printf("%ld\n", count);
  return 0;
})";
}

TEST_CASE("a GLR parser accepts what an Earley recogniser does, and merges each reading once") {
  if (!FindProgram("cc")) return;
  std::mt19937 random(5);
  const std::vector<std::string> inputs = AllInputs(4);
  int ambiguous = 0;
  int endless = 0;
  for (int tested = 0; tested < 24;) {
    const std::vector<PlainRule> rules = RandomRules(random);
    const BuiltGrammar built(CountingGrammar(rules));
    if (built.design().conflicts.empty()) continue;
    ++tested;
    const std::string output = CompileAndRun("cc -xc", built.ParserText(), inputs);
    const std::vector<std::string_view> verdicts = Split(output, '\n');
    for (size_t i = 0; i < inputs.size(); ++i) {
      INFO(built.design().source.text() << "\ninput: " << inputs[i]);
      const bool is_sentence = Earley(rules, inputs[i]).Accepts();
      if (const std::optional<long> count = ReadingCount(rules, inputs[i]).OfWhole()) {
        REQUIRE(verdicts.at(i) == (is_sentence ? Concat(*count) : "-"));
        if (*count > 1) ++ambiguous;
      } else {
        REQUIRE((verdicts.at(i) == "?" || (verdicts.at(i) != "-") == is_sentence));
        ++endless;
      }
    }
  }
  CHECK(ambiguous > 50);
  CHECK(endless > 50);
}

// A value aborts if it is used or destroyed while it is not alive.
constexpr std::string_view kLoggingPrologue = R"(
#include <cstdio>
#include <cstdlib>
#include <set>
static const char *at;
static std::set<const void *> alive;
struct Value {
  Value() { if (!alive.insert(this).second) abort(); }
  Value(const Value &other) : Value() { *this = other; }
  Value &operator=(const Value &other) { return alive.count(this) && alive.count(&other) ? *this : (abort(), *this); }
  ~Value() { if (!alive.erase(this)) abort(); }
};
)";

// Each action prints its number, and some also disturb the parse.
std::string LoggingRules(const std::vector<PlainRule>& rules, std::mt19937& random) {
  constexpr std::string_view kDeeds[] = {"", "",         "",         "",          "",
                                         "", "YYERROR;", "YYABORT;", "yyclearin;"};
  std::string text = "%%\n";
  for (size_t i = 0; i < rules.size(); ++i) {
    // A rule that has no token could be disturbed for ever.
    const bool has_token = rules[i].rhs.find_first_of("xyz") != std::string::npos;
    const std::string_view deed = has_token ? kDeeds[random() % std::size(kDeeds)] : "";
    const bool has_action = random() % 4 != 0;
    Append(text, RuleText(rules[i]),
           has_action ? Concat(" { printf(\"", i, " \"); ", deed, " }") : "", " ;\n");
  }
  return text;
}

std::string FunctionGrammar(std::string_view rules) {
  return Concat(R"(%define parse.error verbose %token 'x' 'y' 'z'
%code {
#include <stdio.h>
static const char *at;
static int yylex(void) { return *at ? *at++ : 0; }
static void yyerror(const char *message) { printf("<%s> ", message); }
}
)",
                rules, R"(%%
int main(int argc, char **argv) {
  while ((at = *++argv)) printf("= %d, 0 alive\n", yyparse());
  return 0;
})");
}

std::string ClassGrammar(int number, std::string_view rules) {
  return Concat(
      "%language \"c++\" %define api.prefix {c", number, "} %define parse.error verbose\n",
      "%define api.value.type variant %token <Value> 'x' %token 'y' 'z' %type <Value> S A\n",
      "%code { static int yylex(c", number, "::parser::value_type *value) {\n",
      "if (*at == 'x') value->emplace<Value>(); return *at ? *at++ : 0; }\n", "void c", number,
      "::parser::error(const std::string &message) {\n",
      "printf(\"<%s> \", message.c_str()); } }\n", rules);
}

std::string ClassCall(int number) {
  return Concat("for (int i = 1; (at = argv[i]); i++) { int status = c", number,
                R"(::parser().parse(); printf("= %d, %d alive\n", status, int(alive.size())); })");
}

TEST_CASE("a class reduces and recovers as the C parser does, and destroys each value once") {
  if (!FindProgram("cc") || !FindProgram("c++")) return;
  std::mt19937 random(6);
  const std::vector<std::string> inputs = AllInputs(5);
  std::string expected;
  std::string classes(kLoggingPrologue);  // They share a file, since C++ is slow to compile.
  std::string calls;
  for (int number = 0; number < 10;) {
    std::vector<PlainRule> rules = RandomRules(random);
    for (const char* recovery : {"ex", "ye"}) rules.push_back({"SABC"[random() % 4], recovery});
    const std::string text = LoggingRules(rules, random);
    const BuiltGrammar function(FunctionGrammar(text));
    if (!function.design().conflicts.empty() || function.design().state_count() < 16) continue;
    expected += CompileAndRun("cc -xc", function.ParserText(), inputs);
    classes += BuiltGrammar(ClassGrammar(number, text)).ParserText();
    calls += ClassCall(number++);
  }
  Append(classes, "int main(int, char **argv) {", calls, '}');
  CHECK(std::ranges::any_of(Split(expected, '\n'), [](std::string_view line) {
    return Contains(line, "<syntax error") && Contains(line, "= 0,");
  }));
  const bool agree = CompileAndRun("c++ -xc++", classes, inputs) == expected;
  CHECK(agree);
}

}  // namespace
}  // namespace pwb::yacc
