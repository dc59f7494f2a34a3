#pragma once

#include <optional>
#include <span>
#include <utility>

namespace pwb {

// Zeroed memory that this process shares with the children that it forks from now on. A page costs
// nothing until it is touched.
class SharedMemory {
 public:
  static std::optional<SharedMemory> TryMap(size_t size);

  SharedMemory(SharedMemory&& other) noexcept : bytes_(std::exchange(other.bytes_, {})) {}
  SharedMemory& operator=(SharedMemory&&) = delete;
  ~SharedMemory();

  std::span<char> bytes() const { return bytes_; }

 private:
  explicit SharedMemory(std::span<char> bytes) : bytes_(bytes) {}

  std::span<char> bytes_;
};

// Whether `ulimit -v` is in force, which counts untouched pages too.
bool AddressSpaceIsLimited();

}  // namespace pwb
