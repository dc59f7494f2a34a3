// The bytes of an s-file, to and from a History. docs/sccs.md describes the format.
#pragma once

#include <string>
#include <string_view>

#include "applets/sccs/history/history.h"

namespace pwb::sccs {

// An s-file with its header parsed. The views are of the bytes that it was parsed from.
struct Archive {
  History history;
  std::string_view header{};  // From the second line to the body, which follows it in memory.
  std::string_view body{};    // Not yet checked: see BodyReader.
  bool checksum_agrees = true;

  // Throws Fault::kCorrupt for the line at `place`.
  [[noreturn]] void FailAt(const char* place, std::string_view reason) const;
};

// Whether a file starts with the magic number of a history.
inline constexpr size_t kMagicSize = 2;
bool StartsAsArchive(std::string_view bytes);

// Every serial that the result's deltas mention is that of an older delta.
Archive ParseArchive(std::string_view bytes);

std::string FormatHeader(const History& history);

}  // namespace pwb::sccs
