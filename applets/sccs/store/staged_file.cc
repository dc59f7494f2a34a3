#include "applets/sccs/store/staged_file.h"

#include "applets/sccs/store/gathering_writer.h"

namespace pwb::sccs {

StagedFile::StagedFile(const std::string& path, std::string staging_path, mode_t mode,
                       std::span<const std::string_view> contents, Sync sync)
    : file_(path, {.mode = mode,
                   .durable = sync == Sync::kYes,
                   .links = Links::kKeep,
                   .staging_path = std::move(staging_path)}) {
  GatheringWriter gathered(file_.out());
  for (const std::string_view piece : contents) gathered.Refer(piece);
  gathered.Finish();
  file_.Finish();
}

}  // namespace pwb::sccs
