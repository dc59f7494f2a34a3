// Each node is summarised from its children's summaries. A summary is exact while the node matches
// only a few short strings: `ab|c` is {ab, c}. A sequence multiplies exact neighbours out, and
// where a part is inexact or the product too large, that run ends and a new one starts. The first
// run gives the prefixes, and the rarest run or part gives what is required.
//
// A summary may say too little, and then has the empty needle. It must never leave a match out.
#include "core/regex/needles.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

// These bound the work at each position of a text.
constexpr size_t kMostNeedles = 32;
constexpr size_t kLongestNeedle = 32;

// A rough model of English text and logs. It only ranks needles, and an error costs only time.
constexpr double ByteFrequency(char c) {
  if (c == ' ') return 0.15;
  if (Contains("etaoinsr", c)) return 0.05;
  if (IsLower(c)) return Contains("jkqvxz", c) ? 0.004 : 0.018;
  if (IsDigit(c) || Contains("\n\t,.-/:_\"", c)) return 0.015;
  if (!IsAscii(c)) return IsContinuationByte(c) ? 0.002 : 0.01;
  return IsPrintable(c) ? 0.003 : 0.0002;
}

constexpr std::array<float, 256> kByteFrequencies = [] {
  std::array<float, 256> table{};
  for (size_t byte = 0; byte < table.size(); ++byte)
    table[byte] = static_cast<float>(ByteFrequency(static_cast<char>(byte)));
  return table;
}();

NeedleSummary Unknown() { return {{Needle()}, {Needle()}, false}; }

NeedleSummary Exactly(Needles needles) { return {std::move(needles), {Needle()}, true}; }

// For an exact summary `required` is left to be derived, which saves copying it at every byte.
const Needles& Required(const NeedleSummary& summary) {
  return summary.exact ? summary.prefixes : summary.required;
}

void KeepRarer(Needles& best, const Needles& candidate) {
  if (candidate != best && Frequency(candidate) < Frequency(best)) best = candidate;
}

// Appends each of `tails` to each of `heads`, unless the result would be too large.
bool TryExtend(Needles& heads, const Needles& tails) {
  const auto longest = [](const Needles& needles) {
    return std::ranges::max_element(needles, {}, &Needle::size)->size();
  };
  if (heads.size() * tails.size() > kMostNeedles ||
      longest(heads) + longest(tails) > kLongestNeedle)
    return false;
  const size_t count = heads.size();
  for (size_t i = count; i < count * tails.size(); ++i) heads.push_back(heads[i % count]);
  for (size_t i = 0; i < heads.size(); ++i)
    heads[i].insert(heads[i].end(), tails[i / count].begin(), tails[i / count].end());
  return true;
}

bool TryUnite(Needles& needles, const Needles& more) {
  const bool fits = needles.size() + more.size() <= kMostNeedles;
  if (fits) {
    needles.insert(needles.end(), more.begin(), more.end());
  } else {
    needles = {Needle()};
  }
  return fits;
}

// Summarises a concatenation, one part at a time.
class SequenceSummariser {
 public:
  void Add(const NeedleSummary& part) {
    const bool extended = TryExtend(run_, part.prefixes);
    if (extended && part.exact) return;
    EndRun();
    if (part.exact) {
      run_ = part.prefixes;
    } else {
      KeepRarer(summary_.required, part.required);
    }
  }

  NeedleSummary Finish() && {
    if (summary_.exact) return Exactly(std::move(run_));
    EndRun();
    return std::move(summary_);
  }

 private:
  void EndRun() {
    if (summary_.exact) summary_.prefixes = run_;  // Only the first run starts the match.
    summary_.exact = false;
    KeepRarer(summary_.required, run_);
    run_ = {Needle()};
  }

  NeedleSummary summary_ = Exactly({});
  Needles run_{Needle()};  // What the exact parts since the last inexact one can be.
};

NeedleSummary Summarise(const Node& node);

NeedleSummary SummariseAlternation(const Node& node) {
  NeedleSummary summary{{}, {}, true};
  for (const Node& child : node.children) {
    const NeedleSummary branch = Summarise(child);
    summary.exact &= TryUnite(summary.prefixes, branch.prefixes) && branch.exact;
    TryUnite(summary.required, Required(branch));
  }
  return summary;
}

NeedleSummary SummariseRepeat(const Node& node) {
  NeedleSummary once = Summarise(node.child());
  if (node.min == 0 && node.max == 1 && once.exact)
    return TryUnite(once.prefixes, {Needle()}) ? once : Unknown();
  SequenceSummariser sequence;
  const size_t copies = std::min<size_t>(node.min, kLongestNeedle);
  for (size_t copy = 0; copy < copies; ++copy) sequence.Add(once);
  if (copies != node.max) sequence.Add(Unknown());
  return std::move(sequence).Finish();
}

// Only the first byte.
NeedleSummary SummariseChars(const Node& node) {
  const ByteSet first = FirstBytesOf(node);
  return {{{first}}, {{first}}, false};
}

NeedleSummary Summarise(const Node& node) {
  switch (node.kind) {
    case Node::Kind::kBytes: return Exactly({{node.bytes}});
    case Node::Kind::kChars: return SummariseChars(node);
    case Node::Kind::kAlternate: return SummariseAlternation(node);
    case Node::Kind::kRepeat: return SummariseRepeat(node);
    case Node::Kind::kBackReference: return Unknown();
    case Node::Kind::kConcat:
    case Node::Kind::kGroup:
    case Node::Kind::kAssert: break;  // Sequences of many parts, of one, and of none.
  }
  SequenceSummariser sequence;
  for (const Node& child : node.children) sequence.Add(Summarise(child));
  return std::move(sequence).Finish();
}

}  // namespace

NeedleSummary FindNeedles(const Node& tree) { return FindNeedles(std::array{&tree}); }

NeedleSummary FindNeedles(std::span<const Node* const> sequence) {
  SequenceSummariser summariser;
  for (const Node* const part : sequence) summariser.Add(Summarise(*part));
  NeedleSummary summary = std::move(summariser).Finish();
  if (summary.exact) summary.required = summary.prefixes;
  return summary;
}

double Frequency(const ByteSet& bytes) {
  double total = 0;
  bytes.ForEach([&total](uint8_t byte) { total += kByteFrequencies[byte]; });
  return std::min(total, 1.0);
}

double Frequency(const Needles& needles) {
  double total = 0;
  for (const Needle& needle : needles) {
    double chance = 1;
    for (const ByteSet& bytes : needle) chance *= Frequency(bytes);
    total += chance;
  }
  return std::min(total, 1.0);
}

}  // namespace pwb::regex
