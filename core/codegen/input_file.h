#pragma once

#include <string>

#include "core/text/source.h"

namespace pwb {

// Loads a grammar or a scanner's source. Those have several lines, so in a file without a newline
// the carriage returns end them, even where the last line has none.
Source LoadInputFile(const std::string& path);

}  // namespace pwb
