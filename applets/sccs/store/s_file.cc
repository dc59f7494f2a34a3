#include "applets/sccs/store/s_file.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/history/checksum.h"
#include "applets/sccs/store/modes.h"

namespace pwb::sccs {

std::string ModuleName(const History& history, const FileNames& names) {
  const std::string_view flag = history.Value(Flag::kModule);
  return flag.empty() ? names.g_file() : std::string(flag);
}

StagedFile StageSFile(const FileNames& names, mode_t mode, std::string_view header, Pieces body) {
  body.insert(body.begin(), header);
  const std::string first_line = FormatChecksumLine(body);
  body.insert(body.begin(), first_line);
  return {names.target(), names.x_file(), mode, body, StagedFile::Sync::kYes};
}

bool SFile::executable() const {
  if ((status().st_mode & S_IXUSR) != 0) return true;
  // To BitKeeper, and with these values to Schily's SCCS, flag x means something else.
  const std::string_view value = history().Value(Flag::kExecutable);
  return history().Has(Flag::kExecutable) && history().format != Format::kBitKeeper &&
         value != "SCHILY" && value != "0";
}

void SFile::RequireSingleLink() const {
  if (status().st_nlink > 1) Fail(Fault::kHardLink);
}

void SFile::RequireChecksum() const {
  if (!archive_.checksum_agrees) throw WrongChecksum();
}

void SFile::RequireOwnFormat() const {
  if (history().format == Format::kBitKeeper) Fail(Fault::kReadOnlyFormat, "BitKeeper");
  if (history().format == Format::kV6) Fail(Fault::kReadOnlyFormat, "v6");
}

StagedFile SFile::Stage(Pieces body) const {
  return Stage(FormatHeader(history()), std::move(body));
}

StagedFile SFile::Stage(std::string_view header, Pieces body) const {
  return StageSFile(names_, status().st_mode & kAccessBits, header, std::move(body));
}

Error WrongChecksum() { return CorruptionAt(1, "the checksum is wrong"); }

}  // namespace pwb::sccs
