#include "core/regex/clue_chain.h"

#include <algorithm>

namespace pwb::regex {
namespace {

constexpr size_t kMostLinks = 8;
// A piece that is expected more often than this, for each byte of text, is left to the automaton.
// For patterns such as `[a-z ]+th[a-z]*` on lines of English, having no chain takes 18% longer, and
// twice this value is the same.
constexpr double kUsefulLinkFrequency = 0.001;

// With eight links, a sixteenth of the searches are trials.
constexpr size_t kSearchesPerTrial = 32;
constexpr size_t kSearchesPerRound = 4096;

// The parts of a sequence, with those of the groups and sequences in it.
void Flatten(const Node& node, std::vector<const Node*>& parts) {
  if (node.kind != Node::Kind::kConcat && node.kind != Node::Kind::kGroup)
    return parts.push_back(&node);
  for (const Node& child : node.children) Flatten(child, parts);
}

bool IsGap(const Node* node) {
  return node->kind == Node::Kind::kRepeat && node->max == kUnbounded;
}

bool TakesAnyText(const Node& gap) {
  return gap.min == 0 && gap.child().kind == Node::Kind::kBytes &&
         gap.child().bytes == ByteSet::All();
}

struct Piece {
  Needles required;
  bool is_exact;  // The piece is these needles, which have one size, and no more.
};

Piece Describe(std::span<const Node* const> parts) {
  NeedleSummary summary = FindNeedles(parts);
  const auto [shortest, longest] = std::ranges::minmax_element(summary.required, {}, &Needle::size);
  const bool has_one_size = !shortest->empty() && shortest->size() == longest->size();
  const bool asserts =
      std::ranges::any_of(parts, [](const Node* part) { return Uses(*part, Node::Kind::kAssert); });
  return {std::move(summary.required), summary.exact && has_one_size && !asserts};
}

}  // namespace

[[gnu::cold]] std::unique_ptr<ClueChain> ClueChain::For(const Node& tree) {
  std::vector<const Node*> parts;
  Flatten(tree, parts);
  const auto is_solid = [](const Node* part) { return !IsGap(part); };
  const auto first_gap = std::find_if(std::ranges::find_if(parts, is_solid), parts.end(), IsGap);
  if (std::none_of(first_gap, parts.end(), is_solid)) return nullptr;

  std::vector<Piece> pieces;
  for (auto first = parts.begin();
       (first = std::find_if(first, parts.end(), is_solid)) != parts.end();) {
    const auto last = std::find_if(first, parts.end(), IsGap);
    pieces.push_back(Describe({first, last}));
    first = last;
  }
  const auto is_solid_or_open = [](const Node* part) {
    return !IsGap(part) || TakesAnyText(*part);
  };
  const bool decides = pieces.size() <= kMostLinks &&
                       std::ranges::all_of(parts, is_solid_or_open) &&
                       std::ranges::all_of(pieces, &Piece::is_exact);

  std::erase_if(pieces, [decides](const Piece& piece) {
    return !decides && Frequency(piece.required) >= kUsefulLinkFrequency;
  });
  if (pieces.size() < 2) return nullptr;
  std::vector<Link> links;
  for (Piece& piece : std::span(pieces).first(std::min(pieces.size(), kMostLinks)))
    links.push_back({NeedleSearch(std::move(piece.required))});
  return std::make_unique<ClueChain>(std::move(links), decides);
}

// No needle of a link ends before the first one's start plus the size of the shortest.
bool ClueChain::OccursIn(std::string_view text, size_t from) const {
  for (const Link& link : links_) {
    const Span found = link.clues.Find(text, from);
    if (!found.matched()) return false;
    from = found.begin + link.clues.shortest();
  }
  return true;
}

Span ClueChain::FindRarest(std::string_view text, size_t from) {
  const size_t turn = searches_++ % kSearchesPerRound;
  const size_t on_trial = turn / kSearchesPerTrial;
  if (on_trial >= links_.size()) return links_[rarest_].clues.Find(text, from);

  Link& link = links_[on_trial];
  const Span found = link.clues.Find(text, from);
  if (turn % kSearchesPerTrial == 0) link.bytes_passed = 0;
  link.bytes_passed += std::min(found.begin, text.size()) - from;
  const auto rarest = std::ranges::max_element(links_, {}, &Link::bytes_passed);
  rarest_ = static_cast<size_t>(rarest - links_.begin());
  return found;
}

}  // namespace pwb::regex
