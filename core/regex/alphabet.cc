#include "core/regex/alphabet.h"

#include <algorithm>

#include "core/base/fast_paths.h"
#include "core/bytes/scan.h"
#include "core/regex/nfa.h"

namespace pwb::regex {
namespace {

// `.` and `[^a]` have a few ranges, and `[[:alpha:]]` over 700.
constexpr size_t kMostRangesOfSmallClass = 32;
// Looking over this much wide text takes about as long as making the whole of [[:alpha:]].
constexpr size_t kMostExamined = size_t{256} << 10;

bool HasLargeClass(const Node& node) {
  return node.chars().size() > kMostRangesOfSmallClass ||
         std::ranges::any_of(node.children, HasLargeClass);
}

}  // namespace

// A pattern that may be oversized is to be refused at once, and not when some text comes.
Alphabet::Alphabet(const Node& tree)
    : is_whole_(!FastPathsAreOn() || !HasLargeClass(tree) || !IsSurelySmallEnough(tree)),
      lead_bytes_(is_whole_ ? kLeadBytes : ByteSet()) {}

bool Alphabet::Learn(std::string_view text) {
  const ByteSet before = lead_bytes_;
  bytes_examined_ += text.size() + 1;
  if (bytes_examined_ > kMostExamined) {
    is_whole_ = true;
    lead_bytes_ = kLeadBytes;
  } else {
    for (const char c : text.substr(AsciiPrefixSize(text))) {
      const auto byte = static_cast<uint8_t>(c);
      if (kLeadBytes.Has(byte)) lead_bytes_.Add(byte);
    }
  }
  return lead_bytes_ != before;
}

}  // namespace pwb::regex
