// Changes a regular file where it is, for when it cannot or must not be replaced by another.
//
// A reader may see it half written, and so may the next user after SIGKILL or a power failure. But
// other signals wait until it is whole, and after a failed write it is put back as it was.
#pragma once

#include <string>
#include <string_view>

namespace pwb {

// `fd` is `path`, open for writing and not for appending.
void Overwrite(int fd, const std::string& path, std::string_view text);
// `fd` is open for appending.
void AppendWhole(int fd, std::string_view name, std::string_view text);

}  // namespace pwb
