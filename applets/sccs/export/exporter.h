#pragma once

#include <cstdint>
#include <string_view>

#include "applets/sccs/export/authors.h"
#include "applets/sccs/export/tree.h"

namespace pwb::sccs {

struct ExportOptions {
  Authors authors;
  std::string_view trunk;
  int64_t window;  // In seconds.
  bool adds_plain_files;
  bool expands_keywords;
  bool checks;
};

// Writes the stream to standard output, enters every file in the ledger, and prints its summary.
void ExportTree(Session& session, Ledger& ledger, const Tree& tree, const ExportOptions& options);

}  // namespace pwb::sccs
