// Writes a static library, so that installing one needs no `ar`.
#pragma once

#include <optional>
#include <span>
#include <string>

namespace pwb {

struct ArchiveMember {
  std::string name;
  std::string bytes;
};

// The members, with the index of their symbols that linkers need. None unless all are ELF objects
// that list their symbols: those made for link-time optimization need their compiler's own `ar`.
std::optional<std::string> FormatArchive(std::span<const ArchiveMember> objects);

}  // namespace pwb
