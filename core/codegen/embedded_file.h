// Files of the source tree that the binary carries. embed.py makes the tables at build time.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb {

struct EmbeddedFile {
  std::string_view name;  // Its path below the folder of the meson.build that embeds it.
  std::string_view text;
};

using EmbeddedFiles = std::span<const EmbeddedFile>;

std::string_view EmbeddedText(EmbeddedFiles files, std::string_view name);

// Files are carried compressed, to a quarter of their size. This holds them once they are needed.
class UnpackedFiles {
 public:
  struct Entry {
    std::string_view name;
    size_t size;
  };

  // `packed` is all the files, end to end, in the format that embed.py describes.
  UnpackedFiles(std::span<const Entry> entries, std::span<const uint8_t> packed);
  UnpackedFiles(const UnpackedFiles&) = delete;
  UnpackedFiles& operator=(const UnpackedFiles&) = delete;

  EmbeddedFiles files() const { return files_; }

 private:
  std::string text_;
  std::vector<EmbeddedFile> files_;
};

}  // namespace pwb
