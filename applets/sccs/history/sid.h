#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pwb::sccs {

// The name of a delta: R.L on the trunk, R.L.B.S on a branch. Absent components are 0; a request
// may also be partial (R, or R.L.B) or empty.
struct Sid {
  uint32_t release = 0;
  uint32_t level = 0;
  uint32_t branch = 0;
  uint32_t sequence = 0;

  static std::optional<Sid> TryParse(std::string_view text);
  static Sid Parse(std::string_view text);
  static Sid ParseComplete(std::string_view text);
  std::string ToString() const;

  bool empty() const { return release == 0; }
  bool on_trunk() const { return branch == 0; }
  bool complete() const { return on_trunk() ? level != 0 : sequence != 0; }
  // R.L.B, or empty for the trunk.
  Sid line() const { return on_trunk() ? Sid{} : Sid{release, level, branch}; }
  bool StartsWith(const Sid& prefix) const;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const Sid&, const Sid&) = default;
};

}  // namespace pwb::sccs
