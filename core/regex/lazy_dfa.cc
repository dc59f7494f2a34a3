// A state's key is a header and then its threads: the NFA states that have a tag or an edge that
// is not empty. For a leftmost search they stand in groups, each ended by a mark, that began at
// different positions, earliest first. A thread is kept only in the earliest group that has it, and
// a group that matches ends the later ones and the seeding of new ones.
#include "core/regex/lazy_dfa.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb::regex {
namespace {

// It bounds the memory of one automaton, and is not tuned: ordinary patterns need kilobytes.
constexpr size_t kTableBudget = size_t{8} << 20;
constexpr uint32_t kGroupEnd = kUnbounded;
constexpr uint32_t kSeedingFlag = 4;  // In the header, above the Side.

bool IsAssertion(const Edge& edge) { return edge.kind == Edge::Kind::kAssert; }

bool IsWordAssertion(const Edge& edge) {
  return IsAssertion(edge) && static_cast<Assertion>(edge.label) >= Assertion::kWordStart;
}

bool HasLabelledEdge(const Nfa& nfa, StateId state) {
  return std::ranges::any_of(nfa.edges(state),
                             [](const Edge& edge) { return edge.kind != Edge::Kind::kEmpty; });
}

constexpr ByteSet WordBytes() {
  ByteSet bytes;
  for (uint8_t byte = 0; byte < 0x80; ++byte) {
    if (IsWordChar(static_cast<char>(byte))) bytes.Add(byte);
  }
  return bytes;
}

}  // namespace

LazyDfa::LazyDfa(Nfa nfa, StateId start, Direction direction, Anchoring anchoring,
                 const Syntax& syntax)
    : table_(kFirstRow),
      classes_(nfa.byte_sets()),
      nfa_(std::move(nfa)),
      start_(start),
      direction_(direction),
      anchoring_(anchoring),
      syntax_(syntax),
      here_(nfa_.size()),
      reached_(nfa_.size()) {
  DescribeSymbols();
}

LazyDfa LazyDfa::For(const Node& tree, Direction direction, Anchoring anchoring,
                     const Syntax& syntax, const Alphabet& alphabet) {
  NfaBuilder builder(Purpose::kFinite, alphabet.lead_bytes());
  const StateId start = builder.AddState();
  const StateId accept = builder.AddState(0);
  const bool forward = direction == Direction::kForward;
  builder.Connect(forward ? start : accept, tree, forward ? accept : start);
  return {std::move(builder).Finish(direction), start, direction, anchoring, syntax};
}

// The symbols are the byte classes, then those again within a wide letter if needed, then the edge.
void LazyDfa::DescribeSymbols() {
  const bool has_assertions = std::ranges::any_of(nfa_.all_edges(), IsAssertion);
  const bool has_word_assertions = std::ranges::any_of(nfa_.all_edges(), IsWordAssertion);
  const auto line_end = static_cast<uint8_t>(syntax_.line_end);
  constexpr ByteSet kWordBytes = WordBytes();
  if (has_assertions) classes_.Refine(ByteSet::Of(line_end));
  if (has_word_assertions) classes_.Refine(kWordBytes);

  symbols_.resize(classes_.count);
  for (unsigned byte = 0; byte < 256; ++byte)
    symbols_[classes_.of[byte]] = {static_cast<uint8_t>(byte), Side::kOther};
  if (has_word_assertions)
    kWordBytes.ForEach([this](uint8_t byte) { symbols_[classes_.of[byte]].side = Side::kWord; });
  if (has_assertions) symbols_[classes_.of[line_end]].side = Side::kLineEnd;
  if (has_word_assertions && syntax_.encoding == Encoding::kUtf8) {
    first_wide_byte_ = 0x80;
    for (uint32_t i = 0; i < classes_.count; ++i)
      symbols_.push_back({symbols_[i].sample, Side::kWord});
  }
  symbols_.push_back({0, has_assertions ? Side::kTextEdge : Side::kOther});
}

uint32_t LazyDfa::SymbolOfWideByte(std::string_view text, size_t index) const {
  const bool in_letter = SideAt(text, index, syntax_) == Side::kWord;
  return classes_.of[static_cast<uint8_t>(text[index])] + (in_letter ? classes_.count : 0);
}

LazyDfa::Row LazyDfa::MakeStartRow(Side behind) {
  key_.assign(1, 0);
  reached_.Clear();
  reached_.AddClosure(nfa_, start_);
  AppendThreads(0);
  return start_rows_[static_cast<size_t>(behind)] =
             RowForKey(anchoring_ != Anchoring::kAtStart, behind);
}

LazyDfa::Transition LazyDfa::MakeTransition(Row& row, uint32_t symbol) {
  if (table_.size() * sizeof(Transition) + keys_.bytes_used() > kTableBudget)
    EmptyTableKeeping(row);
  const std::span<const uint32_t> key = keys_[(row - kFirstRow) / row_size()];
  const auto behind = static_cast<Side>(key[0] % kSeedingFlag);
  key_.assign(1, 0);
  here_.Clear();
  reached_.Clear();

  uint32_t tags = 0;
  size_t first_reached = 0;
  for (auto group = key.begin() + 1; group != key.end() && tags == 0;) {
    const auto end = std::find(group, key.end(), kGroupEnd);
    tags = Advance({group, end}, behind, symbol);
    if (anchoring_ == Anchoring::kLeftmost) {
      AppendThreads(first_reached);
      first_reached = reached_.members().size();
    }
    group = end + 1;
  }
  const bool seeding = key[0] >= kSeedingFlag && tags == 0 && symbol != row_size() - 1;
  if (seeding) reached_.AddClosure(nfa_, start_);
  AppendThreads(first_reached);

  const Row next = key_.size() == 1 ? kDead : RowForKey(seeding, symbols_[symbol].side);
  table_[row + symbol] = {next, tags};
  return {next, tags};
}

void LazyDfa::EmptyTableKeeping(Row& row) {
  const std::span<const uint32_t> key = keys_[(row - kFirstRow) / row_size()];
  key_.assign(key.begin(), key.end());
  keys_.Clear();
  table_.resize(kFirstRow);
  start_rows_ = {};
  ++generation_;
  row = RowForKey(key_[0] >= kSeedingFlag, static_cast<Side>(key_[0] % kSeedingFlag));
}

// Decides the assertions that `threads` wait at, and then takes them over the symbol into
// `reached_`. Returns the tags that they have before it.
uint32_t LazyDfa::Advance(std::span<const StateId> threads, Side behind, uint32_t symbol) {
  const auto [sample, ahead] = symbols_[symbol];
  const Side left = direction_ == Direction::kForward ? behind : ahead;
  const Side right = direction_ == Direction::kForward ? ahead : behind;
  const size_t first = here_.members().size();
  for (const StateId thread : threads) {
    here_.AddClosure(nfa_, thread, [left, right](const Edge& edge) {
      return edge.kind == Edge::Kind::kEmpty ||
             (IsAssertion(edge) && AssertionHolds(static_cast<Assertion>(edge.label), left, right));
    });
  }
  uint32_t tags = 0;
  for (const StateId state : here_.members().subspan(first)) {
    if (nfa_.tag(state) != kNoTag) tags |= 1U << nfa_.tag(state);
    if (symbol == row_size() - 1) continue;
    for (const Edge& edge : nfa_.edges(state)) {
      if (edge.kind == Edge::Kind::kBytes && nfa_.byte_sets()[edge.label].Has(sample))
        reached_.AddClosure(nfa_, edge.target);
    }
  }
  return tags;
}

// Adds a group to `key_`, sorted so that equal sets have equal keys.
void LazyDfa::AppendThreads(size_t first_reached) {
  const auto begin = std::ssize(key_);
  for (const StateId state : reached_.members().subspan(first_reached)) {
    if (nfa_.tag(state) != kNoTag || HasLabelledEdge(nfa_, state)) key_.push_back(state);
  }
  if (std::ssize(key_) == begin) return;
  std::sort(key_.begin() + begin, key_.end());
  key_.push_back(kGroupEnd);
}

LazyDfa::Row LazyDfa::RowForKey(bool seeding, Side behind) {
  key_[0] = static_cast<uint32_t>(behind) + (seeding ? kSeedingFlag : 0);
  const auto [number, is_new] = keys_.Insert(key_);
  if (is_new) table_.resize(table_.size() + row_size());
  return kFirstRow + number * row_size();
}

// Groups after the first that has a tag are beaten by it, whatever follows.
bool LazyDfa::NeedsMoreText(Row row) const {
  bool tagged = false;
  for (const uint32_t thread : keys_[(row - kFirstRow) / row_size()].subspan(1)) {
    if (thread == kGroupEnd) {
      if (tagged) return false;
    } else if (HasLabelledEdge(nfa_, thread)) {
      return true;
    } else {
      tagged = true;
    }
  }
  return false;
}

}  // namespace pwb::regex
