#pragma once

#include <string>

#include "applets/make/graph/database.h"

namespace pwb::make {

// What -p prints: the variables and rules in a makefile's syntax, under the headings that shell
// completion looks for.
std::string ListDatabase(const Database& database, Variables& variables);

}  // namespace pwb::make
