// Worker processes that prepare chunks in any order, seen as a queue that keeps their order.
//
// Parent and workers share a ring of slots, each with room for a chunk's description and its
// result. The parent fills in a slot and writes its number, one byte, to a pipe that all the
// workers read, so whoever is free takes it. That worker writes the number back on a pipe of its
// own when the result is there. A slot thus has one owner at a time, and the pipes are the only
// synchronisation. A worker never ends by itself, so the end of its pipe means that it has died.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/bytes/text.h"
#include "core/os/fd.h"
#include "core/os/forked_copy.h"
#include "core/os/reader.h"
#include "core/os/shared_memory.h"
#include "core/parallel/work.h"

namespace pwb::parallel {

class WorkerPool {
 public:
  struct Prepared {
    Chunk chunk;
    std::optional<Text> result;  // None if the worker declined. It lasts until the next Submit.
  };

  // Null if the system will not give memory, descriptors or at least two processes.
  static std::unique_ptr<WorkerPool> TryStart(int workers, Reader& input, Work& work);

  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;
  ~WorkerPool();

  bool empty() const { return submitted_ == taken_; }
  bool full() const { return submitted_ - taken_ == is_ready_.size(); }

  void Submit(const Chunk& chunk);
  // Waits for the chunk that was submitted first. Throws if a worker has died.
  Prepared Take();

 private:
  struct Slot;
  struct Worker {
    ForkedCopy process;
    Fd reports;
  };

  WorkerPool(SharedMemory memory, Pipe tasks);

  Slot& slot(size_t number) const;
  bool TryAddWorker(Reader& input, Work& work);
  void Serve(int reports, Reader& input, Work& work);
  void AwaitReports();
  void ReadReports(Worker& worker);

  SharedMemory memory_;
  Pipe tasks_;  // We keep the read end too, so that writing never raises SIGPIPE.
  std::vector<Worker> workers_;
  std::vector<bool> is_ready_;  // By slot.
  uint64_t submitted_ = 0;
  uint64_t taken_ = 0;
};

}  // namespace pwb::parallel
