// The quotes and comment delimiters in force, and what they make of each byte.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <string>
#include <string_view>

#include "core/base/check.h"
#include "core/bytes/block.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

// An empty `open` turns the construct off. Otherwise `close` is not empty either.
struct Delimiters {
  std::string open;
  std::string close;

  friend bool operator==(const Delimiters&, const Delimiters&) = default;
};

// What a token that starts with a certain byte is.
enum class Role : uint8_t {
  kPlain,
  kName,
  kQuote,  // If the rest of the open quote follows.
  kOpen,
  kClose,
  kComma,
  kMaybeComment,
};

class Syntax {
 public:
  static constexpr std::string_view kOpenQuote = "`";
  static constexpr std::string_view kCloseQuote = "'";
  static constexpr std::string_view kOpenComment = "#";
  static constexpr std::string_view kCloseComment = "\n";

  explicit Syntax(bool takes_fast_paths);

  const Delimiters& quotes() const { return quotes_; }
  const Delimiters& comments() const { return comments_; }
  // An empty `close` after an `open` that is not stands for the usual one.
  void SetQuotes(std::string_view open, std::string_view close);
  void SetComments(std::string_view open, std::string_view close);

  Role RoleOf(char c) const { return roles_[static_cast<uint8_t>(c)]; }
  // The role that a byte has where no delimiter starts.
  static Role UsualRoleOf(char c);

  // Whether a list of quoted texts and commas reads as just that, whatever surrounds it.
  bool lists_are_unambiguous() const { return lists_are_unambiguous_; }

  // Reads text inside `depth` quotes, and updates that. Returns the offset of the close quote that
  // brings it to 0; failing that the size, or the offset of what may be a quote that is cut short.
  size_t ScanQuoted(Text text, size_t& depth) const {
    PWB_CHECK(depth > 0 && !quotes_.open.empty());
    return sums_quotes_ ? ScanBySumming(text, depth) : ScanQuoteByQuote(text, depth);
  }

 private:
  // Each open quote counts 1 and each close quote -1, and a block gives all their running sums at
  // once. The quotation ends where the sum is -depth, so an inner quote costs no branch. The sums
  // of the padding mean nothing, and are ignored.
  size_t ScanBySumming(Text text, size_t& depth) const {
    const Block open = Block::Of(quotes_.open[0]);
    const Block close = Block::Of(quotes_.close[0]);
    size_t level = depth;
    for (size_t at = 0; at < text.size(); at += Block::kSize) {
      const size_t left = text.size() - at;
      const Block::Lanes sums = Block(text.data() + at).Nesting(open, close);
      // No block can close more quotes than it has bytes, so a deeper level need not fit a lane.
      const auto closing = static_cast<int8_t>(-std::min(level, Block::kSize + 1));
      const uint32_t closes = Block::Gather(sums == closing);
      if (closes != 0 && static_cast<size_t>(std::countr_zero(closes)) < left) {
        depth = 0;
        return at + std::countr_zero(closes);
      }
      if (left <= Block::kSize) {
        depth = level + std::bit_cast<std::array<int8_t, Block::kSize>>(sums)[left - 1];
        break;
      }
      level += sums[Block::kSize - 1];
    }
    return text.size();
  }
  size_t ScanQuoteByQuote(Text text, size_t& depth) const;
  size_t SkipToPossibleQuote(Text text, size_t at) const;
  void Set(Delimiters& delimiters, std::string_view open, std::string_view close);
  bool ListsAreUnambiguous() const;

  Delimiters quotes_;
  Delimiters comments_;
  std::array<Role, 256> roles_;
  bool takes_fast_paths_;
  bool sums_quotes_ = false;  // That takes quotes of one byte each, and not the same one.
  bool lists_are_unambiguous_ = false;
};

}  // namespace pwb::m4
