#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pwb::sccs {

// The name of a delta: R.L on the trunk, R.L.B.S on a branch. A request may also be partial (R, or
// R.L.B) or empty. Absent components read as 0, and only `size` tells them from a stored 0.
struct Sid {
  uint32_t release = 0;
  uint32_t level = 0;
  uint32_t branch = 0;
  uint32_t sequence = 0;
  uint32_t size = 0;  // How many components there are.

  Sid() = default;
  Sid(uint32_t r, uint32_t l) : release(r), level(l), size(2) {}
  Sid(uint32_t r, uint32_t l, uint32_t b) : release(r), level(l), branch(b), size(3) {}
  Sid(uint32_t r, uint32_t l, uint32_t b, uint32_t s)
      : release(r), level(l), branch(b), sequence(s), size(4) {}

  static std::optional<Sid> TryParse(std::string_view text);
  static Sid Parse(std::string_view text);
  static Sid ParseComplete(std::string_view text);
  std::string ToString() const;

  bool empty() const { return size == 0; }
  bool has_level() const { return size >= 2; }
  bool on_trunk() const { return size <= 2; }
  bool complete() const { return size == 2 || size == 4; }
  // Old programs let SIDs such as 2.0 through. One is valid only in a history that holds it.
  bool has_zero() const;
  // R.L.B, or empty for the trunk.
  Sid line() const { return on_trunk() ? Sid{} : Sid{release, level, branch}; }
  bool StartsWith(const Sid& prefix) const;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Sid&, const Sid&) = default;
};

// Throws for a request that no delta answers.
[[noreturn]] void FailAsAbsent(const Sid& request);

}  // namespace pwb::sccs
