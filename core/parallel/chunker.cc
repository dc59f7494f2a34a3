#include "core/parallel/chunker.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/sizes.h"
#include "core/bytes/scan.h"
#include "core/os/fd.h"

namespace pwb::parallel {
namespace {

// On 82 MB with two workers, any value of these two from 32 to 512 KB took the same time.
constexpr uint64_t kSmallestChunk = uint64_t{32} << 10;
constexpr uint64_t kFirstChunk = uint64_t{128} << 10;
// Counting those lines took 8.9 ms at 128 KB, 6.2 at 512 KB, 5.5 at 2 MB and 5.3 at 8 MB.
constexpr uint64_t kLargestChunk = uint64_t{2} << 20;
// Editing every line took 49 ms at 128 KB, 37 at 512 KB and 45 at 2 MB.
constexpr uint64_t kUsualResult = uint64_t{512} << 10;
// A worker holds a record whole, so a longer one is left to the parent.
constexpr uint64_t kLongestRecord = kLargestResult / 2;

constexpr uint64_t kProbeSize = 4096;
constexpr uint64_t kCountingStep = uint64_t{128} << 10;

}  // namespace

Chunker::Chunker(const Reader& input, const Plan& plan, Records records)
    : input_(input), plan_(plan), records_(records), uncut_(plan.rest), chunk_size_(kFirstChunk) {}

std::optional<Chunk> Chunker::Next() {
  if (has_ended_) return std::nullopt;
  std::optional<Chunk> chunk;
  try {
    chunk = Cut();
  } catch (const Error&) {
    chunk.reset();
  }
  has_ended_ = !chunk;
  return chunk;
}

void Chunker::NoteResult(const Chunk& chunk, size_t result_size) {
  const uint64_t fitting = chunk.range.size * kUsualResult / (result_size + 1);
  chunk_size_ = std::clamp(fitting, kSmallestChunk, kLargestChunk);
}

std::optional<Chunk> Chunker::Cut() {
  const uint64_t share_of_rest = uncut_.size / (2 * static_cast<uint64_t>(plan_.workers));
  const uint64_t size =
      plan_.forced_chunk_size.value_or(std::clamp(share_of_rest, kSmallestChunk, chunk_size_));
  const std::optional<uint64_t> end = EndOfRecordAt(uncut_.offset + size - 1);
  if (!end || *end >= uncut_.end()) return std::nullopt;

  const Chunk chunk{{uncut_.offset, *end - uncut_.offset}, records_cut_};
  if (records_.are_numbered) records_cut_ += CountRecords(chunk.range);
  uncut_ = {*end, uncut_.end() - *end};
  return chunk;
}

std::optional<uint64_t> Chunker::EndOfRecordAt(uint64_t offset) {
  const uint64_t limit = std::min(uncut_.end(), offset + kLongestRecord);
  for (; offset < limit; offset += kProbeSize) {
    const size_t found = Read(offset, kProbeSize).find(records_.separator);
    if (found != std::string_view::npos) return offset + found + 1;
  }
  return std::nullopt;
}

uint64_t Chunker::CountRecords(FileRange range) {
  uint64_t count = 0;
  for (uint64_t at = range.offset; at < range.end(); at += kCountingStep)
    count += CountByte(Read(at, std::min(kCountingStep, range.end() - at)), records_.separator);
  return count;
}

std::string_view Chunker::Read(uint64_t offset, uint64_t bytes) {
  const size_t size = SizeToHold(bytes);
  if (scratch_.size() < size) scratch_.resize(size);
  return {scratch_.data(), ReadAt(input_.fd(), offset, {scratch_.data(), size}, input_.name())};
}

}  // namespace pwb::parallel
