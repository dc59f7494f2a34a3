// Keeps the status line of --progress on the terminal, and out of everything else that goes there.
//
// Any program of the build may write at any moment, and make itself is often blocked. So a process
// of its own takes over the terminal, and ours gets a pipe in its place, which all jobs and
// sub-makes inherit. The painter wipes the line before it passes on what comes through, and draws
// it again only where the cursor is at the start of a line.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/os/fd.h"
#include "core/os/signals.h"

namespace pwb::make {

class Painter {
 public:
  // Null if there is no terminal for it. Our own output must have been flushed.
  static std::unique_ptr<Painter> TryStart();
  Painter() = default;
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;
  // Gives the terminal back, once all output has reached it and the line is wiped.
  ~Painter();

  // A named pipe for the bulletins of sub-makes; empty if none could be made.
  const std::string& fifo() const { return fifo_; }
  // For our own.
  Fd TakeBulletinWriter() { return std::move(bulletin_writer_); }

 private:
  bool Start(const std::vector<int>& streams);
  Fd OpenBulletins();

  std::vector<int> streams_;  // Those of ours that have been taken from the terminal.
  Fd terminal_;
  std::string fifo_;
  RemoveOnSignal cleanup_;
  Fd bulletin_writer_;
  Fd while_we_build_;   // Pipes whose closing is all that they say, to the painter
  Fd while_it_paints_;  // and from it.
};

}  // namespace pwb::make
