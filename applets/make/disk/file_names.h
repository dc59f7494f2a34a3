// Turns the text of a list of targets or prerequisites into names.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/plain_names.h"
#include "applets/make/disk/disk.h"

namespace pwb::make {

// Takes a word off `text`, going on past each blank that a backslash quotes. Empty at the end.
std::string TakeFileName(std::string_view& text);
// Replaces a leading `~` or `~user` by the home folder.
std::string WithHomeFolder(std::string_view name);

// Splits at white space that no backslash quotes, and spreads `lib(a b)` into `lib(a) lib(b)`.
std::vector<std::string> SplitFileNames(std::string_view text);
// Appends the files or archive members that match `name`, or else `name` itself.
void AppendMatches(std::vector<std::string>& names, std::string name, Disk& disk);
// Both of the above.
std::vector<std::string> ParseFileNames(std::string_view text, Disk& disk);

struct PrerequisiteName {
  std::string name;
  bool order_only = false;
  bool after_wait = false;
};

// Reads lists of prerequisites, with their `|` and `.WAIT`. Both carry over between pieces.
class PrerequisiteParser {
 public:
  // Without a disk, wildcards are left as they are.
  explicit PrerequisiteParser(Disk* disk) : disk_(disk) {}

  std::vector<PrerequisiteName> Parse(std::string_view text);

 private:
  void AppendNames(std::vector<PrerequisiteName>& result, std::string_view text);

  Disk* disk_;
  bool order_only_ = false;
  bool after_wait_ = false;
};

}  // namespace pwb::make
