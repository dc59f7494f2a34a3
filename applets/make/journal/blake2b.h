// BLAKE2b, as RFC 7693 defines it, with no key and a digest of 128 bits: what `b2sum -l 128`
// prints.
//
// The input is cut into blocks of 128 bytes, and each is stirred into a state of eight words. The
// last block is marked as such, so a full block is kept back until more input shows that it is not.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace pwb::make {

class Blake2b {
 public:
  Blake2b();

  void Add(std::string_view bytes);
  // In 32 hexadecimal digits. Nothing may be added afterwards.
  std::string Finish();

 private:
  static constexpr size_t kBlockSize = 128;
  static constexpr size_t kDigestSize = 16;

  void Compress(const char* block, size_t bytes_of_input, bool is_last);

  std::array<uint64_t, 8> state_;
  uint64_t count_ = 0;  // Of the bytes compressed. The RFC's upper word would be 0 for any file.
  std::array<char, kBlockSize> kept_{};
  size_t kept_size_ = 0;
};

}  // namespace pwb::make
