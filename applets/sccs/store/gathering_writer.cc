#include "applets/sccs/store/gathering_writer.h"

#include <algorithm>

#include "core/os/fd.h"

namespace pwb::sccs {

void GatheringWriter::Refer(std::string_view bytes) {
  if (pieces_.size() == kMostGatheredPieces) Finish();
  pieces_.push_back(bytes);
  size_ += bytes.size();
}

void GatheringWriter::Finish() {
  // Less may as well share a call with the output around it. Getting 21 versions of a file of 3 MB
  // took 54 to 60 ms with half, this or double, and 85 ms with no gathering.
  constexpr size_t kWorthOwnCall = 64 << 10;
  size_t written = gathers_ && size_ >= kWorthOwnCall ? TryWriteDirectly() : 0;
  for (const std::string_view piece : pieces_) {
    const size_t skipped = std::min(written, piece.size());
    written -= skipped;
    out_.Write(piece.substr(skipped));
  }
  pieces_.clear();
  size_ = 0;
}

// Returns how much went. The rest goes to the Writer, which waits, retries or reports the error.
size_t GatheringWriter::TryWriteDirectly() {
  out_.Flush();
  return TryWriteGathered(out_.fd(), pieces_);
}

}  // namespace pwb::sccs
