#include "applets/sccs/store/gathering_writer.h"

#include <algorithm>
#include <climits>

namespace pwb::sccs {

void GatheringWriter::Refer(std::string_view bytes) {
  if (pieces_.size() == IOV_MAX) Finish();
  pieces_.push_back({const_cast<char*>(bytes.data()), bytes.size()});
  size_ += bytes.size();
}

void GatheringWriter::Finish() {
  constexpr size_t kWorthOwnCall = 64 << 10;
  size_t written = size_ >= kWorthOwnCall ? TryWriteDirectly() : 0;
  for (const auto& [start, size] : pieces_) {
    const size_t skipped = std::min(written, size);
    written -= skipped;
    out_.Write({static_cast<const char*>(start) + skipped, size - skipped});
  }
  pieces_.clear();
  size_ = 0;
}

// Returns how much went. The rest goes to the Writer, which waits, retries or reports the error.
size_t GatheringWriter::TryWriteDirectly() {
  out_.Flush();
  const ssize_t count = writev(out_.fd(), pieces_.data(), static_cast<int>(pieces_.size()));
  return count < 0 ? 0 : static_cast<size_t>(count);
}

}  // namespace pwb::sccs
