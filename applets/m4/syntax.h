// The quotes and comment delimiters in force, and what they make of each byte.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "applets/m4/chunk.h"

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

  Syntax();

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

  // Reads padded text inside `depth` quotes, and updates that. Returns the close quote that brings
  // it to 0; failing that `end`, or the start of what may be a quote that `end` cuts short.
  const char* ScanQuoted(const char* at, const char* end, size_t& depth) const {
    if (!quotes_are_two_bytes_) return ScanAnyQuoted(at, end, depth);
    const Chunk open = Chunk::Of(quotes_.open[0]);
    const Chunk close = Chunk::Of(quotes_.close[0]);
    // A running sum finds the close with no branch for each inner quote.
    for (size_t level = depth; at < end; at += Chunk::kSize) {
      const Chunk::Lanes nesting = Chunk(at).Nesting(open, close);
      const auto closing = static_cast<int8_t>(-std::min(level, Chunk::kSize + 1));
      const uint32_t closes = Chunk::Gather(nesting == closing);
      if (closes != 0 && std::countr_zero(closes) < end - at) {
        depth = 0;
        return at + std::countr_zero(closes);
      }
      if (end - at <= static_cast<std::ptrdiff_t>(Chunk::kSize)) {
        depth = level + std::bit_cast<std::array<int8_t, Chunk::kSize>>(nesting)[end - at - 1];
        return end;
      }
      level += nesting[Chunk::kSize - 1];
    }
    return end;
  }

 private:
  const char* ScanAnyQuoted(const char* at, const char* end, size_t& depth) const;
  void Set(Delimiters& delimiters, std::string_view open, std::string_view close);
  bool ListsAreUnambiguous() const;

  Delimiters quotes_;
  Delimiters comments_;
  std::array<Role, 256> roles_;
  bool quotes_are_two_bytes_ = false;  // One byte each, and not the same.
  bool lists_are_unambiguous_ = false;
};

}  // namespace pwb::m4
