#include "core/regex/regex.h"

#include <absl/cleanup/cleanup.h>
#include <regex.h>

#include <random>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/regex/cache.h"
#include "core/regex/clue_scanner.h"
#include "core/regex/dfa.h"
#include "core/regex/matches.h"
#include "core/regex/needle_search.h"
#include "core/regex/path_search.h"
#include "core/regex/run_search.h"
#include "test/unit/catch.h"
#include "test/unit/core/regex_oracle.h"

namespace pwb::regex {
namespace {

using Strings = std::vector<std::string>;

constexpr Syntax kBasic{.dialect = Dialect::kBasic};
constexpr Syntax kExtended{.dialect = Dialect::kExtended};
constexpr Syntax kAwk{.dialect = Dialect::kAwk};
constexpr Syntax kEmacs{.dialect = Dialect::kEmacs};
constexpr Syntax kUtf8{.encoding = Encoding::kUtf8};

std::vector<Span> Groups(Regex& regex, std::string_view text, size_t from = 0) {
  std::vector<Span> groups;
  if (const Span match = regex.Find(text, from); match.matched())
    regex.Capture(text, match, groups);
  return groups;
}

// "<match><group 1>...", with "-" for a group that took no part.
std::string Found(std::string_view pattern, std::string_view text,
                  const Syntax& syntax = kExtended) {
  Regex regex(pattern, syntax);
  std::string shown;
  for (const Span group : Groups(regex, text))
    shown += group.matched() ? Concat('<', group.In(text), '>') : "-";
  return shown;
}

std::string Repeated(std::string_view text, size_t count) {
  return Join(Strings(count, std::string(text)), "");
}

std::string RandomString(std::mt19937& random, const Strings& alphabet, size_t longest) {
  std::string text;
  for (size_t size = random() % (longest + 1); size > 0; --size)
    text += alphabet[random() % alphabet.size()];
  return text;
}

std::string RandomPattern(std::mt19937& random, const Strings& atoms, int depth) {
  const auto part = [&] { return RandomPattern(random, atoms, depth - 1); };
  const Strings repeats = {"*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};
  switch (depth == 0 ? 0 : random() % 6) {
    case 0: return atoms[random() % atoms.size()];
    case 1: return Concat('(', Join(Strings{part(), part()}, "|"), ')');
    case 2: return Join(Strings{"(", part(), ")", repeats[random() % repeats.size()]}, "");
    case 3: return Join(Strings{atoms[random() % 3], repeats[random() % repeats.size()]}, "");
    default: return Join(Strings{part(), part()}, "");
  }
}

// Assertions are slow, so only a difference makes one.
void CompareWithOracle(const std::string& pattern, const Syntax& syntax, const Strings& texts) {
  Regex regex(pattern, syntax);
  const Pattern parsed = Parse(pattern, syntax);
  for (const std::string& text : texts) {
    Oracle oracle(parsed, syntax, text);
    const std::vector<Span> expected = oracle.Find(0);
    const size_t later = PrefixSize(text, 1);
    const bool agrees = Groups(regex, text) == expected &&
                        regex.Matches(text) == !expected.empty() &&
                        Groups(regex, text, later) == oracle.Find(later);
    const bool has_clue =
        !regex.has_clues() || expected.empty() || regex.FindClue(text).begin < expected[0].end;
    if (!agrees || !has_clue)
      FAIL(pattern << " on '" << text << "' gives " << Found(pattern, text, syntax));
  }
}

// Every pattern of `size` atoms and operators.
Strings AllPatterns(int size) {
  if (size == 1) return {"a", "b", ".", "^", "$", "()"};
  Strings patterns;
  for (const std::string& inner : AllPatterns(size - 1)) {
    for (const char repeat : {'*', '+', '?'}) patterns.push_back(Concat('(', inner, ')', repeat));
  }
  for (int left_size = 1; left_size < size - 1; ++left_size) {
    for (const std::string& left : AllPatterns(left_size)) {
      for (const std::string& right : AllPatterns(size - 1 - left_size)) {
        patterns.insert(patterns.end(), {left + right, Concat('(', left, '|', right, ')')});
      }
    }
  }
  return patterns;
}

TEST_CASE("every small pattern agrees with the oracle on every small text") {
  Strings texts{""};
  for (size_t i = 0; texts[i].size() < 3; ++i)
    texts.insert(texts.end(), {texts[i] + 'a', texts[i] + 'b'});
  for (int size = 1; size <= 5; ++size) {
    for (const std::string& pattern : AllPatterns(size))
      CompareWithOracle(pattern, kExtended, texts);
  }
  SUCCEED();
}

TEST_CASE("random patterns agree with the oracle") {
  std::mt19937 random(1);
  const Strings atoms = {"a", "[^b]", ".",   "b",   "ab",  "é",   "\\w",
                         "^", "$",    "\\<", "\\>", "\\b", "\\B", "[é-ю€]"};
  for (int round = 0; round < 1500; ++round) {
    const Syntax syntax{.encoding = round % 2 == 0 ? Encoding::kBytes : Encoding::kUtf8,
                        .multiline = round % 3 == 0};
    Strings texts(6);
    for (std::string& text : texts)
      text = RandomString(random, {"a", "a", "b", "b", " ", "\n", "é", "€"}, 5);
    CompareWithOracle(RandomPattern(random, atoms, 3), syntax, texts);
  }
  SUCCEED();
}

std::string AsBasic(std::string_view extended) {
  std::string basic;
  for (const char c : extended)
    Append(basic, std::string_view("()|+?{}").find(c) != std::string_view::npos ? "\\" : "", c);
  return basic;
}

// glibc is trusted for where the match is. Its groups often break POSIX's rule, so the oracle
// judges those.
TEST_CASE("random patterns find the match that glibc finds") {
  std::mt19937 random(2);
  for (int round = 0; round < 1500; ++round) {
    const bool basic = round % 2 == 0;
    std::string pattern =
        RandomPattern(random, {"a", "[bc]", ".", "b", "abc", "[^a]", "[[:alpha:]]"}, 4);
    pattern = Concat(round % 5 == 0 ? "^" : "", basic ? AsBasic(pattern) : pattern,
                     round % 7 == 0 ? "$" : "");
    regex_t theirs;
    REQUIRE(regcomp(&theirs, pattern.c_str(), basic ? 0 : REG_EXTENDED) == 0);
    const absl::Cleanup release([&] { regfree(&theirs); });
    Regex ours(pattern, basic ? kBasic : kExtended);
    for (int i = 0; i < 8; ++i) {
      const std::string text =
          RandomString(random, {"a", "b", "c", "-", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"}, 20);
      regmatch_t match;
      const Span expected =
          regexec(&theirs, text.c_str(), 1, &match, 0) == 0
              ? Span{static_cast<size_t>(match.rm_so), static_cast<size_t>(match.rm_eo)}
              : Span();
      const Span settled = ours.FindSettled(text.substr(0, text.size() / 2));
      if (ours.Find(text) != expected || (settled.matched() && settled != expected))
        FAIL(pattern << " on " << text);
    }
  }
}

TEST_CASE("groups follow POSIX's rule") {
  CHECK(Found("(a|ab)(c|bcd)(d*)", "abcd") == "<abcd><ab><c><d>");
  CHECK(Found("((a)|b)*", "ab") == "<ab><b>-");
  CHECK(Found("(a*)*", "b") == "<><>");
  CHECK(Found("(a?){40}(a*)b", Repeated("a", 42) + "b").ends_with("b><a><aa>"));
}

TEST_CASE("each dialect has its own operators") {
  CHECK(Found("*a\\{2\\}+^$b", "*aa+^$b", kBasic) == "<*aa+^$b>");
  CHECK(Found("\\(^a\\|b$\\)\\+", "ab", kBasic) == "<ab><b>");
  CHECK(Found("[\\n]\\x41\\d066[\\]", "\nAB\\", kBasic) == "<\nAB\\>");
  CHECK(Found("a{,x)[\\]\\t]+\\101\\y", "a{,x)]\tA", kAwk) == "<a{,x)]\tA>");
  CHECK(Found("^\\(b.+\\)$", "a\nb{2}\nc", kEmacs) == "<b{2}><b{2}>");
  CHECK(Found("x{2}", "xx x{2}", {.dialect = Dialect::kAwk, .intervals = false}) == "<x{2}>");
}

TEST_CASE("UTF-8 is matched by characters") {
  CHECK(Regex("a.c", kUtf8).Find("-abc") == Span{1, 4});
  CHECK(Regex("a.c", kUtf8).Find("aéc abc") == Span{0, 4});
  CHECK(Found("^.[[:upper:]]\\w$", "😀Жé", kUtf8) == "<😀Жé>");
  CHECK(Found("ПРИВЕТ", "привет", {.encoding = Encoding::kUtf8, .ignore_case = true}) ==
        "<привет>");
  CHECK(Found("\\<\\w+\\>", "«été»", kUtf8) == "<été>");
  CHECK(Found("a.*", "ab\xFF", kUtf8) == "<ab>");
  CHECK(Found(".", "\xC0\x80\xED\xA0\x80", kUtf8).empty());
  CHECK(Found("[\\x80-\\xFF]", "a\xFF", kUtf8) == "<\xFF>");
}

TEST_CASE("back-references find the longest match") {
  CHECK(Found("(a*)b\\1", "aaabaa") == "<aabaa><aa>");
  CHECK(Found("(a|ab)(b?)c\\1", "abcab") == "<abcab><ab><>");
  CHECK(Found("(x)?y\\1", "y").empty());
  CHECK(Found("(é)\\1", "éÉ", {.encoding = Encoding::kUtf8, .ignore_case = true}) == "<éÉ><é>");
  CHECK(Found("^(a*)*b\\1c", Repeated("a", 100) + "bxc").empty());
  CHECK(Found("(k)\\1", "k\u212A", {.encoding = Encoding::kUtf8, .ignore_case = true}) ==
        "<k\u212A><k>");
  CHECK(Found("(\\<a)\\1", "aa") == "<aa><a>");
  CHECK_THROWS_WITH(Found("((a*)*)(a*)(a*)(a*)b\\2\\3\\4\\5c",
                          Repeated("a", 400) + 'b' + Repeated("a", 401) + 'c'),
                    "back-references make this regular expression too costly to match");
}

TEST_CASE("a search that would be exponential turns careful") {
  CHECK(Found("^(a+)+(b|c)\\2", Repeated("a", 100) + "bc").empty());
  CHECK(Found("(a+)+(b|c)\\2", Repeated("a", 40) + "bcaabb") == "<aabb><aa><b>");
}

// It has no short cuts: no automaton, no plan and no runs.
std::vector<Span> CarefulGroups(const Pattern& pattern, const Syntax& syntax,
                                std::string_view text) {
  PathSearch search(pattern, syntax, PathSearch::Manner::kCareful);
  for (size_t begin = 0; begin <= text.size(); ++begin) {
    const bool is_inside_char = syntax.encoding == Encoding::kUtf8 && begin < text.size() &&
                                CharStart(text, begin) != begin;
    if (!is_inside_char && search.Explore(text, begin, SIZE_MAX) && search.groups()[0].matched())
      return {search.groups().begin(), search.groups().end()};
  }
  return {};
}

TEST_CASE("the short cuts for back-references change no match and no group") {
  std::mt19937 random(6);
  const Strings atoms = {"a", "[^b]", ".", "b", "é", "\\w", "$", "\\<", "[ab]"};
  Strings later_atoms = atoms;
  later_atoms.insert(later_atoms.end(), {"\\1", "\\1", "\\1*", "\\1+", "\\1{2,}"});
  int matches = 0;
  for (int round = 0; round < 1500; ++round) {
    const Syntax syntax{.encoding = round % 2 == 0 ? Encoding::kBytes : Encoding::kUtf8,
                        .ignore_case = round % 5 == 0};
    const std::string group = RandomPattern(random, atoms, 2);
    const std::string rest = RandomPattern(random, later_atoms, 2);
    const std::string pattern = Concat(round % 7 == 0 ? "^(" : "(", group, ')', rest, "\\1");
    Regex regex(pattern, syntax);
    const Pattern parsed = Parse(pattern, syntax);
    for (int i = 0; i < 4; ++i) {
      const std::string text = RandomString(random, {"a", "a", "b", "A", " ", "é", "\xA9"}, 8);
      const std::vector<Span> expected = CarefulGroups(parsed, syntax, text);
      matches += expected.empty() ? 0 : 1;
      if (Groups(regex, text) != expected || regex.Matches(text) == expected.empty())
        FAIL(pattern << " on '" << text << "' gives " << Found(pattern, text, syntax));
    }
  }
  CHECK(matches > 1000);
}

TEST_CASE("patterns with gaps agree with the oracle") {
  std::mt19937 random(7);
  const Strings pieces = {"qz", "q", "(zq|qq)", "(z|qzq)", "[qz]x", "\\<zq", "zq?"};
  const Strings gaps = {".*", ".*", "(.*)", ".+", "[^x]*"};
  for (int round = 0; round < 300; ++round) {
    std::string pattern = pieces[random() % pieces.size()];
    for (auto more = 1 + random() % 2; more > 0; --more)
      pattern += gaps[random() % gaps.size()] + pieces[random() % pieces.size()];
    Strings texts(8);
    for (std::string& text : texts) text = RandomString(random, {"q", "z", "qz", "x", " "}, 7);
    CompareWithOracle(pattern, round % 3 == 0 ? kUtf8 : kExtended, texts);
  }
  SUCCEED();
}

TEST_CASE("of a pattern's clues, the one that is rare in the text comes to be used") {
  const std::string log = Repeated("GET a\n", 100) + "GET a.png\n";
  Regex regex("GET.*png", kExtended);
  for (int i = 0; i < 100; ++i) regex.FindClue(log);
  CHECK(regex.FindClue(log).In(log) == "png");
}

TEST_CASE("a class knows each script when the text first has it") {
  Regex regex("^x([[:alpha:]]+)(.*)", kUtf8);
  const std::string filler(100'000, '-');
  for (const std::string word : {"a", "é", "aЖé", "漢", "a", "𐐀", "ω"}) {
    const std::string text = Concat('x', word, "€", filler);
    CHECK(Groups(regex, text).at(1).In(text) == word);
  }
}

TEST_CASE("malformed patterns are refused") {
  for (const char* const pattern : {"(a", "a)", "[a", "[[:x:]]", "[z-a]", "a{2,1}", "a{1", "a\\",
                                    "(a\\1)", "a{40000}", "((a{999}){999}){999}"}) {
    CHECK_THROWS_AS(Regex(pattern, kExtended), Error);
  }
  CHECK_THROWS_WITH(Regex(Repeated("(", 5000), kExtended), "regular expression nested too deeply");
  CHECK_THROWS_WITH(Regex("a" + Repeated("*", 5000), kExtended),
                    "regular expression nested too deeply");
}

// Each of these would take hours if it were quadratic.
TEST_CASE("awkward patterns finish on long texts") {
  const std::string text(1'000'000, 'a');
  CHECK_FALSE(Regex("(a*)*[^a]", kExtended).Find(text).matched());
  Regex overrunning("(a|a*b)*", kExtended);
  CHECK(Groups(overrunning, text)[1] == Span{text.size() - 1, text.size()});
}

TEST_CASE("a DFA that outgrows its table still matches") {
  std::mt19937 random(3);
  std::string text(300'000, 'a');
  for (char& c : text) c = "ab"[random() % 2];
  text += Concat('a', Repeated("b", 25));
  CHECK(Regex("(a|b)*a(a|b){20}", kExtended).Find(text) == Span{0, text.size() - 5});
}

TEST_CASE("a match is settled once no more text can change it") {
  CHECK(Regex("\r?\n", kExtended).FindSettled("a\r\n") == Span{1, 3});
  CHECK_FALSE(Regex("\n+", kExtended).FindSettled("a\n").matched());
  CHECK_FALSE(Regex("abc|b", kExtended).FindSettled("ab").matched());
}

TEST_CASE("the vector search equals its portable twin") {
  std::mt19937 random(4);
  for (const char* const pattern :
       {"a", "[aq]é", "abca|q", "aa|ab|ac|ba|bb|bcq|ca|cb|cca|ccab|qqqq", "abcabc"}) {
    const NeedleSearch search(FindNeedles(Parse(pattern, kExtended).tree).prefixes);
    for (int round = 0; round < 500; ++round) {
      const std::string text =
          RandomString(random, {"a", "b", "c", "q", "é", "abc", "------------"}, 40);
      const size_t from = random() % (text.size() + 1);
      if (search.Find(text, from) != search.FindPortably(text, from))
        FAIL(pattern << " on " << text);
    }
  }
  SUCCEED();
}

TEST_CASE("a run of characters is found where the automaton finds it") {
  std::mt19937 random(5);
  const Strings pieces = {"a", "1", "é", "\xFF", "----------------", "aaaaaaaaaaaaaaaaaaaa"};
  for (const char* const pattern : {"1", "a+", "[^-]+", "([a-z][[:alnum:]]*)", "1[^1]*", "[^a]"}) {
    for (const Syntax& syntax : {kExtended, kUtf8}) {
      const RunSearch search = RunSearch::For(Parse(pattern, syntax).tree).value();
      Regex run(pattern, syntax);
      Regex automaton(Concat(pattern, "|QQ"), syntax);
      for (int round = 0; round < 300; ++round) {
        const std::string text = RandomString(random, pieces, 20);
        const size_t from = random() % (text.size() + 1);
        if (search.Find(text, from) != search.FindPortably(text, from) ||
            run.Find(text, from) != automaton.Find(text, from))
          FAIL(pattern << " on " << text);
      }
    }
  }
  SUCCEED();
}

Dfa MinimalDfa(const Strings& rules, KeepTags keep) {
  NfaBuilder builder;
  const StateId start = builder.AddState();
  for (uint32_t rule = 0; rule < rules.size(); ++rule)
    builder.Connect(start, Parse(rules[rule], kExtended).tree, builder.AddState(rule));
  return Minimize(Determinize(std::move(builder).Finish(), {&start, 1}, keep));
}

TEST_CASE("a minimised DFA has the fewest states") {
  CHECK(MinimalDfa({"(a|b)*abb"}, KeepTags::kLeast).size() == 5);
  CHECK(MinimalDfa({"[a-z]+", "if"}, KeepTags::kLeast).size() == 3);
  CHECK(MinimalDfa({"[a-z]+", "if"}, KeepTags::kAll).size() == 5);
}

TEST_CASE("a minimised DFA tags the rules that match") {
  std::mt19937 random(5);
  for (int round = 0; round < 200; ++round) {
    Strings rules(3);
    for (std::string& rule : rules) rule = RandomPattern(random, {"a", "b", "[bc]", "ab"}, 3);
    const Dfa dfa = MinimalDfa(rules, KeepTags::kAll);
    for (int i = 0; i < 10; ++i) {
      const std::string text = RandomString(random, {"a", "b", "c"}, 5);
      StateId state = dfa.starts[0];
      for (const char c : text) state = dfa.Next(state, dfa.classes.of[static_cast<uint8_t>(c)]);
      std::vector<uint32_t> expected;
      for (uint32_t rule = 0; rule < rules.size(); ++rule) {
        if (Regex(rules[rule], kExtended).Find(text) == Span{0, text.size()})
          expected.push_back(rule);
      }
      REQUIRE(dfa.tags[state] == expected);
    }
  }
}

std::string AllMatches(std::string_view pattern, std::string_view text, const Syntax& syntax) {
  Regex regex(pattern, syntax);
  std::string shown;
  ForEachMatch(regex, text, [&shown](Span match) {
    Append(shown, match.begin, '-', match.end, ' ');
    return true;
  });
  return shown;
}

TEST_CASE("an empty match counts only where no other has just ended") {
  CHECK(AllMatches("b*", "abc", kExtended) == "0-0 1-2 3-3 ");
  CHECK(AllMatches("x*", "é", kUtf8) == "0-0 2-2 ");
  CHECK(AllMatches("x*", "é", kExtended) == "0-0 1-1 2-2 ");
  CHECK(AllMatches("x", "", kExtended).empty());
}

TEST_CASE("searches that look far past their matches find what separate ones do") {
  std::mt19937 random(8);
  for (const char* pattern : {" *x| ", "a.*x|b", "(ab)*x|a|b*", "\\B|[^x]*x"}) {
    for (int round = 0; round < 6; ++round) {
      const std::string text = RandomString(
          random, {Repeated(" ", 600), Repeated("ab", 300), "x", "é", Repeated("b", 70)}, 5);
      const Syntax& syntax = round % 2 == 0 ? kUtf8 : kExtended;
      Regex separate(pattern, syntax);
      Regex series(pattern, syntax);
      for (Span match = series.Find(text); match.matched() && match.end < text.size();) {
        const size_t from =
            match.end + (match.size() == 0 ? PrefixSize(text.substr(match.end), 1) : 0);
        match = series.FindNext(text, from);
        if (match != separate.Find(text, from)) FAIL(pattern << " from " << from << " on " << text);
      }
    }
  }
  // This would take minutes if it were quadratic.
  CHECK(AllMatches(" *x| ", std::string(200'000, ' '), kExtended).ends_with(" 199999-200000 "));
}

TEST_CASE("a pattern whose matches are single bytes lists them") {
  Regex regex("[a-c]|(x)", kExtended);
  REQUIRE(regex.matching_bytes() != nullptr);
  CHECK(regex.matching_bytes()->PrefixSize("abcxd") == 4);
  for (const char* pattern : {"ab|c", "a?", "a+", "^a", "\\<a", "(a)|\\1", "."})
    CHECK(Regex(pattern, kUtf8).matching_bytes() == nullptr);
}

TEST_CASE("only an ASCII pattern that may match more has a twin") {
  for (const char* pattern : {"a.c", "[^a]", "[[:alpha:]]", "\\w", "\\<a"})
    CHECK(Regex(pattern, kUtf8).ascii_twin() != nullptr);
  for (const char* pattern : {"abc", "[a-z]+", "\\.", "é.", "\\xE9.", "[\\xE9]."})
    CHECK(Regex(pattern, kUtf8).ascii_twin() == nullptr);
  CHECK(Regex("a.c", kExtended).ascii_twin() == nullptr);
}

TEST_CASE("on ASCII text a twin finds what its regex does") {
  std::mt19937 random(11);
  for (int round = 0; round < 300; ++round) {
    const std::string pattern =
        RandomPattern(random, {"k", ".", "[^S]", "\\W", "\\b", "[[:upper:]]"}, 3) + '.';
    Regex regex(pattern, {.encoding = Encoding::kUtf8, .ignore_case = round % 2 == 0},
                ReadyFor::kAsciiText);
    // It is too long for the regex to turn to its twin by itself.
    const std::string text =
        RandomString(random, {"k", "K", "s", " "}, 12) + std::string(600, '\t');
    INFO(pattern << " on " << text.substr(0, 12));
    REQUIRE(Groups(*regex.ascii_twin(), text) == Groups(regex, text));
  }
}

TEST_CASE("a cache is bounded, and what it drops stays usable") {
  Cache cache(kExtended);
  const SharedRegex first = cache.Get("a+");
  CHECK(cache.Get("a+") == first);
  CHECK_THROWS_WITH(cache.Get("("), "unmatched ( in regular expression");
  constexpr size_t kMany = 2 * Cache::kMostRegulars;
  for (size_t i = 0; i < kMany; ++i) cache.Get(Concat(i));
  CHECK(cache.size() == Cache::kMostNewcomers);
  const SharedRegex returned = cache.Get("a+");
  for (size_t i = 0; i < Cache::kMostRegulars / 2; ++i) cache.Get(Concat(i));
  CHECK(cache.Get("a+") == returned);
  for (size_t i = 0; i < kMany; ++i) cache.Get(Concat(i));
  CHECK(cache.size() == Cache::kMostNewcomers + Cache::kMostRegulars);
  CHECK(first->Find("baa") == Span{1, 3});
}

TEST_CASE("a clue scanner gives what a fresh search would") {
  std::mt19937 random(12);
  Regex regex("xq|zzz", kExtended);
  ClueScanner scanner;
  for (uint64_t serial = 1; serial < 100; ++serial) {
    const std::string buffer = RandomString(random, {"a", "a", "x", "q", "z", "zz"}, 60);
    for (int look = 0; look < 30; ++look) {
      const std::string_view rest = std::string_view(buffer).substr(random() % (buffer.size() + 1));
      const Span fresh = regex.FindClue(rest);
      REQUIRE(scanner.Next(regex, rest, serial) ==
              (fresh.matched() ? fresh : Span{rest.size(), rest.size()}));
    }
  }
}

TEST_CASE("a regex shows its tree, plan and automaton") {
  CHECK(Regex("^(q|[0-9]x)+", kExtended).Dump() == R"(tree
  sequence
    at text start
    repeat 1 or more
      group 1
        choice
          byte q
          sequence
            byte [0-9]
            byte x
plan
  shape: anchored at the start
  clues: [0-9]x q
automaton
  0 -> 2 at text start
  2 -> 3
  3 -> 4 on q
  3 -> 5 on [0-9]
  4 -> 3
  4 -> 1
  5 -> 4 on x
)");
}

TEST_CASE("the errors of a pattern have their kind") {
  const auto kind_of = [](std::string_view pattern) {
    try {
      const Regex regex(pattern, kExtended);
    } catch (const Error& error) {
      return error.kind();
    }
    return ErrorKind::kRuntime;
  };
  CHECK(kind_of("[a") == ErrorKind::kSyntax);
  CHECK(kind_of("a{99999}") == ErrorKind::kLimit);
}

}  // namespace
}  // namespace pwb::regex
