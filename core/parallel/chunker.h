// Cuts a file into chunks of whole records, reading only around the cuts unless it has to number
// the records.
//
// A chunk should be large, since each costs two switches between processes, and its result small,
// since results wait in memory. So chunks are sized from the ratio that the last one showed.
// Towards the end they shrink, so that the workers finish together. The last record is never in a
// chunk.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/os/reader.h"
#include "core/parallel/plan.h"
#include "core/parallel/work.h"

namespace pwb::parallel {

class Chunker {
 public:
  Chunker(const Reader& input, const Plan& plan, Records records);

  // None when too little is left, at a record too long for a chunk, and where the file cannot be
  // read: whoever reads on will meet that fault at its proper place.
  std::optional<Chunk> Next();
  void NoteResult(const Chunk& chunk, size_t result_size);

 private:
  std::optional<Chunk> Cut();
  std::optional<uint64_t> EndOfRecordAt(uint64_t offset);
  uint64_t CountRecords(FileRange range);
  std::string_view Read(uint64_t offset, uint64_t bytes);

  const Reader& input_;
  const Plan& plan_;
  Records records_;
  FileRange uncut_;
  uint64_t records_cut_ = 0;
  uint64_t chunk_size_;
  bool has_ended_ = false;
  std::string scratch_;
};

}  // namespace pwb::parallel
