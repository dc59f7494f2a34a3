// The file inquiries of expressions and of `filetest`: `-d`, `-rwx`, `-M` and the rest.
#pragma once

#include <string>
#include <string_view>

#include "applets/csh/expand/context.h"

namespace pwb::csh {

bool IsFileTest(std::string_view word);

// "1" or "0", or the value that the last letter asks for.
std::string TestFile(Context& context, std::string_view test, const std::string& path);

}  // namespace pwb::csh
