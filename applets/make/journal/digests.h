// The contents that files have now, for --checksum.
//
// A file is read only if its stamp is not the one that the journal has seen. But a file's clock
// moves in ticks, and a second change within one tick leaves the stamp as it was. So a stamp
// vouches for contents only if they were read after its tick was over. Until then the file is
// unsettled, and is read again after each command; and at the end of the build make waits for the
// tick to pass.
#pragma once

#include <deque>
#include <string_view>
#include <vector>

#include "applets/make/disk/disk.h"
#include "applets/make/graph/target.h"
#include "applets/make/journal/journal.h"
#include "core/os/clock.h"

namespace pwb::make {

class Digests {
 public:
  struct File {
    Sighting ToSighting() const;

    const char* path = nullptr;
    Digest digest{};          // None for all but a regular file that can be read.
    uint64_t generation = 0;  // Of the disk, when that and the stamp were last found to hold.
    uint32_t number = 0;      // Of its entry.
    bool is_settled = false;
    bool was_read = false;
    FileStamp stamp{};
    const Entry* entry = nullptr;
  };

  Digests(Journal& journal, Disk& disk, FileSystem& files, Clock& clock)
      : journal_(journal), disk_(disk), files_(files), clock_(clock) {}

  // These two do not look at the disk.
  File& FileOf(const Target& target) {
    File* const known = target.number < by_target_.size() ? by_target_[target.number] : nullptr;
    return known != nullptr && known->path == target.path.data() ? *known : Link(target);
  }
  File& FileAt(std::string_view path);
  // Brings the digest and the stamp up to date.
  File& Look(File& file) {
    if (file.generation != disk_.generation()) LookAnew(file);
    return file;
  }

  // For a stamp that has just been taken. If it is the journal's, Look need not ask the system.
  void NoteStamp(const Target& target, const FileStamp& stamp);

  // The files that have been read, with the stamps that will spare the next build the work.
  std::vector<Sighting> Settle();

 private:
  File& Link(const Target& target);
  File& FileOf(const Entry& entry);
  void LookAnew(File& file);
  static bool Recognize(File& file, const FileStamp& stamp);
  void ReadContents(File& file);
  std::chrono::nanoseconds RestOfTick(const FileStamp& stamp) const;
  void AwaitEndOfTick(const FileStamp& stamp);

  Journal& journal_;
  Disk& disk_;
  FileSystem& files_;
  Clock& clock_;
  std::deque<File> by_entry_;
  std::vector<File*> by_target_;
};

}  // namespace pwb::make
