#include "applets/awk/split/teamwork.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/base/error.h"

namespace pwb::awk {
namespace {

// A worker's result, taken apart.
struct ChunkResult {
  explicit ChunkResult(Text result) {
    size_t end = result.size() - sizeof summary;
    std::memcpy(&summary, result.data() + end, sizeof summary);
    for (size_t list = kNoteListCount; list-- > 0; end -= summary.list_sizes[list])
      lists[list] = result.Slice(end - summary.list_sizes[list], end);
    plain_output = result.Slice(0, end);
  }

  NoteReader operator[](NoteList list) const { return NoteReader(lists[list]); }

  Text plain_output;
  std::array<Text, kNoteListCount> lists;
  Summary summary{};
};

// In nanoseconds: what one core spends on a record and on an effect, at the least, and what it
// costs besides to pass on a place and a text.
constexpr int64_t kRecordCost = 20;
constexpr int64_t kEffectCost = 15;
constexpr int64_t kPlaceCost = 45;
constexpr int64_t kTextCost = 60;
// Most keys are new at first. This many bytes of the file allow a nanosecond for that to pass.
constexpr uint64_t kBytesPerBearableLoss = 8;

}  // namespace

Teamwork::Teamwork(RunningProgram running, const Division& division, const parallel::Plan& plan)
    : running_(running),
      machine_(running.machine.parts()),
      division_(division),
      files_(machine_),
      bearable_loss_(plan.forced_chunk_size
                         ? INT64_MAX
                         : static_cast<int64_t>(plan.rest.size / kBytesPerBearableLoss)) {}

bool Teamwork::Prepare(const parallel::Chunk& chunk, Writer& result) {
  if (worker_ == nullptr) worker_ = std::make_unique<Worker>(running_, division_, result);
  return worker_->Run(chunk);
}

bool Teamwork::Apply(Text result) {
  if (loss_ > bearable_loss_) return false;
  const ChunkResult chunk(result);
  Replayer& replayer = replayers_.try_emplace(chunk.summary.worker, machine_).first->second;
  if (chunk.summary.renumbers) replayer.ForgetPlaces();
  replayer.LearnPlaces(chunk[kNewPlaces]);
  if (!replayer.AreNumeric(chunk[kAssumedNumeric]) || !files_.TryOpen(chunk[kFileOutput]))
    return false;

  WriteOutput(chunk.plain_output, chunk[kFileOutput]);
  replayer.Replay(chunk[kChanges]);
  machine_.specials.CountRecords(static_cast<double>(chunk.summary.records));
  Weigh(chunk.summary);
  return true;
}

// A program that mostly makes new elements has all of that to do again in the parent.
void Teamwork::Weigh(const Summary& summary) {
  const auto added =
      static_cast<int64_t>(summary.new_places * kPlaceCost + summary.texts * kTextCost);
  const auto shared =
      static_cast<int64_t>(summary.records * kRecordCost + summary.effects * kEffectCost);
  loss_ = std::max<int64_t>(loss_ + added - shared, 0);
}

// On one core, a failure shows at whichever print has filled the buffer.
void Teamwork::WriteOutput(Text plain, NoteReader file_output) {
  try {
    machine_.streams.plain_output().writer->Write(plain);
    files_.Write(file_output);
  } catch (const Error& error) {
    const Node* const print = division_.usage.first_print;
    if (print == nullptr) throw;
    throw error.At({print->location.source->name(), print->location.line()});
  }
}

}  // namespace pwb::awk
