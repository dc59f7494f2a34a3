#include "core/text/char_class.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "core/base/sort.h"

namespace pwb {
namespace {

// Every `stride`-th code from `first` to `last` maps to itself plus `delta`.
struct CaseRun {
  char32_t first;
  char32_t last;
  int32_t delta;
  uint32_t stride;
};

#include "core/text/unicode_tables.inc"

struct NamedClass {
  std::string_view name;
  std::span<const uint8_t> packed;
};

// In the order of CharClass.
constexpr std::array<NamedClass, 12> kNamedClasses = {{
    {"alnum", kPackedAlnum},
    {"alpha", kPackedAlpha},
    {"blank", kPackedBlank},
    {"cntrl", kPackedCntrl},
    {"digit", kPackedDigit},
    {"graph", kPackedGraph},
    {"lower", kPackedLower},
    {"print", kPackedPrint},
    {"punct", kPackedPunct},
    {"space", kPackedSpace},
    {"upper", kPackedUpper},
    {"xdigit", kPackedXdigit},
}};

// Each end of a range is kept as its distance from the end before. That has seven bits to a byte,
// lowest first, with the top bit set in all but the last. It takes a quarter of the room.
[[gnu::cold]] std::vector<CodeRange> UnpackRanges(std::span<const uint8_t> packed) {
  const uint8_t* at = packed.data();
  char32_t code = 0;
  const auto next_end = [&] {
    int shift = 0;
    for (; *at >= 0x80; shift += 7) code += (*at++ - 0x80U) << shift;
    return code += char32_t{*at++} << shift;
  };
  std::vector<CodeRange> ranges;
  ranges.reserve(packed.size() / 2);
  while (at != packed.data() + packed.size()) ranges.push_back({next_end(), next_end()});
  return ranges;
}

template <typename Range>
const Range* FindRangeOf(std::span<const Range> ranges, char32_t code) {
  const auto found = std::ranges::lower_bound(ranges, code, {}, &Range::last);
  return found != ranges.end() && found->first <= code ? &*found : nullptr;
}

char32_t MapCase(std::span<const CaseRun> runs, char32_t code) {
  const CaseRun* const run = FindRangeOf(runs, code);
  if (run == nullptr || (code - run->first) % run->stride != 0) return code;
  return code + static_cast<char32_t>(run->delta);
}

// Calls `visit` with each code in `range` that has a mapping, and with what it maps to.
template <typename Visit>
void ForEachMapping(std::span<const CaseRun> runs, CodeRange range, Visit visit) {
  for (const CaseRun& run : runs) {
    const char32_t last = std::min(run.last, range.last);
    for (char32_t code = std::max(run.first, range.first); code <= last; ++code) {
      if ((code - run.first) % run.stride == 0)
        visit(code, code + static_cast<char32_t>(run.delta));
    }
  }
}

}  // namespace

std::optional<CharClass> FindCharClass(std::string_view name) {
  const auto* const found = std::ranges::find(kNamedClasses, name, &NamedClass::name);
  if (found == kNamedClasses.end()) return std::nullopt;
  return static_cast<CharClass>(found - kNamedClasses.begin());
}

std::span<const CodeRange> CharClassRanges(CharClass which) {
  static std::array<std::vector<CodeRange>, kNamedClasses.size()> unpacked;
  const auto index = static_cast<size_t>(which);
  if (unpacked[index].empty()) unpacked[index] = UnpackRanges(kNamedClasses[index].packed);
  return unpacked[index];
}

bool InCharClass(CharClass which, char32_t code) {
  return FindRangeOf(CharClassRanges(which), code) != nullptr;
}

char32_t UpperCaseOf(char32_t code) { return MapCase(kToUpperRuns, code); }

char32_t LowerCaseOf(char32_t code) { return MapCase(kToLowerRuns, code); }

// Sigma has two lower cases, so matching goes by the upper case alone, as it does in glibc.
std::vector<char32_t> OtherCasesIn(std::span<const CodeRange> ranges) {
  if (ranges.empty()) return {};
  const auto is_inside = [ranges](char32_t code) { return FindRangeOf(ranges, code) != nullptr; };
  CodeRange bounds{ranges.front().first, ranges.back().last};
  std::vector<char32_t> uppers;
  ForEachMapping(kToUpperRuns, bounds, [&](char32_t lower, char32_t upper) {
    if (is_inside(lower) && !is_inside(upper)) uppers.push_back(upper);
  });
  SortCompactly(uppers);
  std::vector<char32_t> others = uppers;
  // Only a run whose upper cases reach into these bounds can hold another lower case.
  if (!uppers.empty())
    bounds = {std::min(bounds.first, uppers.front()), std::max(bounds.last, uppers.back())};
  for (const CaseRun& run : kToUpperRuns) {
    const auto delta = static_cast<char32_t>(run.delta);
    if (run.last + delta < bounds.first || run.first + delta > bounds.last) continue;
    ForEachMapping({&run, 1}, {run.first, run.last}, [&](char32_t lower, char32_t upper) {
      if (!is_inside(lower) && (is_inside(upper) || std::ranges::binary_search(uppers, upper)))
        others.push_back(lower);
    });
  }
  return others;
}

int DisplayWidth(char32_t code) {
  if (FindRangeOf<CodeRange>(kZeroWidthRanges, code) != nullptr) return 0;
  return FindRangeOf<CodeRange>(kWideRanges, code) != nullptr ? 2 : 1;
}

}  // namespace pwb
