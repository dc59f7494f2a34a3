#pragma once

#include "applets/sed/base/settings.h"
#include "applets/sed/syntax/script.h"
#include "applets/sed/syntax/script_text.h"

namespace pwb::sed {

// Opens no file. Throws an Error, with its position, at the first fault. The result points
// into `text`.
Script ParseScript(const ScriptText& text, const Settings& settings);

// The QuoteTest of sed: whether `line` stops inside a regex, a replacement, a list for `y`, or text
// to write.
bool StopsInsideArgument(std::string_view line, const Settings& settings);

}  // namespace pwb::sed
