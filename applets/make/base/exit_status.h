#pragma once

namespace pwb::make {

inline constexpr int kOutOfDateStatus = 1;  // The answer to -q.
inline constexpr int kErrorStatus = 2;

}  // namespace pwb::make
