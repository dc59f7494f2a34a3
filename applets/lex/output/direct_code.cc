#include "applets/lex/output/direct_code.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// Runs of blanks or digits are too short to gain from vectors, and each loop costs compile time.
constexpr size_t kLeastVectorBytes = 26;
constexpr size_t kMostVectorRanges = 6;
constexpr int kMostVectorLoops = 8;

std::string ByteLiteral(size_t byte) {
  const auto c = static_cast<char>(byte);
  if (c == '\n') return "'\\n'";
  if (c == '\t') return "'\\t'";
  if (c == '\'' || c == '\\') return Concat("'\\", c, '\'');
  return IsPrintable(c) ? Concat('\'', c, '\'') : Concat(byte);
}

std::vector<size_t> MembersOf(const Bytes& bytes) {
  std::vector<size_t> members;
  for (size_t byte = 0; byte < bytes.size(); ++byte) {
    if (bytes[byte]) members.push_back(byte);
  }
  return members;
}

struct ByteRange {
  size_t first;
  size_t last;
};

std::vector<ByteRange> RangesOf(const Bytes& bytes) {
  std::vector<ByteRange> ranges;
  for (const size_t byte : MembersOf(bytes)) {
    if (ranges.empty() || ranges.back().last + 1 != byte) ranges.push_back({byte, byte});
    ranges.back().last = byte;
  }
  return ranges;
}

std::string VectorTest(std::span<const ByteRange> ranges) {
  std::vector<std::string> tests;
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
    for (size_t index = 0; index < starts.size(); index += path_.has_anchors ? 1 : 2) {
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
    if (plan.loop.any()) WriteLoop(plan.loop);
    for (const KeywordTable& table : path_.keyword_tables) {
      if (table.loop != plan.state) continue;
      Line("YY_LOOK_UP(", plan.state, ", ", table.slot_bits, ", ", table.seed, ", ",
           int{table.ignored_bits}, ')');
    }
    if (plan.saves_match) Line("yy_act = ", plan.rule, "; yy_mark = yy_cp;");
    if (plan.as_switch) {
      WriteSwitch(plan);
    } else {
      for (const Branch& branch : plan.branches) {
        const bool is_compound = branch.target == Dfa::kDead && plan.rule != kNoRule;
        Line("if (", Test(branch.bytes), is_compound ? ") { " : ") ", Jump(plan, branch.target),
             is_compound ? " }" : "");
      }
    }
    Line(plan.defers ? Concat("goto yy_in_", plan.otherwise, ';') : Jump(plan, plan.otherwise));
  }

  // Long runs, as in names, strings and comments, are first passed 16 bytes at a time. That also
  // spares the processor a wrong guess at where each run ends.
  void WriteLoop(const Bytes& bytes) {
    if (bytes.count() >= kLeastVectorBytes && code_.vector_loops < kMostVectorLoops) {
      const std::vector<ByteRange> inside = RangesOf(bytes);
      const std::vector<ByteRange> outside = RangesOf(~bytes);
      if (std::min(inside.size(), outside.size()) <= kMostVectorRanges) {
        ++code_.vector_loops;
        Line("YY_PASS_UNTIL(",
             outside.size() <= inside.size() ? VectorTest(outside)
                                             : Concat("~(", VectorTest(inside), ')'),
             ')');
      }
    }
    Line("while (", Test(bytes), ") yy_ch = (unsigned char) *++yy_cp;");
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
      Line(labels, Jump(plan, branch.target));
    }
    Line("default: break;");
    Line('}');
  }

  std::string Jump(const StatePlan& from, StateId target) {
    if (target != Dfa::kDead) {
      return HasCode(target) ? Concat("goto yy_to_", target, ';') : "goto yy_by_tables;";
    }
    if (from.rule == kNoRule) {
      code_.backs_up = true;
      return "goto yy_back_up;";
    }
    (discards_[from.rule] ? code_.skips : code_.stops) = true;
    return Concat("yy_act = ", from.rule, "; goto yy_", discards_[from.rule] ? "skip;" : "stop;");
  }

  // A C expression for whether yy_ch is one of `bytes`.
  std::string Test(const Bytes& bytes) {
    const size_t count = bytes.count();
    if (count <= 2) return Comparisons(bytes, " == ", " || ");
    if (count == bytes.size() - 1) return Comparisons(~bytes, " != ", " && ");
    const size_t set = std::ranges::find(sets_, bytes) - sets_.begin();
    if (set == sets_.size()) AddSet(bytes);
    return Concat("YY_IN_SET(", set, ')');
  }

  static std::string Comparisons(const Bytes& bytes, std::string_view relation,
                                 std::string_view conjunction) {
    std::string text;
    for (const size_t byte : MembersOf(bytes)) {
      Append(text, text.empty() ? "" : conjunction, "yy_ch", relation, ByteLiteral(byte));
    }
    return text;
  }

  void AddSet(const Bytes& bytes) {
    const size_t first = sets_.size() / 8 * bytes.size();
    code_.set_bits.resize(first + bytes.size());
    for (const size_t byte : MembersOf(bytes))
      code_.set_bits[first + byte] |= 1 << sets_.size() % 8;
    sets_.push_back(bytes);
  }

  const FastPath& path_;
  const std::vector<bool>& discards_;
  std::vector<Bytes> sets_;
  DirectCode code_;
};

}  // namespace

DirectCode WriteDirectCode(const FastPath& path, const std::vector<bool>& discards) {
  return DirectCodeWriter(path, discards).Write();
}

}  // namespace pwb::lex
