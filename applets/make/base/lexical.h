// The lexical rules that every part of a makefile shares: references and backslashes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::make {

// The bracket that matches the `(` or `{` at `open`, counting only its own kind; or kNowhere.
size_t FindClosingBracket(std::string_view text, size_t open);
// What follows the reference whose `$` is at `dollar`. An unterminated one takes all the text.
size_t SkipReference(std::string_view text, size_t dollar);

size_t CountBackslashesBefore(std::string_view text, size_t position);
inline bool IsEscaped(std::string_view text, size_t position) {
  return CountBackslashesBefore(text, position) % 2 == 1;
}

enum class References { kSkip, kAreText };

// The first of `stops` that no backslash quotes, or kNowhere.
size_t FindUnescaped(std::string_view text, std::string_view stops, References references,
                     size_t from = 0);
// As FindUnescaped, but halves the backslashes before each of `stops` up to the one found.
// Other backslashes are ordinary characters.
size_t FindAndUnescape(std::string& text, std::string_view stops, References references);

// The pieces between the newlines that no backslash quotes.
std::vector<std::string_view> SplitLogicalLines(std::string_view text);
// Turns each backslash and newline, with the blanks around it, into one blank. POSIX keeps the
// blanks before the backslash.
void AppendJoinedLines(std::string& out, std::string_view text, bool posix = false);

// `from` is not empty.
std::string ReplaceAll(std::string_view text, std::string_view from, std::string_view to);
// Replaces the first `%` of each word, which is how a stem gets into a second expansion.
std::string ReplaceFirstPercents(std::string_view text, std::string_view stem);
// Text that expands to `text`.
inline std::string DoubleDollars(std::string_view text) { return ReplaceAll(text, "$", "$$"); }

}  // namespace pwb::make
