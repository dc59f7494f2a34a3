#include "core/os/environment.h"

#include <unistd.h>

namespace pwb {

std::span<char* const> OwnEnvironment() {
  size_t count = 0;
  while (environ != nullptr && environ[count] != nullptr) ++count;
  return {environ, count};
}

}  // namespace pwb
