
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/base/check.h"
#include "core/text/strings.h"

namespace pwb {

// A place in a text, for a lexer. The verbs mean the same in every language:
//
//   At, Peek   look, and do not move
//   Accept     moves over what is named if it is there, and says whether it was
//   Take       moves, and returns what it moved over
//   Skip       moves, and returns nothing
//
// Nothing moves past the end. The text is borrowed.
class Cursor {
 public:
  constexpr Cursor() = default;
  constexpr explicit Cursor(std::string_view text) : start_(text.data()), rest_(text) {}

  constexpr size_t offset() const { return static_cast<size_t>(rest_.data() - start_); }
  constexpr std::string_view text() const { return {start_, offset() + rest_.size()}; }
  constexpr std::string_view rest() const { return rest_; }
  // What has been passed since the cursor was at `earlier`.
  constexpr std::string_view Since(size_t earlier) const {
    PWB_CHECK(earlier <= offset());
    return {start_ + earlier, offset() - earlier};
  }

  constexpr bool AtEnd() const { return rest_.empty(); }
  constexpr bool At(char c) const { return rest_.starts_with(c); }
  constexpr bool At(std::string_view word) const { return rest_.starts_with(word); }
  constexpr bool AtAnyOf(std::string_view bytes) const {
    return !AtEnd() && Contains(bytes, rest_[0]);
  }
  // Beyond the end it gives a NUL, which a text may also hold.
  constexpr char Peek(size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }

  constexpr bool Accept(char c) {
    if (!At(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }
  constexpr bool Accept(std::string_view word) { return ConsumePrefix(rest_, word); }

  // Not at the end.
  constexpr char TakeByte() {
    PWB_CHECK(!AtEnd());
    const char c = rest_[0];
    rest_.remove_prefix(1);
    return c;
  }
  constexpr std::string_view Take(size_t size) {
    const std::string_view taken(rest_.data(), std::min(size, rest_.size()));
    rest_.remove_prefix(taken.size());
    return taken;
  }
  std::string_view Take(std::same_as<char> auto) =
      delete;  // It would be taken for a size: use Accept.
  template <typename Test>
  constexpr std::string_view TakeWhile(Test test) {
    size_t size = 0;
    while (size < rest_.size() && test(rest_[size])) ++size;
    return Take(size);
  }
  // These stop before the first such byte, or at the end.
  constexpr std::string_view TakeUntil(char stop) { return Take(rest_.find(stop)); }
  constexpr std::string_view TakeUntilAnyOf(std::string_view stops) {
    return Take(rest_.find_first_of(stops));
  }
  // Moves over the newline too, but does not return it.
  constexpr std::string_view TakeLine() {
    const std::string_view line = TakeUntil('\n');
    Accept('\n');
    return line;
  }
  // See TakeNumber in text/strings.h.
  constexpr std::optional<uint64_t> TakeNumber(uint64_t cap) { return pwb::TakeNumber(rest_, cap); }
  // Calls a function that takes something off the front of a view, such as TakeCEscape.
  template <typename Taker>
  constexpr auto TakeWith(Taker take) {
    return take(rest_);
  }

  constexpr void Skip(size_t size = 1) { Take(size); }
  template <typename Test>
  constexpr void SkipWhile(Test test) {
    TakeWhile(test);
  }
  constexpr void SkipAnyOf(std::string_view bytes) { Skip(rest_.find_first_not_of(bytes)); }

  constexpr void MoveTo(size_t offset) { Resume(text(), offset); }
  // For a text that has grown, and may have moved: goes on at the same offset in its new form.
  constexpr void Resume(std::string_view grown) { Resume(grown, offset()); }

 private:
  constexpr void Resume(std::string_view text, size_t offset) {
    PWB_CHECK(offset <= text.size());
    start_ = text.data();
    rest_ = {start_ + offset, text.size() - offset};
  }

  const char* start_ = nullptr;
  std::string_view rest_;
};

}  // namespace pwb
