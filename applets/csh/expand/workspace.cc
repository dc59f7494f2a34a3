#include "applets/csh/expand/workspace.h"

#include <algorithm>

namespace pwb::csh {

void Workspace::OpenBlock(size_t size) {
  // Blocks are reused, so half or double changes the race `appends` by under 0.01% of instructions.
  constexpr size_t kUsualSize = size_t{32} << 10;
  if (top_.blocks == blocks_.size()) blocks_.emplace_back();
  Block& block = blocks_[top_.blocks];
  if (block.size < size) {
    const size_t generous = std::max(kUsualSize, size + size / 2);
    block = {std::unique_ptr<char[]>(new char[generous]), generous};
  }
  top_ = {top_.lists, top_.blocks + 1, block.bytes.get(), block.bytes.get() + block.size};
}

}  // namespace pwb::csh
