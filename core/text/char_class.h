// Properties of Unicode characters: the POSIX classes, letter case and width on a terminal.
// They are as in glibc's C.UTF-8, for the version of Unicode that unicode_tables.inc names.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace pwb {

enum class CharClass {
  kAlnum,
  kAlpha,
  kBlank,
  kCntrl,
  kDigit,
  kGraph,
  kLower,
  kPrint,
  kPunct,
  kSpace,
  kUpper,
  kXdigit
};

struct CodeRange {
  char32_t first;
  char32_t last;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  friend auto operator<=>(const CodeRange&, const CodeRange&) = default;
};

// By its name in `[:name:]`.
std::optional<CharClass> FindCharClass(std::string_view name);
// Sorted, and apart from each other.
std::span<const CodeRange> CharClassRanges(CharClass which);
bool InCharClass(CharClass which, char32_t code);

// The simple mappings, which change one character into one.
char32_t UpperCaseOf(char32_t code);
char32_t LowerCaseOf(char32_t code);
// The characters outside the sorted `ranges` that have the same upper case as one inside, in any
// order and perhaps twice.
std::vector<char32_t> OtherCasesIn(std::span<const CodeRange> ranges);

// Columns taken on a terminal: 0 for a combining mark, 2 for a wide character, else 1.
int DisplayWidth(char32_t code);

}  // namespace pwb
