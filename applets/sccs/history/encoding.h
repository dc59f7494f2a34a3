// A body holds only lines of text. Other files are stored as uuencoded lines.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace pwb::sccs {

// "line 3 has a NUL byte", or none if the lines of `text` can be stored as they are.
std::optional<std::string> FindUnstorable(std::string_view text);

std::string Encode(std::string_view bytes);
// Takes whole lines. Blanks that a mailer has stripped from their ends are implied.
void AppendDecoded(std::string& out, std::string_view lines);

}  // namespace pwb::sccs
