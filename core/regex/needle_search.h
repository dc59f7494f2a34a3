// Searches for several needles at once.
//
// The needles are dealt into eight buckets. For three chosen offsets into them, a table gives for
// each byte the buckets that allow it there, so a position is worth checking only if three look-ups
// have a bucket in common. The vector form splits each table by the two halves of a byte, so that
// shuffles do 32 positions at a time; it passes a few more positions to the same check.
#pragma once

#include <array>
#include <string_view>

#include "core/regex/needles.h"
#include "core/regex/span.h"

namespace pwb::regex {

class NeedleSearch {
 public:
  // No needle is empty.
  explicit NeedleSearch(Needles needles);

  const Needles& needles() const { return needles_; }
  size_t longest() const { return needles_.front().size(); }
  size_t shortest() const { return shortest_; }

  // The longest needle at the first position from `from` that has one; unmatched if none does.
  Span Find(std::string_view text, size_t from) const;
  Span FindPortably(std::string_view text, size_t from) const;

 private:
  struct Probe {
    size_t offset = 0;
    std::array<uint8_t, 256> buckets{};
    std::array<uint8_t, 16> by_low_half{};
    std::array<uint8_t, 16> by_high_half{};
  };

  uint8_t BucketsAt(std::string_view text, size_t at) const;
  Span Check(std::string_view text, size_t at, uint8_t buckets) const;
  Span FindWithAvx2(std::string_view text, size_t from) const;

  Needles needles_;  // Longest first. Needle i is in bucket i % 8.
  size_t shortest_;
  std::array<Probe, 3> probes_;
  bool probes_decide_;  // There is one needle, and the probes cover it.
  bool has_avx2_;
};

}  // namespace pwb::regex
