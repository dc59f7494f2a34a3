#include "core/os/environment.h"

#include <unistd.h>

namespace pwb {

std::vector<std::string_view> OwnEnvironment() {
  std::vector<std::string_view> entries;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry)
    entries.emplace_back(*entry);
  return entries;
}

}  // namespace pwb
