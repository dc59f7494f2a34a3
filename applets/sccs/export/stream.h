// The language of `git fast-import`. A text or a commit is known by a number, its mark.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/sccs/export/replay.h"
#include "applets/sccs/export/timeline.h"
#include "core/os/writer.h"

namespace pwb::sccs {

std::string QuoteForGit(std::string_view path);

// Lines of GitCommit::changes.
std::string Modification(std::string_view mode, size_t mark, std::string_view path);
std::string Deletion(std::string_view path);

struct GitCommit {
  std::string_view branch;
  size_t mark;
  std::optional<size_t> parent_mark;  // By default it continues the branch.
  std::string identity;
  Moment date;
  std::string message;
  std::string changes;
};

class Stream {
 public:
  // Every byte also goes to `replay`, if that is not null.
  Stream(Writer& out, Replay* replay);

  void WriteText(size_t mark, std::string_view text);
  // For a text in pieces: then Write exactly `size` bytes, and call EndText.
  void BeginText(size_t mark, uint64_t size);
  void Write(std::string_view bytes);
  void EndText() { Write("\n"); }

  void WriteCommit(GitCommit commit);
  // git refuses a stream that lacks this.
  void Finish() { Write("done\n"); }

 private:
  Writer& out_;
  Replay* replay_;
};

}  // namespace pwb::sccs
