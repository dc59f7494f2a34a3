// Each byte of a UTF-8 sequence narrows the code down to one of 64 blocks. So a set of characters
// is a trie: a state for each block that has members, with an edge to each of its smaller blocks
// that has any. A block that is wholly in the set needs only "any n more bytes", and all such
// blocks of one size share a state. Overlong forms and surrogates are cut off by the range that
// each kind of first byte is allowed.
#include "core/regex/utf8_paths.h"

#include <algorithm>

#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

// The codes that share a first byte's pattern.
struct SequenceForm {
  CodeRange codes;
  uint8_t first_lead;  // The byte that leads the codes from `base`.
  uint8_t lead_count;
  char32_t base;
  int continuations;
};

constexpr SequenceForm kSequenceForms[] = {
    {{0, 0x7F}, 0x00, 128, 0, 0},
    {{kRawByteBase + 0x80, kRawByteBase + 0xFF}, 0x80, 128, kRawByteBase + 0x80, 0},
    {{0x80, 0x7FF}, 0xC0, 32, 0, 1},
    {{0x800, 0xD7FF}, 0xE0, 14, 0, 2},
    {{0xE000, 0xFFFF}, 0xEE, 2, 0xE000, 2},
    {{0x10000, kLastCodePoint}, 0xF0, 5, 0, 3},
};

class Utf8Trie {
 public:
  Utf8Trie(NfaBuilder& builder, std::span<const CodeRange> ranges, const ByteSet& lead_bytes,
           StateId end)
      : builder_(builder), ranges_(ranges), lead_bytes_(lead_bytes), end_(end) {}

  void AddFrom(StateId from) {
    Branches branches;
    for (const SequenceForm& form : kSequenceForms) {
      allowed_ = form.codes;
      Gather(branches, form.first_lead, form.lead_count, form.base, form.continuations);
    }
    Attach(from, branches);
  }

 private:
  using Branches = std::vector<std::pair<StateId, ByteSet>>;

  static void AddBranch(Branches& branches, StateId next, const ByteSet& bytes) {
    auto branch = std::ranges::find(branches, next, &Branches::value_type::first);
    if (branch == branches.end()) branch = branches.emplace(branch, next, ByteSet());
    branch->second |= bytes;
  }

  // Each of `count` bytes from `first_byte` selects the next block of codes from `base`.
  void Gather(Branches& branches, unsigned first_byte, unsigned count, char32_t base,
              int continuations) {
    if (continuations == 0) return GatherLastBytes(branches, first_byte, {base, base + count - 1});
    for (unsigned i = 0; i < count; ++i) {
      const auto byte = static_cast<uint8_t>(first_byte + i);
      if (kLeadBytes.Has(byte) && !lead_bytes_.Has(byte)) continue;
      if (const auto next = StateForBlock(base + (i << 6 * continuations), continuations))
        AddBranch(branches, *next, ByteSet::Of(byte));
    }
  }

  void GatherLastBytes(Branches& branches, unsigned first_byte, CodeRange codes) {
    const auto byte_of = [&](char32_t code) {
      return static_cast<uint8_t>(first_byte + std::clamp(code, codes.first, codes.last) -
                                  codes.first);
    };
    for (auto range = std::ranges::lower_bound(ranges_, codes.first, {}, &CodeRange::last);
         range != ranges_.end() && range->first <= codes.last; ++range)
      AddBranch(branches, end_, ByteSet::Range(byte_of(range->first), byte_of(range->last)));
  }

  // The state that reads the remaining bytes of the block's members; none if it has no members.
  std::optional<StateId> StateForBlock(char32_t base, int continuations) {
    const char32_t end = base + (1U << 6 * continuations) - 1;
    const CodeRange block{std::max(base, allowed_.first), std::min(end, allowed_.last)};
    const auto range = std::ranges::lower_bound(ranges_, block.first, {}, &CodeRange::last);
    if (block.first > block.last || range == ranges_.end() || range->first > block.last)
      return std::nullopt;

    const bool whole = block == CodeRange{base, end} && range->first <= base && range->last >= end;
    if (whole && whole_block_[continuations]) return whole_block_[continuations];
    Branches branches;
    Gather(branches, 0x80, 64, base, continuations - 1);
    const StateId state = builder_.AddState();
    Attach(state, branches);
    if (whole) whole_block_[continuations] = state;
    return state;
  }

  void Attach(StateId from, const Branches& branches) {
    for (const auto& [next, bytes] : branches) builder_.AddBytesEdge(from, bytes, next);
  }

  NfaBuilder& builder_;
  std::span<const CodeRange> ranges_;
  const ByteSet& lead_bytes_;
  StateId end_;
  CodeRange allowed_{};                                // Excludes overlong forms.
  std::array<std::optional<StateId>, 4> whole_block_;  // Reads any so many continuation bytes.
};

}  // namespace

void AddUtf8Paths(NfaBuilder& builder, StateId from, std::span<const CodeRange> ranges,
                  const ByteSet& lead_bytes, StateId to) {
  Utf8Trie(builder, ranges, lead_bytes, to).AddFrom(from);
}

}  // namespace pwb::regex
