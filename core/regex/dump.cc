#include "core/regex/dump.h"

#include <array>
#include <cstdio>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/regex/nfa.h"
#include "core/text/strings.h"

namespace pwb::regex {
namespace {

std::string SpellCode(char32_t code, Encoding encoding) {
  const auto c = static_cast<char>(code);
  if (code < 0x80 && IsPrintable(c) && !Contains(" -[\\]", c)) return {c};
  std::array<char, 16> text{};
  const char* const format = code < 0x80 || encoding == Encoding::kBytes ? "\\x%02x" : "\\u{%x}";
  std::snprintf(text.data(), text.size(), format, static_cast<unsigned>(code));
  return text.data();
}

std::string SpellRanges(std::span<const CodeRange> ranges, Encoding encoding) {
  if (ranges.size() == 1 && ranges[0].first == ranges[0].last)
    return SpellCode(ranges[0].first, encoding);
  std::string text = "[";
  for (const CodeRange range : ranges) {
    text += SpellCode(range.first, encoding);
    if (range.last != range.first) Append(text, '-', SpellCode(range.last, encoding));
  }
  return text + ']';
}

std::string SpellBytes(const ByteSet& bytes) {
  CharSet set(Encoding::kBytes);
  bytes.ForEach([&set](uint8_t byte) { set.Add(byte); });
  return SpellRanges(set.ranges(), Encoding::kBytes);
}

std::string_view NameOf(Assertion assertion) {
  switch (assertion) {
    case Assertion::kTextStart: return "text start";
    case Assertion::kTextEnd: return "text end";
    case Assertion::kLineStart: return "line start";
    case Assertion::kLineEnd: return "line end";
    case Assertion::kWordStart: return "word start";
    case Assertion::kWordEnd: return "word end";
    case Assertion::kWordBoundary: return "word boundary";
    case Assertion::kNotWordBoundary: return "no word boundary";
  }
  Unreachable();
}

std::string_view NameOf(Shape shape) {
  switch (shape) {
    case Shape::kNeedles: return "needles";
    case Shape::kAnchoredAtStart: return "anchored at the start";
    case Shape::kAnchoredAtEnd: return "anchored at the end";
    case Shape::kAnchoredAtEither: return "anchored at either edge";
    case Shape::kGeneral: return "general";
  }
  Unreachable();
}

std::string LabelOf(const Node& node) {
  switch (node.kind) {
    case Node::Kind::kBytes: return Concat("byte ", SpellBytes(node.bytes));
    case Node::Kind::kChars:
      return Concat("character ", SpellRanges(node.chars(), Encoding::kUtf8));
    case Node::Kind::kConcat: return node.children.empty() ? "empty" : "sequence";
    case Node::Kind::kAlternate: return "choice";
    case Node::Kind::kRepeat:
      if (node.max == kUnbounded) return Concat("repeat ", node.min, " or more");
      return Concat("repeat ", node.min, " to ", node.max);
    case Node::Kind::kGroup: return Concat("group ", node.group);
    case Node::Kind::kAssert: return Concat("at ", NameOf(node.assertion));
    case Node::Kind::kBackReference: return Concat("same as group ", node.group);
  }
  Unreachable();
}

std::string LabelOf(const Edge& edge, const Nfa& nfa) {
  switch (edge.kind) {
    case Edge::Kind::kEmpty: return "";
    case Edge::Kind::kBytes: return Concat(" on ", SpellBytes(nfa.byte_sets()[edge.label]));
    case Edge::Kind::kRun: return Concat(" on ", LabelOf(*nfa.runs()[edge.label]));
    case Edge::Kind::kAssert: return Concat(" at ", NameOf(static_cast<Assertion>(edge.label)));
    case Edge::Kind::kOpenGroup: return Concat(" opening group ", edge.label);
    case Edge::Kind::kCloseGroup: return Concat(" closing group ", edge.label);
    case Edge::Kind::kBackReference:
    case Edge::Kind::kFurtherReference: return Concat(" on the same as group ", edge.label);
  }
  Unreachable();
}

void AppendNode(std::string& out, const Node& node, size_t depth) {
  Append(out, std::string(2 * depth, ' '), LabelOf(node), '\n');
  for (const Node& child : node.children) AppendNode(out, child, depth + 1);
}

void AppendNeedles(std::string& out, std::string_view role, const NeedleSearch& search) {
  Append(out, "  ", role, ':');
  for (const Needle& needle : search.needles()) {
    out += ' ';
    for (const ByteSet& bytes : needle) out += SpellBytes(bytes);
  }
  out += '\n';
}

}  // namespace

std::string DumpTree(const Node& tree) {
  std::string out;
  AppendNode(out, tree, 1);
  return out;
}

std::string DumpPlan(const SearchPlan& plan) {
  std::string out = Concat("  shape: ", NameOf(plan.shape), '\n');
  if (plan.run) out += "  run\n";
  if (plan.clues) AppendNeedles(out, "clues", *plan.clues);
  if (plan.chain) {
    for (const ClueChain::Link& link : plan.chain->links())
      AppendNeedles(out, plan.chain->decides() ? "piece" : "clues of a piece", link.clues);
  }
  if (plan.prefixes) AppendNeedles(out, "prefixes", *plan.prefixes);
  return out;
}

std::string DumpAutomaton(const Node& tree) {
  const bool is_backtracked = Uses(tree, Node::Kind::kBackReference);
  NfaBuilder builder(is_backtracked ? Purpose::kBacktracking : Purpose::kFinite);
  const StateId start = builder.AddState();
  const StateId accepting = builder.AddState(0);
  builder.Connect(start, tree, accepting);
  const Nfa nfa = std::move(builder).Finish();
  std::string out;
  for (StateId state = 0; state < nfa.size(); ++state) {
    for (const Edge& edge : nfa.edges(state))
      Append(out, "  ", state, " -> ", edge.target, LabelOf(edge, nfa), '\n');
  }
  return out;
}

}  // namespace pwb::regex
