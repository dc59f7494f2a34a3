// Reads the input as an s-file, a p-file and an authors file. An s-file that passes must survive
// rewriting, and give the same texts by both ways of extracting them.
#include <cstdint>
#include <cstdlib>

#include "applets/sccs/export/authors.h"
#include "applets/sccs/history/checksum.h"
#include "applets/sccs/history/revisions.h"
#include "applets/sccs/store/p_file.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::sccs {
namespace {

void CheckArchive(std::string_view bytes) {
  const Archive archive = ParseArchive(bytes);
  ForEachRevision(archive, [&](const Delta& delta, const Runs& runs) {
    if (Contents(archive.history, runs) != Contents(archive.history, Extract(archive, delta)))
      std::abort();
    const Adjustments without{.excluded = {delta.serial}};
    FindInterference(archive, SelectVersion(archive.history, delta, without), without);
  });
  if (archive.history.format == Format::kV6) return;  // It is never rewritten.
  const std::string rest = Concat(FormatHeader(archive.history), archive.body);
  try {
    ParseArchive(FormatChecksumLine(Pieces{rest}) + rest);
  } catch (const Error&) {
    std::abort();
  }
}

void CheckEdits(std::string_view bytes) { ParseEdits(bytes); }
void CheckAuthors(std::string_view bytes) { Authors(bytes).IdentityOf("kim"); }

}  // namespace
}  // namespace pwb::sccs

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  for (const auto check :
       {pwb::sccs::CheckArchive, pwb::sccs::CheckEdits, pwb::sccs::CheckAuthors}) {
    try {
      check({reinterpret_cast<const char*>(data), size});
    } catch (const pwb::Error&) {
      // A refusal is a right answer.
    }
  }
  return 0;
}
