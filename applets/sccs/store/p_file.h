// The edits that `get -e` has opened and no delta has yet closed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/sccs/history/date.h"
#include "applets/sccs/history/sid.h"
#include "applets/sccs/store/file_names.h"
#include "applets/sccs/store/staged_file.h"

namespace pwb::sccs {

struct Edit {
  Sid base;
  Sid next;
  std::string user;
  Date date;
  std::string included{};  // The lists of get -i and -x, as they were typed.
  std::string excluded{};
  std::string other_fields{};  // What other programs add, each after a blank.

  std::string Summary() const;  // The first five fields.
  std::string ToString() const;
};

class PFile {
 public:
  explicit PFile(const FileNames& names);  // A missing file has no edits.

  const std::vector<Edit>& edits() const { return edits_; }
  // The one edit by `user`; among several, the one that makes `sid`, or else starts from it.
  const Edit& Find(std::string_view user, const std::optional<Sid>& sid) const;

  // A change has two steps, so that a full disk shows before anything else is committed. The
  // caller holds the Lock.
  void StageWith(const Edit& added);
  void StageWithout(const Edit& closed);  // One of edits().
  void Commit();

 private:
  void Stage(std::string_view text);

  FileNames names_;
  std::vector<Edit> edits_;
  std::optional<StagedFile> staged_;  // None where the file is to go.
};

std::vector<Edit> ParseEdits(std::string_view text);

}  // namespace pwb::sccs
