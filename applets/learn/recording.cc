#include "applets/learn/recording.h"

#include <unistd.h>

namespace pwb::learn {

void Recording::Add(std::string_view output) {
  WriteAll(file_.get(), output, name_);
  sizes_.back() += output.size();
  screen_.Write(output);
  screen_.Flush();
}

bool Recording::HasShown(std::string_view text) const {
  std::string shown(text.size(), '\0');
  off_t offset = 0;
  for (const size_t size : sizes_) {
    const bool fits = size == text.size() &&
                      pread(file_.get(), shown.data(), size, offset) == static_cast<ssize_t>(size);
    if (fits && shown == text) return true;
    offset += static_cast<off_t>(size);
  }
  return false;
}

}  // namespace pwb::learn
