#pragma once

#include <cstdint>
#include <span>

#include "applets/awk/data/value.h"

namespace pwb::awk {

// An instruction as it is run: one cache line, with addresses in place of indices.
struct alignas(64) Step {
  std::span<Value* const> operands() const { return {list, count}; }

  const void* handler = nullptr;
  Value* a = nullptr;
  Value* b = nullptr;
  Value* c = nullptr;
  Value* d = nullptr;
  const Step* target = nullptr;
  Value* const* list = nullptr;
  uint32_t count = 0;
  uint32_t extra = 0;
};

}  // namespace pwb::awk
