// The format that `prs -d` takes: text with data keywords such as :I:.
#pragma once

#include <string_view>

#include "applets/sccs/store/s_file.h"
#include "core/os/writer.h"

namespace pwb::sccs {

// Writes `spec` with its keywords and its escapes \n and \t replaced. Unknown ones stay.
void WriteDataSpec(std::string_view spec, const SFile& file, const Delta& delta, Writer& out);

}  // namespace pwb::sccs
