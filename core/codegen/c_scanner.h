// Finds the way through C code that is embedded in a grammar or a scanner, without parsing it.
// Offsets are into the source's text. What is left open throws an Error at its beginning.
#pragma once

#include <string_view>

#include "core/lang/source.h"

namespace pwb {

// The end of the comment, string or character constant that starts at `at`; `at` itself if none
// does. A `//` comment ends before its newline. So does a quote that is not closed on its line:
// that is an apostrophe in text that the preprocessor skips, or the C compiler's to report.
size_t SkipCLiteralOrComment(const Source& source, size_t at);

// The offset just past the brace that closes the one at `open`.
size_t SkipCBlock(const Source& source, size_t open);

// The first `terminator` from `at` on that is outside comments and quotes, or npos.
size_t FindInCCode(const Source& source, size_t at, std::string_view terminator);

bool IsCIdentifier(std::string_view text);

}  // namespace pwb
