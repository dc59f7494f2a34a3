#pragma once

#include <string_view>
#include <vector>

#include "core/base/fast_paths.h"
#include "core/os/writer.h"

namespace pwb::sccs {

// A version, like a rewritten s-file, is mostly thousands of stretches of a mapped file. This hands
// them to the kernel where they lie, in a few large writes, rather than through a buffer.
class GatheringWriter {
 public:
  explicit GatheringWriter(Writer& out, bool gathers = FastPathsAreOn())
      : out_(out), gathers_(gathers) {}

  // The bytes must last until the next Copy or Finish.
  void Refer(std::string_view bytes);
  void Copy(std::string_view bytes) {
    Finish();
    out_.Write(bytes);
  }
  // Afterwards, all is written or in the Writer's buffer.
  void Finish();

 private:
  size_t TryWriteDirectly();

  Writer& out_;
  bool gathers_;  // Otherwise everything goes through the Writer.
  std::vector<std::string_view> pieces_;
  size_t size_ = 0;  // Of them all.
};

}  // namespace pwb::sccs
