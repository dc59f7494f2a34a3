#pragma once

#include <cstddef>
#include <cstdint>

#include "core/bytes/buffer.h"

namespace pwb::m4 {

// Past one of these, an expansion is taken to be endless.
struct Limits {
  size_t nested_calls = 250'000;     // Calls whose arguments are being collected.
  size_t nested_inputs = 4'000'000;  // Expansions that are partly read; wrapped texts.
  size_t nested_files = 4'000;       // Files that are partly read. They are counted in 16 bits.
  // Of those expansions, and of those arguments. Offsets into either are kept in 32 bits.
  size_t text_bytes = size_t{1} << 30;
  uint64_t calls = UINT64_MAX;  // In all. Only tests of arbitrary input set it.
};

[[noreturn]] void ThrowTooMuchText(size_t limit);

// For text that an endless expansion could make grow.
Buffer LimitedBuffer(const Limits& limits);

}  // namespace pwb::m4
