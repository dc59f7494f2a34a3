#pragma once

#include <span>

namespace pwb {

// The entries of our own environment, most of the form NAME=value. They last until it is changed.
std::span<char* const> OwnEnvironment();

}  // namespace pwb
