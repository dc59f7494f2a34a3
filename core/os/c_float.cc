#include "core/os/c_float.h"

#include <cerrno>
#include <cstdlib>

namespace pwb {

LeadingFloat ReadLeadingFloat(const std::string& text) {
  char* stop = nullptr;
  errno = 0;
  const double value = std::strtod(text.c_str(), &stop);
  return {value, static_cast<size_t>(stop - text.c_str()), errno == ERANGE};
}

}  // namespace pwb
