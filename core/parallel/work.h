// What an applet gives to SplitAmongWorkers: its work on a chunk, in two halves.
#pragma once

#include <cstdint>
#include <string_view>

#include "core/bytes/text.h"
#include "core/os/reader.h"
#include "core/os/writer.h"

namespace pwb::parallel {

// No result may be larger. A worker that would pass it declines.
inline constexpr size_t kLargestResult = size_t{8} << 20;

struct Records {
  char separator = '\n';
  // Whether Prepare needs `records_before`, which costs the parent a reading of its own.
  bool are_numbered = false;
};

// One or more whole records, each with its separator. More of the file always follows.
struct Chunk {
  FileRange range;
  uint64_t records_before;  // Since splitting began. It is 0 unless records `are_numbered`.
};

// A worker is a copy of the process as it was when splitting began, and it must write to no file.
class Work {
 public:
  // In a worker, whose copy of the input Reader now gives `chunk` and then ends. A worker gets some
  // of the chunks, in rising order. To return false, or to throw anything, is to decline, and that
  // worker is then given no more.
  virtual bool Prepare(const Chunk& chunk, Writer& result) = 0;

  // In the parent, for each chunk in the file's order. `result` is aligned for any type. To return
  // false is to decline, which is allowed only while this call has changed nothing. What it throws
  // goes to the caller of SplitAmongWorkers.
  virtual bool Apply(Text result) = 0;

 protected:
  ~Work() = default;
};

}  // namespace pwb::parallel
