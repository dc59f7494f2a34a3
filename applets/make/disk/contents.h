// Writes whole files, for $(file).
#pragma once

#include <string>
#include <string_view>

namespace pwb::make {

enum class WriteMode { kReplace, kAppend };

// The file is not renamed into place, since that would change the time of its folder, on which
// targets may depend. Even so, after a signal it is whole; and after a full disk it is as it was,
// or as absent.
void WriteInPlace(const std::string& path, std::string_view text, WriteMode mode);

}  // namespace pwb::make
