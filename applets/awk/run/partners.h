// What the machine knows of splitting a file among workers. The rest is in the folder `split`.
#pragma once

#include "applets/awk/run/step.h"

namespace pwb::awk {

// Takes a part of each input file off the machine's hands, if it can.
class InputSharer {
 public:
  // For a file that has just been opened: how many batches of records the machine reads before it
  // calls Share, or 0 if it need not call. With 1, it reads just one record.
  virtual int BatchesBeforeSharing() = 0;
  // Called between two records. It may do all that the rules would do for the next ones.
  virtual void Share() = 0;

 protected:
  ~InputSharer() = default;
};

// Carries out the Defer instructions of a worker's program.
class EffectSink {
 public:
  virtual void Defer(const Step& step) = 0;

 protected:
  ~EffectSink() = default;
};

// The machine's part by which that instruction reaches the sink.
struct Deferrals {
  EffectSink* sink = nullptr;
};

}  // namespace pwb::awk
