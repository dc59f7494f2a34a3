// Calls that are not made again after a signal, for a caller that must give way to ^C. Each fails
// with a Cause, which says whether another attempt could succeed.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "core/base/cause.h"
#include "core/os/fd.h"

namespace pwb {

// Otherwise like TryOpen. Opening a named pipe waits for its other end.
Fd TryOpenOnce(const std::string& path, int flags);
// Gives 0 at the end, and none after a failure.
std::optional<size_t> TryReadOnce(int fd, std::span<char> buffer);

}  // namespace pwb
