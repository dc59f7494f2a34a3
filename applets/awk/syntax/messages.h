#pragma once

#include <string>

#include "applets/awk/syntax/ast.h"

namespace pwb::awk {

// The strings that are marked with `_` or given to dcgettext and dcngettext, as gettext's template.
std::string ListMessages(const Ast& ast);

}  // namespace pwb::awk
