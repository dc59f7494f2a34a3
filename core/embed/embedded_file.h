// Files of the source tree that the binary carries. embed.py makes the tables at build time.
#pragma once

#include <span>
#include <string_view>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb {

struct EmbeddedFile {
  std::string_view name;  // Its path below the folder of the meson.build that embeds it.
  std::string_view text;
};

using EmbeddedFiles = std::span<const EmbeddedFile>;

inline std::string_view EmbeddedText(EmbeddedFiles files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.text;
  }
  throw Error(Concat("no built-in file ", name));
}

}  // namespace pwb
