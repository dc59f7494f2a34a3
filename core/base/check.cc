#include "core/base/check.h"

#include <cstdio>
#include <cstdlib>

namespace pwb {

void FailCheck(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "pwb: %s:%d: internal check failed: %s\n", file, line, condition);
  std::abort();
}

}  // namespace pwb
