#include "core/parallel/worker_pool.h"

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/await.h"
#include "core/parallel/plan.h"

namespace pwb::parallel {
namespace {

// One is being filled, one waits for the worker, and one waits for a slower worker or the parent.
constexpr size_t kSlotsPerWorker = 3;
constexpr size_t kMostSlots = kSlotsPerWorker * kMostWorkers;
static_assert(kMostSlots <= 256, "a slot's number is one byte");

constexpr std::string_view kWorkerPipe = "a worker's pipe";

bool TryPrepare(Work& work, const Chunk& chunk, Writer& result) {
  try {
    return work.Prepare(chunk, result);
  } catch (...) {
    return false;  // The parent will meet the same, at its proper place, and deal with it.
  }
}

Error DeathOfWorker(WaitStatus status) {
  if (status.signal() != 0) return Error(Concat("a worker was killed by signal ", status.signal()));
  return Error(Concat("a worker ended with status ", status.exit_code()));
}

}  // namespace

struct WorkerPool::Slot {
  Chunk chunk;
  bool is_declined;
  size_t result_size;
  alignas(std::max_align_t) std::array<char, kLargestResult + Text::kPadding> result;
};

std::unique_ptr<WorkerPool> WorkerPool::TryStart(int workers, Reader& input, Work& work) {
  PWB_CHECK(workers >= 2 && workers <= kMostWorkers);
  const auto count = static_cast<size_t>(workers);
  std::optional<SharedMemory> memory = SharedMemory::TryMap(count * kSlotsPerWorker * sizeof(Slot));
  Pipe tasks = TryMakePipe();
  if (!memory || !tasks.read_end) return nullptr;

  std::unique_ptr<WorkerPool> pool(new WorkerPool(*std::move(memory), std::move(tasks)));
  while (pool->workers_.size() < count) {
    if (!pool->TryAddWorker(input, work)) break;
  }
  if (pool->workers_.size() < 2) return nullptr;
  return pool;
}

WorkerPool::WorkerPool(SharedMemory memory, Pipe tasks)
    : memory_(std::move(memory)),
      tasks_(std::move(tasks)),
      is_ready_(memory_.bytes().size() / sizeof(Slot)) {}

WorkerPool::~WorkerPool() {
  for (const Worker& worker : workers_) worker.process.Kill();
}

WorkerPool::Slot& WorkerPool::slot(size_t number) const {
  PWB_CHECK(number < is_ready_.size());
  return reinterpret_cast<Slot*>(memory_.bytes().data())[number];
}

bool WorkerPool::TryAddWorker(Reader& input, Work& work) {
  Pipe reports = TryMakePipe();
  if (!reports.read_end) return false;
  std::optional<ForkedCopy> process =
      ForkedCopy::TryStart([&] { Serve(reports.write_end.get(), input, work); });
  if (!process) return false;
  workers_.push_back({*std::move(process), std::move(reports.read_end)});
  return true;
}

// After declining, a worker's state may be anything, so it declines all that follows. No result is
// lost by that: those chunks come later in the file.
void WorkerPool::Serve(int reports, Reader& input, Work& work) {
  tasks_.write_end = Fd();
  Writer result(Fd(), "a worker's result");
  result.Hold(kLargestResult);

  bool has_declined = false;
  char number = 0;
  while (ReadSome(tasks_.read_end.get(), {&number, 1}, kWorkerPipe) > 0) {
    Slot& task = slot(static_cast<uint8_t>(number));
    input.Confine(task.chunk.range);
    has_declined = has_declined || !TryPrepare(work, task.chunk, result);
    task.is_declined = has_declined;
    if (!has_declined)
      task.result_size = result.TakeHeld().copy(task.result.data(), kLargestResult);
    WriteAll(reports, {&number, 1}, kWorkerPipe);
  }
}

void WorkerPool::Submit(const Chunk& chunk) {
  PWB_CHECK(!full());
  const size_t number = submitted_++ % is_ready_.size();
  slot(number).chunk = chunk;
  is_ready_[number] = false;
  const auto byte = static_cast<char>(number);
  WriteAll(tasks_.write_end.get(), {&byte, 1}, kWorkerPipe);
}

WorkerPool::Prepared WorkerPool::Take() {
  PWB_CHECK(!empty());
  const size_t number = taken_++ % is_ready_.size();
  while (!is_ready_[number]) AwaitReports();
  const Slot& done = slot(number);
  if (done.is_declined) return {done.chunk, std::nullopt};
  return {done.chunk, Text(done.result.data(), done.result_size)};
}

void WorkerPool::AwaitReports() {
  std::vector<Watch> watches;
  watches.reserve(workers_.size());
  for (const Worker& worker : workers_) watches.push_back({worker.reports.get()});
  Await(watches);
  for (size_t i = 0; i < watches.size(); ++i) {
    if (watches[i].is_ready) ReadReports(workers_[i]);
  }
}

void WorkerPool::ReadReports(Worker& worker) {
  std::array<char, kMostSlots> numbers{};
  const size_t count = ReadSome(worker.reports.get(), numbers, kWorkerPipe);
  if (count == 0) throw DeathOfWorker(worker.process.Join());
  for (size_t i = 0; i < count; ++i) is_ready_[static_cast<uint8_t>(numbers[i])] = true;
}

}  // namespace pwb::parallel
