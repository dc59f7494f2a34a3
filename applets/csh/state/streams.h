// The shell's idea of its standard streams. Redirecting a builtin changes only these numbers; the
// real descriptors 0, 1 and 2 are set in a child.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/os/fd.h"

namespace pwb::csh {

struct Streams {
  int in = kStandardInput;
  int out = kStandardOutput;
  int error = kStandardError;
};

// Output is gathered, and must be flushed before anything happens by which a delay could be seen:
// starting a program, reading, waiting, testing a file, writing an error.
class Io {
 public:
  class Diversion;

  const Streams& streams() const { return streams_; }

  void Write(std::string_view text) {
    // `repeat 1000000 echo` into a file took 140 to 165 ms with half, this or double, in no order.
    constexpr size_t kMostPending = size_t{32} << 10;
    pending_ += text;
    if (pending_.size() > kMostPending) Flush();
  }
  void Flush() {
    if (!pending_.empty() && !capturing_) WritePending();
  }
  // Called after each command line: flushes for a terminal, and otherwise now and then.
  void FlushIfDue() {
    if (!pending_.empty() && --lines_until_due_ <= 0) FlushWhenDue();
  }
  void WriteError(std::string_view text);

  // What `body` writes, which must not start programs or divert the streams.
  template <typename Body>
  std::string Capture(const Body& body) {
    PWB_CHECK(!capturing_);
    Flush();
    capturing_ = true;
    try {
      body();
    } catch (...) {
      EndCapture();
      throw;
    }
    return EndCapture();
  }

  // For `$<`.
  std::string ReadLine();

 private:
  void WritePending();
  void FlushWhenDue();
  std::string EndCapture();

  Streams streams_;
  std::string pending_;
  bool capturing_ = false;
  int lines_until_due_ = 0;
  std::optional<bool> at_terminal_;
};

// Other streams, for a scope. The path of success ends with Io::Flush, which can report a failure.
class Io::Diversion {
 public:
  Diversion(Io& io, const Streams& streams);
  Diversion(const Diversion&) = delete;
  Diversion& operator=(const Diversion&) = delete;
  ~Diversion();

 private:
  Io& io_;
  Streams saved_;
};

// A line without its newline, and not a byte more. Empty at the end.
std::string ReadLineFrom(int fd);

// For a read of `fd` that has failed. A terminal that has gone away, or a closed descriptor, is the
// end of the input; any other failure is an error.
void ThrowUnlessInputIsGone(int fd, Cause cause);

}  // namespace pwb::csh
