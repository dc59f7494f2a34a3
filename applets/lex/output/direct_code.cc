#include "applets/lex/output/direct_code.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/bytes/byte_set.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// A loop over fewer bytes than an alphabet, as over blanks or digits, is too short to gain from
// vectors. For test/bench/ctokens.l, 13 takes 0.6% more instructions, 1 takes 18% more, and 52
// changes nothing.
constexpr size_t kLeastVectorBytes = 26;
// Each range is a test on every block. For the same scanner, 3 leaves out a loop and so mispredicts
// 9% more branches, and 12 changes nothing.
constexpr size_t kMostVectorRanges = 6;
// It bounds what the loops add to the C compiler's work.
constexpr int kMostVectorLoops = 8;
// It bounds the size of their tables. The table and the test for blanks each take 6% off the time
// of the scanner of test/bench/ctokens.l, as gcc -O2 compiles it.
constexpr size_t kMostStartSwitches = 8;

constexpr size_t kByteValues = 256;
constexpr size_t kSetsPerTable = 8;  // A bit for each, in an entry of one byte.

std::string ByteLiteral(size_t byte) {
  const auto c = static_cast<char>(byte);
  if (c == '\n') return "'\\n'";
  if (c == '\t') return "'\\t'";
  if (c == '\'' || c == '\\') return Concat("'\\", c, '\'');
  return IsPrintable(c) ? Concat('\'', c, '\'') : Concat(byte);
}

std::vector<size_t> MembersOf(const ByteSet& bytes) {
  std::vector<size_t> members;
  bytes.ForEach([&members](uint8_t byte) { members.push_back(byte); });
  return members;
}

struct ByteRange {
  size_t first;
  size_t last;
};

std::vector<ByteRange> RangesOf(const ByteSet& bytes) {
  std::vector<ByteRange> ranges;
  for (const size_t byte : MembersOf(bytes)) {
    if (ranges.empty() || ranges.back().last + 1 != byte) ranges.push_back({byte, byte});
    ranges.back().last = byte;
  }
  return ranges;
}

// Takes the letters out of `ranges`, if they are whole ranges in both cases. One test does for
// both.
bool TakeLetters(std::vector<ByteRange>& ranges) {
  const auto is_alphabet = [](ByteRange range) {
    return (range.first == 'A' && range.last == 'Z') || (range.first == 'a' && range.last == 'z');
  };
  if (std::ranges::count_if(ranges, is_alphabet) < 2) return false;
  std::erase_if(ranges, is_alphabet);
  return true;
}

std::string VectorTest(std::vector<ByteRange> ranges) {
  std::vector<std::string> tests;
  if (TakeLetters(ranges)) tests.emplace_back("YY_ARE_LETTERS");
  for (const auto [first, last] : ranges) {
    tests.push_back(first == last
                        ? Concat("YY_ARE(", ByteLiteral(first), ')')
                        : Concat("YY_ARE_IN(", ByteLiteral(first), ", ", ByteLiteral(last), ')'));
  }
  return Join(tests, " | ");
}

class DirectCodeWriter {
 public:
  DirectCodeWriter(const FastPath& path, const std::vector<bool>& discards)
      : path_(path), discards_(discards) {}

  DirectCode Write() && {
    WriteStart();
    for (const StatePlan& plan : path_.plans) WriteState(plan);
    return std::move(code_);
  }

 private:
  template <typename... Parts>
  void Line(const Parts&... parts) {
    Append(code_.text, "    ", parts..., '\n');
  }

  bool HasCode(StateId state) const {
    return std::ranges::binary_search(path_.plans, state, {}, &StatePlan::state);
  }

  void WriteStart() {
    const std::vector<StateId>& starts = path_.starts;
    Line("switch (YY_START_INDEX) {");
    // Without anchors a scanner never asks for the start that is for the start of a line.
    const size_t step = path_.has_anchors ? 1 : kStartsPerCondition;
    for (size_t index = 0; index < starts.size(); index += step) {
      if (HasCode(starts[index])) Line("case ", index, ": goto yy_in_", starts[index], ';');
    }
    Line("default: goto yy_by_tables;");
    Line('}');
  }

  void WriteState(const StatePlan& plan) {
    if (plan.is_entered) {
      Append(code_.text, "  yy_to_", plan.state, ":\n");
      Line("yy_ch = (unsigned char) *++yy_cp;");
    }
    if (plan.is_joined) Append(code_.text, "  yy_in_", plan.state, ":\n");
    if (!plan.loop.empty()) WriteLoop(plan.loop);
    for (const KeywordTable& table : path_.keyword_tables) {
      if (table.loop != plan.state) continue;
      Line("YY_LOOK_UP(", plan.state, ", ", table.slot_bits, ", ", table.seed, ", ",
           int{table.ignored_bits}, ')');
    }
    if (plan.saves_match) Line("yy_act = ", plan.rule, "; yy_mark = yy_cp;");
    if (plan.as_switch && TakesStartSwitch(plan)) {
      WriteStartSwitch(plan);
    } else if (plan.as_switch) {
      WriteSwitch(plan);
    } else {
      for (const Branch& branch : plan.branches) WriteBranch(plan, branch);
    }
    Line(plan.defers ? Concat("goto yy_in_", plan.otherwise, ';') : JumpTo(plan, plan.otherwise));
  }

  void WriteBranch(const StatePlan& plan, const Branch& branch) {
    const bool is_two_statements = branch.target == Dfa::kDead && plan.rule != kNoRule;
    const std::string jump = JumpTo(plan, branch.target);
    Line("if (", Test(branch.bytes), ") ", is_two_statements ? Concat("{ ", jump, " }") : jump);
  }

  void WriteLoop(const ByteSet& bytes) {
    if (bytes.size() >= kLeastVectorBytes && code_.vector_loops < kMostVectorLoops)
      WriteVectorLoop(bytes);
    Line("while (", Test(bytes), ") yy_ch = (unsigned char) *++yy_cp;");
  }

  // Long runs, as in names, strings and comments, are first passed 16 bytes at a time. That also
  // spares the processor a wrong guess at where each run ends.
  void WriteVectorLoop(const ByteSet& bytes) {
    const std::vector<ByteRange> inside = RangesOf(bytes);
    const std::vector<ByteRange> outside = RangesOf(bytes.Complement());
    if (std::min(inside.size(), outside.size()) > kMostVectorRanges) return;
    ++code_.vector_loops;
    if (outside.size() <= inside.size()) return Line("YY_PASS_UNTIL(", VectorTest(outside), ')');
    Line("YY_PASS_UNTIL(~(", VectorTest(inside), "))");
  }

  bool TakesStartSwitch(const StatePlan& plan) const {
    return code_.ways.size() < kMostStartSwitches * kByteValues &&
           std::ranges::count(path_.starts, plan.state) > 0;
  }

  // Whether a space takes it, to a token that is dropped.
  bool LeadsToBlanks(const Branch& branch) const {
    const auto target = std::ranges::lower_bound(path_.plans, branch.target, {}, &StatePlan::state);
    return branch.bytes.Has(' ') && HasCode(branch.target) && discards_[target->rule];
  }

  void WriteStartSwitch(const StatePlan& plan) {
    const auto blanks = std::ranges::find_if(
        plan.branches, [this](const Branch& branch) { return LeadsToBlanks(branch); });
    if (blanks != plan.branches.end()) WriteBranch(plan, *blanks);
    const size_t first = code_.ways.size();
    code_.ways.resize(first + kByteValues);
    Line("switch (yy_ways[", first, " + yy_ch]) {");
    int way = 0;
    for (auto branch = plan.branches.begin(); branch != plan.branches.end(); ++branch) {
      if (branch == blanks) continue;
      Line("case ", ++way, ": ", JumpTo(plan, branch->target));
      for (const size_t byte : MembersOf(branch->bytes)) code_.ways[first + byte] = way;
    }
    Line("default: break;");
    Line('}');
  }

  void WriteSwitch(const StatePlan& plan) {
    constexpr size_t kLineWidth = 76;
    Line("switch (yy_ch) {");
    for (const Branch& branch : plan.branches) {
      std::string labels;
      for (const size_t byte : MembersOf(branch.bytes)) {
        if (labels.size() > kLineWidth) {
          Line(TrimRight(labels));
          labels.clear();
        }
        Append(labels, "case ", ByteLiteral(byte), ": ");
      }
      Line(labels, JumpTo(plan, branch.target));
    }
    Line("default: break;");
    Line('}');
  }

  std::string JumpTo(const StatePlan& from, StateId target) {
    if (target != Dfa::kDead) {
      return HasCode(target) ? Concat("goto yy_to_", target, ';') : "goto yy_by_tables;";
    }
    if (from.rule == kNoRule) {
      code_.backs_up = true;
      return "goto yy_back_up;";
    }
    if (discards_[from.rule]) {
      code_.skips = true;
      return Concat("yy_act = ", from.rule, "; goto yy_skip;");
    }
    code_.stops = true;
    return Concat("yy_act = ", from.rule, "; goto yy_stop;");
  }

  // A C expression for whether yy_ch is one of `bytes`.
  std::string Test(const ByteSet& bytes) {
    const size_t count = bytes.size();
    PWB_CHECK(count > 0);
    if (count <= kMostComparedBytes) return Comparisons(bytes, " == ", " || ");
    if (count == kByteValues - 1) return Comparisons(bytes.Complement(), " != ", " && ");
    const size_t set = std::ranges::find(sets_, bytes) - sets_.begin();
    if (set == sets_.size()) AddSet(bytes);
    return Concat("YY_IN_SET(", set, ')');
  }

  static std::string Comparisons(const ByteSet& bytes, std::string_view relation,
                                 std::string_view conjunction) {
    std::string text;
    for (const size_t byte : MembersOf(bytes)) {
      Append(text, text.empty() ? "" : conjunction, "yy_ch", relation, ByteLiteral(byte));
    }
    return text;
  }

  void AddSet(const ByteSet& bytes) {
    const size_t first = sets_.size() / kSetsPerTable * kByteValues;
    const int bit = 1 << (sets_.size() % kSetsPerTable);
    code_.set_bits.resize(first + kByteValues);
    for (const size_t byte : MembersOf(bytes)) code_.set_bits[first + byte] |= bit;
    sets_.push_back(bytes);
  }

  const FastPath& path_;
  const std::vector<bool>& discards_;
  std::vector<ByteSet> sets_;
  DirectCode code_;
};

}  // namespace

DirectCode WriteDirectCode(const FastPath& path, const std::vector<bool>& discards) {
  return DirectCodeWriter(path, discards).Write();
}

}  // namespace pwb::lex
