// What remains to be done to fields: backquotes, and then file names. Results live in the context's
// workspace.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/expand/context.h"

namespace pwb::csh {

// "`subject`: No match." is thrown if there are wildcards and none matches anything.
Fields Expand(Context& context, Fields fields, std::string_view subject);
// Its two steps. `words` are what the first made of `written`.
Fields ExpandCommands(Context& context, Fields fields);
Fields ExpandPatterns(Context& context, Fields words, Fields written, std::string_view subject);
// Whether the second has anything to do.
bool HasLivePatterns(const Context& context, Fields words);

// For a file's name: more than one word is an error.
std::string_view ExpandToOne(Context& context, const Field& field);
// For an operand or a value: the words with blanks between them.
std::string_view ExpandJoined(Context& context, const Field& field);
// For a pattern: likewise, but only the backquotes.
std::string_view ExpandCommandsJoined(Context& context, const Field& field);

// For a here-document, where output keeps its lines.
std::string ExpandDocument(Context& context, const Field& document);

}  // namespace pwb::csh
