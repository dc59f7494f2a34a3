// Runs programs with the fast paths and without, and compares what they print.
#include <algorithm>
#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "applets/awk/compile/compiler.h"
#include "applets/awk/run/machine.h"
#include "applets/awk/syntax/parser.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/temporary.h"
#include "test/unit/catch.h"

namespace pwb::awk {
namespace {

struct Outcome {
  std::string output;
  std::vector<Op> instructions;

  bool Uses(Op op) const { return std::ranges::count(instructions, op) > 0; }
};

Outcome RunOver(std::string_view input, const std::string& text, const Settings& settings) {
  const TemporaryDirectory folder("awk");
  const std::string input_path = folder.path() + "/input";
  const std::string output_path = folder.path() + "/output";
  WriteAll(Open(input_path, O_WRONLY | O_CREAT).get(), input, input_path);
  Writer out(Open(output_path, O_WRONLY | O_CREAT), output_path);
  Diagnostics diagnostics("awk", out);

  Ast ast;
  Parser(settings, ast).Parse({Source::FromBytes("program", text)});
  const Program program = Compile(ast, settings);
  Machine machine(program, settings, out, diagnostics);
  machine.SetArguments("awk", {input_path, input_path});
  REQUIRE(machine.Run() == 0);
  out.Flush();

  Outcome outcome{ReadFile(output_path), {}};
  for (const Instruction& instruction : program.code)
    outcome.instructions.push_back(instruction.op);
  return outcome;
}

// `op` is the instruction that only the fast path has.
void CompareWithPlainPath(std::string_view input, const std::string& text, bool utf8, Op op) {
  CAPTURE(text, utf8);
  const Outcome fast = RunOver(input, text, {.utf8 = utf8, .fast_paths = true});
  const Outcome plain = RunOver(input, text, {.utf8 = utf8, .fast_paths = false});
  REQUIRE(fast.Uses(op));
  REQUIRE(!plain.Uses(op));
  REQUIRE(!plain.output.empty());
  REQUIRE(fast.output == plain.output);
}

// It fills several windows. One word in `rarity` is one that the patterns look for, and only the
// second half has characters beyond ASCII.
std::string RandomRecords(std::mt19937& random, unsigned rarity) {
  constexpr size_t kSize = 60'000;
  constexpr std::string_view kCommon[] = {"a", "be ", "do", " ", "ug ", "ke", "\n", "\n", "é"};
  constexpr std::string_view kRare[] = {"doug", "ken", "DOUG", "\ndmr", "k\nen", "kén", "x;"};
  std::string text;
  while (text.size() < kSize) {
    const size_t common_count = std::size(kCommon) - (text.size() < kSize / 2 ? 1 : 0);
    const bool is_rare = random() % rarity == 0;
    text += is_rare ? kRare[random() % std::size(kRare)] : kCommon[random() % common_count];
  }
  return text;
}

TEST_CASE("skipping records gives what testing each of them gives") {
  const std::string rules = GENERATE(
      as<std::string>(), "", "/doug/", "/^dmr/ { print FNR } /k.n/ { print NR, $0 }",
      "/ken|doug/ && NF > 1 { print NR; next } /doug/ { print $1 }",
      "/ken/ { getline; print NR, $0 } /doug/ { print RT }",
      "/ken/ { $0 = \"doug\" } /doug/ { print NR }", "/dmr/ { $2 = \"ken\" } /ken/ { print NR }",
      "/ken/ { IGNORECASE = !IGNORECASE } /doug/ { print NR }",
      "/dmr/ { RS = RS == \";\" ? \"\\n\" : \";\" } /k\\nen/ { print NR }",
      "/doug/ { print FNR; if (FNR > 900) nextfile }");
  std::mt19937 random(6);
  for (const unsigned rarity : {8U, 700U}) {
    for (const bool utf8 : {false, true}) {
      CompareWithPlainPath(RandomRecords(random, rarity), rules + "\nEND { print NR, FNR, $0 }",
                           utf8, Op::kSkipRecords);
    }
  }
}

std::string RandomFormula(std::mt19937& random, int depth) {
  constexpr std::string_view kOperands[] = {"x",      "y",   "$1",      "0.1",
                                            "\"3z\"", "x++", "(y = 7)", "f()"};
  if (depth == 0) return std::string(kOperands[random() % std::size(kOperands)]);
  const std::string left = RandomFormula(random, depth - 1);
  const char symbol = "+-*"[random() % 3];
  const std::string right = RandomFormula(random, static_cast<int>(random() % depth));
  return random() % 2 == 0 ? Concat('(', left, ' ', symbol, ' ', right, ')')
                           : Concat('(', right, ' ', symbol, ' ', left, ')');
}

TEST_CASE("fused arithmetic gives what single operations give") {
  std::mt19937 random(7);
  std::string text = "function f() { return x += 0.5 } BEGIN { OFMT = \"%.17g\" } {\n";
  for (int round = 0; round < 300; ++round) Append(text, "print ", RandomFormula(random, 3), '\n');
  CompareWithPlainPath("1.25\n-4 5\n", text + '}', false, Op::kMultiplyAdd);
}

// Numbers near the limits of a double, a limb, a word and two words.
std::string RandomInteger(std::mt19937& random) {
  constexpr std::string_view kAnchors[] = {"0",    "2^31",  "2^53",  "10^18", "2^63",
                                           "2^64", "10^36", "2^126", "2^127", "2^128"};
  const std::string_view anchor = kAnchors[random() % std::size(kAnchors)];
  return Concat(random() % 3 == 0 ? "-(" : "(", anchor, " + ", static_cast<int>(random() % 7) - 3,
                ')');
}

TEST_CASE("exact arithmetic in 128 bits gives what core's integers give") {
  std::mt19937 random(10);
  std::string text = "BEGIN {\n";
  for (int round = 0; round < 400; ++round) {
    Append(text, "x = ", RandomInteger(random), "; y = ", RandomInteger(random), R"awk(
      print x + y, x - y, x * y, y ? x % y " " x / y " " x * y / y : ""
      if (x >= 0 && y >= 0) print and(x, y), or(x, y), xor(x, y)
    )awk");
  }
  const auto run = [&text](bool fast_paths) {
    return RunOver("", text + '}', {.exact_integers = true, .fast_paths = fast_paths}).output;
  };
  const std::string plain = run(false);
  REQUIRE(plain.size() > 20'000);
  REQUIRE(run(true) == plain);
}

TEST_CASE("a row that --ocsv writes is read back as the same fields, by either path") {
  constexpr std::string_view kPieces[] = {"a", "bc", "def", "g h", "", ",", "\"", "\n", ";"};
  std::mt19937 random(11);
  std::string lines;  // Of fields between bars.
  for (int i = 0; i < 3000; ++i)
    Append(lines, kPieces[random() % std::size(kPieces)], random() % 2 == 0 ? "|" : "",
           i % 6 == 5 ? "|.~" : "");
  const auto rewrite = [&lines](const std::string& action, bool fast_paths) {
    const std::string text = R"(BEGIN { FS = "|"; RS = "~" } NR == FNR )" + action;
    return RunOver(lines, text, {.csv_output = true, .fast_paths = fast_paths}).output;
  };
  const std::string rows = rewrite("{ print }", false);
  REQUIRE(rewrite("{ $1 = $1; print }", true) == rows);
  REQUIRE(rewrite("{ print $1, $2 }", true) == rewrite("{ NF = 2; print }", false));
  const std::string join = R"(BEGIN { OFS = "|"; ORS = "~" } NR == FNR { $1 = $1; print })";
  REQUIRE(RunOver(rows, join, {.csv = true, .csv_separator = ','}).output == lines);
}

TEST_CASE("appending in place gives what joining gives") {
  constexpr std::string_view kStatements[] = {
      "s = s $1", "s = s s",     "t = s",       "s = s (t = s) 1",   "a[1] = a[1] s",
      "s = a[1]", "a[1] = a[2]", "a[2] = a[1]", "a[1] = a[1] \"é\"", "s = substr(s, 2, 40)"};
  std::mt19937 random(8);
  std::string text = "{\n";
  for (int round = 0; round < 400; ++round) {
    Append(text, kStatements[random() % std::size(kStatements)],
           "; print s, t, a[1], a[2], length(s), length(a[1])\n");
    if (round % 16 == 15) text += "s = t = NR; delete a\n";
  }
  CompareWithPlainPath("ab\nçd\n", text + '}', true, Op::kAppend);
}

TEST_CASE("long strings that share their bytes give what copies give") {
  constexpr std::string_view kPlaces[] = {"s", "t", "a[1]", "$0", "$2"};
  // \303 and \251 are the halves of a character.
  constexpr std::string_view kValues[] = {"@ \"x\"",
                                          "\"é\" @",
                                          "\"<\" @ \">\"",
                                          "@ \"\\303\"",
                                          "\"\\251\" @",
                                          "\"\\303\" @",
                                          "@ \"\\251\"",
                                          "@",
                                          "substr(@, 2)",
                                          "substr(@, 90)",
                                          "substr(@, 3, 500)",
                                          "substr(@, 2, length(@) - 2)",
                                          "substr(@, 2) substr(@, 1, 1)",
                                          "@ substr(@, 1, 70)",
                                          "plain",
                                          "wide"};
  std::mt19937 random(12);
  std::string text = R"awk(
    function show(v) { n = length(v); print n, substr(v, n / 2, 2), substr(v, n / 2 - 1, 1), v + 0, v }
    BEGIN { for (i = 0; i < 300; i++) { plain = plain i; wide = wide "é" i % 7 (i % 200 ? "" : " ") }
  )awk";
  for (int round = 0; round < 1500; ++round) {
    const std::string_view target = kPlaces[random() % std::size(kPlaces)];
    const std::string_view source =
        random() % 3 > 0 ? target : kPlaces[random() % std::size(kPlaces)];
    Append(text, target, " = ");
    for (const char c : kValues[random() % std::size(kValues)])
      Append(text, c == '@' ? source : std::string_view(&c, 1));
    if (round % 7 == 0)
      Append(text, "; sub(", round % 2 == 0 ? "/^../" : "/.$/", ", \"\", ", target, ')');
    Append(text, "; show(", kPlaces[random() % std::size(kPlaces)], ")\n");
  }
  for (const bool utf8 : {false, true}) CompareWithPlainPath("", text + '}', utf8, Op::kAppend);
}

TEST_CASE("replacing single bytes by a table gives what searching for each gives") {
  const std::string text = R"awk({
    for (size = 0; size < 19; size += 1 + size) {
      with = substr("0123456789abcdefgh", 1, size)
      s = t = u = $0; print gsub(/./, with, s), gsub(/[a ]/, with, t), gsub(/;/, with, u), s, t, u
      all = all size
    }
  })awk";
  std::mt19937 random(13);
  const std::string records = RandomRecords(random, 8);
  std::string lines = records.substr(0, 2000) + records.substr(records.size() - 2000);
  for (size_t at = 0; at < lines.size(); ++at)
    lines[at] = lines[at] == '\n' && at % 16 > 0 ? '.' : lines[at];
  for (const bool utf8 : {false, true}) CompareWithPlainPath(lines, text, utf8, Op::kAppend);
}

TEST_CASE("sorting by summaries gives what comparing the elements gives") {
  constexpr std::string_view kPieces[] = {"abcdefgh", "abcd", "a", "", {"\0", 1}, "1", "10", "é"};
  const std::string text = R"awk(
    NR == FNR { a[NR % 3 ? $1 NR % 50 : NR] = NR % 5 ? $2 : NR % 4; all = all 1 }
    END {
      n = split("ind_str ind_num val_str val_num val_type", orders, " ")
      for (i = 1; i <= n; i++) {
        PROCINFO["sorted_in"] = "@" orders[i] (i % 2 ? "_asc" : "_desc")
        for (k in a) print k, a[k]
      }
    })awk";
  std::mt19937 random(14);
  std::string lines;
  for (int i = 0; i < 6000; ++i)
    Append(lines, kPieces[random() % std::size(kPieces)], i % 3 < 2 ? "" : i % 6 == 2 ? " " : "\n");
  CompareWithPlainPath(lines, text, false, Op::kAppend);
}

TEST_CASE("short cuts in loops, fields, characters and output change nothing") {
  const std::string text = R"awk(
    BEGIN { OFMT = "%.2f"; CONVFMT = "%.3f" }
    { print $(NR % 20), NR / 7 "," $3, NR / 7; printf "%s|%6s|%-6s|%4d|%-4i|\n", NR / 7, $1, $2, -NR, $1 }
    { line = line $0; seen[$1 NR % 5]; seen[NR % 9] }
    NR % 3 == 0 { for (k in seen) { print k; delete seen[k]; break } }
    NR % 40 == 0 {
      for (i = 1; i <= length(line); i += 7) print substr(line, i, 3), substr(line, length(line) - i)
      line = ""
    })awk";
  std::mt19937 random(9);
  const std::string records = RandomRecords(random, 8);
  CompareWithPlainPath(records.substr(records.size() - 5000), text, true, Op::kStepLessEqual);
}

}  // namespace
}  // namespace pwb::awk
