// Runs random programs on one core and on several, and compares all that they do.
#include <absl/cleanup/cleanup.h>

#include <cstdlib>
#include <random>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/awk/compile/compiler.h"
#include "applets/awk/run/machine.h"
#include "applets/awk/split/file_sharer.h"
#include "applets/awk/syntax/parser.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/status.h"
#include "core/os/temporary.h"
#include "core/text/strings.h"
#include "test/unit/catch.h"

namespace pwb::awk {
namespace {

using Choices = std::span<const std::string_view>;

// In these, a capital letter after `#` stands for a choice from the list that Expand gives it.
constexpr std::string_view kValues[] = {"$1",
                                        "$2",
                                        "$3",
                                        "$3",
                                        "$4",
                                        "$NF",
                                        "$9",
                                        "NF",
                                        "NR",
                                        "FNR",
                                        "$3 / 7",
                                        "length($0)",
                                        "$3 + 0",
                                        "0.1",
                                        "\"x\"",
                                        "unset",
                                        "fixed",
                                        "table[$1]",
                                        "table[$2]",
                                        "substr($0, 2, 3)",
                                        "twice($3)",
                                        "(($1 in known) ? known[$1] : 2)",
                                        "toupper($1) $2",
                                        "FILENAME RT"};
constexpr std::string_view kKeys[] = {"$1",     "$1",       "$2",     "$3",       "NR % 5",
                                      "$1, $2", "$3 * 100", "$3 / 7", "table[$2]"};
constexpr std::string_view kChallengers[] = {"$3",     "$3",         "$4",    "$1",
                                             "$3 + 0", "length($0)", "$3 / 7"};
constexpr std::string_view kOrders[] = {"<", "<=", ">", ">="};
constexpr std::string_view kConditions[] = {
    "/b/",     "$3 > 5",      "NR % 3",      "NR > 1",   "NR == FNR",           "FNR != NR",
    "NF < 4",  "$1 in known", "$2 ~ /[13]/", "NR == 17", "FILENAME == ARGV[2]", "!(FNR <= 1)",
    "#V < #V", "#C && #C",    "#C || #C"};
// A small letter stands for the same choice throughout one statement.
constexpr std::string_view kStatements[] = {
    "print",
    "print #V, #V",
    R"(printf "%s|%5.2f\n", #V, #V)",
    "print #V > (folder \"/o\" NR % 3)",
    "printf \"\" >> (folder \"/o\" $2 % 4)",
    "$2 = #V",
    "NF = 3",
    "gsub(/a/, \"&&\")",
    "count++",
    "count = count + 1",
    "sum += #V",
    "sum -= #V",
    "sum = #V + sum",
    "sum++",
    "sum = #V",
    "text = text #V \",\"",
    "last = #V",
    "tally[#K]++",
    "tally[#K]",
    "sums[#K] += #V",
    "sums[#k] = sums[#k] + #V",
    "sums[#K]--",
    "sums[#K] = #V",
    "sums[#K]",
    "lasts[#K] = #V",
    "texts[#k] = texts[#k] #V",
    "if (#x #O most) most = #x",
    "if (#x > top) { where = NR; top = #x }",
    "if (least == \"\" || #x < least) least = #x",
    "if (NR == 1 || least > #x) least = #x",
    "most = #x #O most ? #x : most",
    "top = top #O #x ? top : #x",
    "if (#C && #x >= tops[#k]) { tops[#k] = #x; lines[#k] = $0 }",
    "if (!((#k) in lows) || #x < lows[#k]) lows[#k] = #x",
    "t = #V; print t; t++; sum += t",
    "for (i = 1; i <= NF; i++) tally[$i]++",
    "n = split($0, parts); print parts[n], parts[7]",
    "if (match($0, /[0-9]+/)) print RSTART, RLENGTH",
    "cut(pieces); last = pieces[1]",
    "delete set; for (i = NF; i; i--) set[$i]; for (k in set) print k",
    "note(#V)",
    "print look(known)",
    "if (#C) { #S }",
    "if (#C) { #S } else { #S }",
    "if (#C) next",
    "switch (NF) { case 3: #S; break; case 4: #S; default: #S }",
    "j = 0; do { if (#C) continue; #S } while (++j < 2)"};
// These are not safe, or not always. They must be refused, or left to one core in time.
constexpr std::string_view kHazards[] = {"print sum",
                                         "print t",
                                         "print parts[1]",
                                         "print RSTART",
                                         "if (!seen[$1]++) print",
                                         "if (#C) t = 1; print t",
                                         "if (NR == 31) exit 3",
                                         "if (FNR == 20) nextfile",
                                         "print 1 / (NR - 40)",
                                         "print length(table)",
                                         "print ($2 in table), table[$2]",
                                         "getline",
                                         "OFS = #V",
                                         "delete tally[$1]",
                                         "known[$2] = 1",
                                         "if (NR == FNR) known[$2] = $3",
                                         "sum += sum",
                                         "print count++",
                                         "while (#C) { u = 1; break }; print u",
                                         "fixed = #V",
                                         "if (#C && (u = 2)) print u; else print u",
                                         "if (#V > most) most = #V",
                                         "print look(tally)",
                                         "if (#x > most) { most = #x; print }",
                                         "sum += log(-NR % 9)",
                                         "for (k in known) u = k; print u",
                                         "print > (folder \"/none/\" NR % 23 \"x\")",
                                         "print > (folder (NR % 2 ? \"/\" : \"/./\") \"o1\")",
                                         "switch (NF) { case 3: u = 1; default: print u }",
                                         "print look(pieces)",
                                         "NR = 2"};

constexpr std::string_view kSurroundings = R"awk(
function twice(x,  y) { y = x; return y + y }
function note(x) { sums["noted"] += x; count++ }
function cut(into) { if (NF > 3) split($1, into, ""); else delete into }
function look(into) { return "a" in into ? into["a"] : length(into) }
function show(name, a,  k) { for (k in a) print name, k, a[k], a[k] < 10 }
BEGIN { fixed = 3; table["a"] = 1.5; table[2] = "two"; known["a"] = known["bb"] = 4; count = 0.1 }
ENDFILE { print "file", FNR, count }
END {
  OFMT = "%.17g"
  print NR, $0, count, sum, text, last, last < 10, most, top, where, least, t, i, n, j, k, u
  print RSTART, RLENGTH
  show("table", table); show("known", known); show("tally", tally); show("sums", sums)
  show("lasts", lasts); show("texts", texts); show("tops", tops); show("lines", lines)
  show("lows", lows); show("parts", parts); show("pieces", pieces); show("set", set)
})awk";

class ProgramMaker {
 public:
  explicit ProgramMaker(std::mt19937& random) : random_(random) {}

  std::string Make(bool with_hazard) {
    std::string rules;
    const size_t count = 1 + random_() % 5;
    const size_t hazard = with_hazard ? random_() % count : count;
    for (size_t i = 0; i < count; ++i) {
      Append(rules, random_() % 3 == 0 ? Expand("#C") : "", " { ",
             Expand(i == hazard ? Pick(kHazards) : Pick(kStatements)), " }\n");
    }
    return rules;
  }

 private:
  std::string_view Pick(Choices choices) { return choices[random_() % choices.size()]; }

  std::string Expand(std::string_view pattern) {
    const std::string_view key = Pick(kKeys);
    const std::string_view challenger = Pick(kChallengers);
    std::string text;
    for (size_t at = 0; at < pattern.size(); ++at) {
      switch (pattern[at] == '#' ? pattern[++at] : '\0') {
        case 'V': Append(text, '(', Pick(kValues), ')'); break;
        case 'K': text += Pick(kKeys); break;
        case 'k': text += key; break;
        case 'x': text += challenger; break;
        case 'O': text += Pick(kOrders); break;
        case 'C': Append(text, '(', Expand(Pick(kConditions)), ')'); break;
        case 'S': text += Expand(Pick(kStatements)); break;
        default: text += pattern[at];
      }
    }
    return text;
  }

  std::mt19937& random_;
};

// The third field is a number. The fourth compares now as a number and now as a string.
std::string RandomTable(std::mt19937& random) {
  constexpr std::string_view kWords[] = {"a", "bb", "c", "a-word-too-long-for-a-key", "é", "7"};
  constexpr std::string_view kNumbers[] = {"1", "2.5", "-3", "10", "9", "1e1", "0.1", "1e16", "0"};
  constexpr std::string_view kMixed[] = {"10", "9", "5x", "", "100", "9.0", "+nan", "2", "30", "4"};
  std::string text;
  for (size_t line = 10 + random() % 40; line > 0; --line) {
    Append(text, kWords[random() % std::size(kWords)], ' ', random() % 12, ' ',
           kNumbers[random() % std::size(kNumbers)], ' ', kMixed[random() % std::size(kMixed)],
           '\n');
  }
  return text;
}

struct Trace {
  std::string effects;  // The output, the status or the error, and the files.
  int files_shared_whole = 0;
};

Trace RunWithJobs(int jobs, const std::string& text, const std::string& folder) {
  const std::string output_path = folder + "/out";
  Trace trace;
  {
    Writer out(Open(output_path, O_WRONLY | O_CREAT | O_TRUNC), output_path);
    Diagnostics diagnostics("awk", out);
    const Settings settings{.utf8 = true, .jobs = jobs, .explains_jobs = true};
    Ast ast;
    Parser(settings, ast).Parse({Source::FromBytes("program", text)});
    const Program program = Compile(ast, settings);
    Machine machine(program, settings, out, diagnostics);
    machine.SetArguments("awk", {"folder=" + folder, folder + "/first", folder + "/second"});
    FileSharer sharer({ast, program, settings, machine}, [&](auto&, const std::string& account) {
      trace.files_shared_whole += account.ends_with(" chunks") && !Contains(account, " 0 ") ? 1 : 0;
    });
    machine.ShareInputWith(sharer);
    try {
      Append(trace.effects, "status ", machine.Run(), '\n');
    } catch (const Error& error) {
      trace.effects = FormatDiagnostic("awk", error.position(), error.message());
    }
  }
  for (const char* const name : {"/out", "/o0", "/o1", "/o2", "/o3"}) {
    if (!Exists(folder + name)) continue;
    Append(trace.effects, name, ":\n", ReadFile(folder + name));
    REQUIRE(std::remove((folder + name).c_str()) == 0);
  }
  return trace;
}

// Returns in how many of the runs workers did all that they could of both files.
int CompareRuns(unsigned seed, int rounds, bool with_hazard) {
  const absl::Cleanup stop_forcing = [] { unsetenv("PWB_SPLIT"); };
  const TemporaryDirectory folder("awk");
  std::mt19937 random(seed);
  int shared = 0;
  for (int round = 0; round < rounds; ++round) {
    for (const char* const name : {"/first", "/second"}) {
      const std::string path = folder.path() + name;
      WriteAll(Open(path, O_WRONLY | O_CREAT | O_TRUNC).get(), RandomTable(random), path);
    }
    const std::string rules = ProgramMaker(random).Make(with_hazard);
    setenv("PWB_SPLIT", std::to_string(1 + random() % 100).c_str(), 1);
    CAPTURE(round, rules);
    const Trace alone = RunWithJobs(1, Concat(rules, kSurroundings), folder.path());
    const Trace together = RunWithJobs(2, Concat(rules, kSurroundings), folder.path());
    REQUIRE(alone.files_shared_whole == 0);
    REQUIRE(together.effects == alone.effects);
    shared += together.files_shared_whole == 2 ? 1 : 0;
  }
  return shared;
}

TEST_CASE("workers take on safe awk programs, and do what one core does") {
  constexpr int kRounds = 60;
  REQUIRE(CompareRuns(1, kRounds, false) > kRounds * 3 / 4);
}

TEST_CASE("an awk program that carries something between records does what one core does") {
  constexpr int kRounds = 60;
  const int shared = CompareRuns(2, kRounds, true);
  REQUIRE(shared > 0);
  REQUIRE(shared < kRounds / 2);
}

}  // namespace
}  // namespace pwb::awk
