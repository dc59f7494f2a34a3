#pragma once

#include <optional>
#include <string_view>

#include "applets/sccs/commands/retrieval.h"
#include "core/os/fd.h"

namespace pwb::sccs {

struct GetOptions {
  enum class Destination { kNowhere, kFile, kStandardOutput };

  VersionRequest request{};
  TextStyle style{};
  Destination text = Destination::kFile;
  Destination summary = Destination::kNowhere;
  std::optional<std::string_view> g_file{};
  bool silent = false;
  bool edit = false;  // Keywords are then never expanded.
  bool branch = false;
  std::optional<Sid> next_sid{};  // What the edit is to make, if that is not taken.

  static GetOptions FromOptions(const CommandLine& line);
};

void Get(const Session& session, const FileNames& names, const GetOptions& options);

}  // namespace pwb::sccs
