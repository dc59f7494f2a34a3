#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace pwb {

// Expands the DEFLATE format of RFC 1951, which must be sound and give just `size` bytes. It is for
// what the build has packed, and no input of a user's may reach it.
std::string Inflate(std::span<const uint8_t> packed, size_t size);

}  // namespace pwb
