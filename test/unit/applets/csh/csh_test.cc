#include "applets/csh/base/pattern.h"
#include "applets/csh/syntax/aliases.h"
#include "applets/csh/syntax/history_substitution.h"
#include "applets/csh/syntax/script.h"
#include "applets/csh/terminal/name_matching.h"
#include "core/base/concat.h"
#include "test/unit/catch.h"

namespace pwb::csh {
namespace {

std::string Relexed(std::string_view line) { return JoinTokens(Lex(line, {}).tokens); }

std::string ShapeOf(const Node& node) {
  constexpr std::string_view kNames[] = {"", "sub", "pipe", "and", "or", "seq", "bg", "time"};
  if (node.kind == Node::Kind::kSimple) return node.words[0].text;
  std::vector<std::string> children;
  for (const Node& child : node.children) children.push_back(ShapeOf(child));
  return Concat(kNames[static_cast<size_t>(node.kind)], '(', Join(children, " "), ')');
}

std::string Parsed(std::string_view line) {
  return ShapeOf(CommandTree(Lex(line, {}).tokens, {}).root);
}

TEST_CASE("the lexer keeps references and quotes whole") {
  CHECK(Relexed("a&&b>>&f#comment") == "a && b >> & f");
  CHECK(Relexed("echo $#v $< ${#v} $v:s/;/ /;x") == "echo $#v $< ${#v} $v:s/;/ / ; x");
  CHECK(Lex("echo 'a \\\n", {}).continued);
  CHECK(Lex("echo a\"b\n\"", {}).open_quote == 6);
}

TEST_CASE("the parser groups commands as csh does") {
  CHECK(Parsed("a || b && c | d") == "or(a and(b pipe(c d)))");
  CHECK(Parsed("a; b & (c)") == "seq(bg(seq(a b)) sub(c))");
  CHECK(Parsed("time a | b") == "time(pipe(a b))");
  CHECK(Parsed("if (1 || 2) a && b") == "and(if b)");
  CHECK_THROWS_WITH(Parsed("echo (a)"), "Badly placed ()'s.");
}

TEST_CASE("aliases pick their arguments or have them appended") {
  Definitions aliases;
  aliases.Define("ls", {"ls -F"});
  aliases.Define("last", {"ls !$ | wc"});
  const auto expanded = [&aliases](std::string_view line) {
    std::vector<Token> tokens = Lex(line, {}).tokens;
    const std::string later_lines = ExpandAliases(tokens, aliases, {});
    return JoinTokens(tokens) + later_lines;
  };
  CHECK(expanded("ls a; (last a b) >& ls") == "ls -F a ; ( ls -F b | wc ) > & ls");
  CHECK(expanded("\\ls ls") == "\\ls ls");
}

TEST_CASE("the later lines of an alias lie between its host and the next line") {
  Definitions aliases;
  aliases.Define("each", {"foreach x (!*)\necho $x\nend"});
  Script script("", "first\neach a\nlast\n");
  const uint32_t body = script.Parse({1}, aliases, {}).next;
  const std::optional<uint32_t> end = script.Find(Goal::kEnd, body, "foreach");
  REQUIRE(end);
  CHECK(script.After(*end) == 2);
  CHECK(script.Precedes(1, body));
  CHECK(script.Precedes(body, *end));
  CHECK(script.Precedes(*end, 2));
  CHECK(script.PositionOf(*end, 0).line == 2);
  CHECK(script.Parse({1}, aliases, {}).next == body);
  CHECK(!script.Find(Goal::kEnd, 0, "while"));
}

TEST_CASE("history references select and modify words") {
  History history;
  history.Add({"cc -o prog src/main.c"}, {.size = 9});
  HistoryMemory memory;
  const auto substituted = [&](std::string_view line) {
    return SubstituteHistory(line, history, memory, {}).text;
  };
  CHECK(substituted("vi !$:r.h !cc:1-2 \\!! a != b") == "vi src/main.h -o prog \\!! a != b");
  CHECK(substituted("^prog^&2") == "cc -o prog2 src/main.c");
  CHECK_THROWS_WITH(substituted("!!:7"), "Bad ! arg selector.");
}

TEST_CASE("a search passes over nested blocks and here-documents") {
  Script script("", "if (1) then\nelse\nendif\ncat << E\nelse\nE\nelse\nendif\nout:\n");
  CHECK(script.Find(Goal::kElseOrEndif, 0, "if") == 6);
  CHECK(script.Find(Goal::kEndif, 0, "else") == 7);
  CHECK(script.FindLabel("out") == 8);
  CHECK(!script.Find(Goal::kEnd, 0, "while"));
}

TEST_CASE("an escaped word is read back as it was") {
  for (char c = 1; c < '~'; ++c) {  // A tilde is left free to name a home.
    const std::string text = Concat('a', c, c, 'b');
    const std::vector<Token> tokens = Lex(EscapeWord(text), {}).tokens;
    REQUIRE(tokens.size() == 1);
    CHECK(ParseWord(tokens[0], {}).text == text);
  }
}

TEST_CASE("the style of completion decides what a word could start") {
  CHECK(!CouldStart("rea", "README", ""));
  CHECK(CouldStart("rea", "README", "igncase"));
  CHECK(!CouldStart("a-b", "a_b", "igncase"));
  CHECK(CouldStart("C.l-x", "comp.lang_xy", "enhance"));
  CHECK(!CouldStart("c.l.x", "comp.lang", "enhance"));
  CHECK(!CouldStart(".c", "main.c", "enhance"));
  CHECK(CouldStart("a-b", "A_B", "Enhance"));
  CHECK(!CouldStart("A", "a", "Enhance"));
  CHECK(!CouldStart("a_", "a-", "Enhance"));
}

TEST_CASE("braces expand in order, and patterns match with them") {
  CHECK(Join(ExpandBraces("a{b,{c,d\\,}e,}"), " ") == "ab ace ad\\,e a");
  CHECK(Matches("*.{c,h}", "x.h", false));
  CHECK(!Matches("^*.c", "x.c", false));
}

}  // namespace
}  // namespace pwb::csh
