#include "applets/csh/base/numbers.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/os/local_zone.h"
#include "core/text/time_format.h"

namespace pwb::csh {

std::string Padded(int64_t number, size_t width, char fill) {
  std::string text = Concat(number);
  return text.insert(0, width - std::min(width, text.size()), fill);
}

std::string FormatDuration(int64_t seconds) {
  const std::string minutes = seconds < 3600
                                  ? Concat(seconds / 60)
                                  : Concat(seconds / 3600, ':', Padded(seconds / 60 % 60, 2, '0'));
  return Concat(minutes, ':', Padded(seconds % 60, 2, '0'));
}

std::string FormatLocalTime(std::string_view format, int64_t seconds) {
  const std::optional<tm> date = LocalZone().DateAt(seconds);
  return date ? FormatTime(format, *date) : Concat(seconds);
}

}  // namespace pwb::csh
