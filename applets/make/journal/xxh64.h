// XXH64 with a seed of 0, as the xxHash specification defines it. It checks the journal's lines,
// all of which are read in every run: BLAKE2b would cost a tenth of a no-op build.
//
// Four accumulators take 32 bytes a step, and are then merged. What is left over goes in by eight
// bytes, by four and by one, and a last stirring makes every bit count in all the others.
#pragma once

#include <cstdint>
#include <string_view>

namespace pwb::make {

uint64_t Xxh64(std::string_view bytes);

}  // namespace pwb::make
