// What remains to be done to fields: backquotes, and then file names. Results live in the shell's
// workspace.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/shell.h"

namespace pwb::csh {

// "`subject`: No match." is thrown if there are wildcards and none matches anything.
Fields Expand(Shell& shell, Fields fields, std::string_view subject);

// For a file's name: more than one word is an error.
std::string_view ExpandToOne(Shell& shell, const Field& field);
// For an operand or a value: the words with blanks between them.
std::string_view ExpandJoined(Shell& shell, const Field& field);
// For a pattern: likewise, but only the backquotes.
std::string_view ExpandCommandsJoined(Shell& shell, const Field& field);

// For a here-document, where output keeps its lines.
std::string ExpandDocument(Shell& shell, const Field& document);

}  // namespace pwb::csh
