#include "applets/lex/output/direct_code.h"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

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
// It bounds the size of the tables. One takes 5% off the time of the scanner of
// test/bench/ctokens.l, against a switch on the number of the way that a byte takes.
constexpr int kMostJumpTables = 8;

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

// Long runs, as in names, strings and comments, are passed 16 bytes at a time. That also spares the
// processor a wrong guess at where each run ends. This is the test for that end, if it pays.
std::optional<std::string> VectorStops(const ByteSet& bytes) {
  if (bytes.size() < kLeastVectorBytes) return std::nullopt;
  const std::vector<ByteRange> inside = RangesOf(bytes);
  const std::vector<ByteRange> outside = RangesOf(bytes.Complement());
  if (std::min(inside.size(), outside.size()) > kMostVectorRanges) return std::nullopt;
  if (outside.size() <= inside.size()) return Concat("YY_THOSE(", VectorTest(outside), ')');
  return Concat("YY_OTHERS(", VectorTest(inside), ')');
}

class DirectCodeWriter {
 public:
  DirectCodeWriter(const FastPath& path, std::vector<TokenUse> uses)
      : path_(path), ends_(std::move(uses)) {}

  DirectCode Write() && {
    WriteStart();
    for (const StatePlan& plan : path_.plans) WriteState(plan);
    code_.text += ends_.Write();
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
    if (HasCode(starts[0])) Line("if (YY_USUALLY(!YY_START_INDEX)) goto yy_in_", starts[0], ';');
    Line("switch (YY_START_INDEX) {");
    // Without anchors a scanner never asks for the start that is for the start of a line.
    const size_t step = path_.has_anchors ? 1 : kStartsPerCondition;
    for (size_t index = 0; index < starts.size(); index += step) {
      if (HasCode(starts[index])) Line("case ", index, ": goto yy_in_", starts[index], ';');
    }
    Line("default: goto yy_back_up;");  // Nothing has matched, so that leads to the tables.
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
    if (plan.as_switch && TakesJumpTable(plan)) return WriteJumpTable(plan);
    if (plan.as_switch) return WriteSwitch(plan);
    for (const Branch& branch : plan.branches) WriteBranch(plan, branch);
    Line("goto ", LastLabel(plan), ';');
  }

  void WriteBranch(const StatePlan& plan, const Branch& branch) {
    Line("if (", Test(branch.bytes), ") goto ", Label(plan, branch.target), ';');
  }

  void WriteLoop(const ByteSet& bytes) {
    const std::optional<std::string> stops = VectorStops(bytes);
    if (!stops || code_.vector_loops == kMostVectorLoops) {
      return Line("YY_PASS_WHILE(", Test(bytes), ')');
    }
    ++code_.vector_loops;
    Line("YY_PASS_UNTIL(", *stops, ", ", Test(bytes), ')');
  }

  bool TakesJumpTable(const StatePlan& plan) const {
    return path_.may_jump_by_table && code_.jump_tables < kMostJumpTables &&
           std::ranges::count(path_.starts, plan.state) > 0;
  }

  // Whether a space takes it, to a token that is dropped.
  bool LeadsToBlanks(const Branch& branch) const {
    const auto target = std::ranges::lower_bound(path_.plans, branch.target, {}, &StatePlan::state);
    return branch.bytes.Has(' ') && HasCode(branch.target) && ends_.Drops(target->rule);
  }

  void WriteJumpTable(const StatePlan& plan) {
    ++code_.jump_tables;
    const auto blanks = std::ranges::find_if(
        plan.branches, [this](const Branch& branch) { return LeadsToBlanks(branch); });
    if (blanks != plan.branches.end()) WriteBranch(plan, *blanks);
    std::vector<std::string> entries(kByteValues, Concat("&&", LastLabel(plan), ','));
    for (const Branch& branch : plan.branches) {
      const std::string entry = Concat("&&", Label(plan, branch.target), ',');
      for (const size_t byte : MembersOf(branch.bytes)) entries[byte] = entry;
    }
    code_.text += "#ifdef YY_JUMP_TABLES\n";
    Line("__extension__ ({ static const void *const yy_ways[] = {");
    WriteWrapped(entries);
    Line("}; goto *yy_ways[yy_ch]; });");
    code_.text += "#else\n";
    WriteSwitch(plan);
    code_.text += "#endif\n";
  }

  void WriteSwitch(const StatePlan& plan) {
    Line("switch (yy_ch) {");
    for (const Branch& branch : plan.branches) {
      std::vector<std::string> parts;
      for (const size_t byte : MembersOf(branch.bytes)) {
        parts.push_back(Concat("case ", ByteLiteral(byte), ':'));
      }
      parts.push_back(Concat("goto ", Label(plan, branch.target), ';'));
      WriteWrapped(parts);
    }
    Line("default: goto ", LastLabel(plan), ';');
    Line('}');
  }

  void WriteWrapped(std::span<const std::string> parts) {
    constexpr size_t kLineWidth = 92;
    std::string line;
    for (const std::string& part : parts) {
      if (line.size() + part.size() > kLineWidth) Line(std::exchange(line, {}));
      Append(line, line.empty() ? "" : " ", part);
    }
    Line(line);
  }

  // Where a byte leads that none of the branches has.
  std::string LastLabel(const StatePlan& plan) {
    return plan.defers ? Concat("yy_in_", plan.otherwise) : Label(plan, plan.otherwise);
  }

  std::string Label(const StatePlan& from, StateId target) {
    if (target != Dfa::kDead) return HasCode(target) ? Concat("yy_to_", target) : "yy_by_tables";
    if (from.rule == kNoRule) return "yy_back_up";
    code_.skips |= ends_.Drops(from.rule);
    return ends_.Label(from.rule, from.is_last);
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
  TokenEnds ends_;
  std::vector<ByteSet> sets_;
  DirectCode code_;
};

}  // namespace

DirectCode WriteDirectCode(const FastPath& path, std::vector<TokenUse> uses) {
  return DirectCodeWriter(path, std::move(uses)).Write();
}

}  // namespace pwb::lex
