// Setting and naming the flags of a history.
#pragma once

#include <string_view>

#include "applets/sccs/history/history.h"

namespace pwb::sccs {

// These take what follows admin's -f and -d: a letter, and perhaps a value.
void SetFlag(History& history, std::string_view argument);
void DeleteFlag(History& history, std::string_view argument);

// As prs and prt show it; empty for a flag that they leave out.
std::string_view FlagTitle(Flag flag);

}  // namespace pwb::sccs
