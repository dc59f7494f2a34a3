// The one rule for carriage returns in program text.
//
// CR LF always ends a line. A lone CR is harder: old Macintosh editors end every line with one, but
// a one-line script may well search for one. So lone CRs end lines only in a text that has no
// newline before its last byte, and whose first CR is outside any string or pattern.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace pwb {

// The one thing that a language has to tell: whether `line`, the start of a program, stops inside
// one of its strings or patterns.
using QuoteTest = std::function<bool(std::string_view line)>;

// The test for languages that quote with '...', "..." and [...].
bool StopsInsideQuotes(std::string_view line);

// Turns every line end of a whole program into a newline.
void NormaliseLineEnds(std::string& text, const QuoteTest& stops_inside_quotes);
// For the later pieces of a program that arrives line by line, and so has newlines.
void DropReturnsBeforeNewlines(std::string& text);

}  // namespace pwb
