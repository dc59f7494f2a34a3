#include "applets/learn/recording.h"

#include "core/base/check.h"

namespace pwb::learn {

void Recording::Add(std::string_view output) {
  PWB_CHECK(!sizes_.empty());
  WriteAll(file_.get(), output, name_);
  sizes_.back() += output.size();
  screen_.Write(output);
  screen_.Flush();
}

bool Recording::HasShown(std::string_view text) const {
  uint64_t offset = 0;
  for (const size_t size : sizes_) {
    if (size == text.size() && ReadAt(file_.get(), offset, size, "recorded output") == text)
      return true;
    offset += size;
  }
  return false;
}

}  // namespace pwb::learn
