#pragma once

#include "applets/sed/script.h"
#include "applets/sed/script_text.h"
#include "applets/sed/settings.h"

namespace pwb::sed {

// Opens no file. Throws an Error, with its position, at the first fault.
Script ParseScript(const ScriptText& text, const Settings& settings);

// The QuoteTest of sed: whether `line` stops inside a regex, a replacement, a list for `y`, or text
// to write.
bool StopsInsideArgument(std::string_view line, const Settings& settings);

}  // namespace pwb::sed
