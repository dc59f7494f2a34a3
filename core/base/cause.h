// Why the system refused something. Code outside core/os asks a Cause, and never looks at errno.
#pragma once

#include <cerrno>

namespace pwb {

class Cause {
 public:
  constexpr Cause() = default;  // Nothing failed.
  constexpr explicit Cause(int number) : number_(number) {}

  // Of the function of core/os that has just said that it failed. Take it before any other call.
  static Cause Last() { return Cause(errno); }

  // For a failure that we see for ourselves, and report in the system's words.
  static constexpr Cause Missing() { return Cause(ENOENT); }
  static constexpr Cause Directory() { return Cause(EISDIR); }
  static constexpr Cause Denied() { return Cause(EACCES); }
  static constexpr Cause Taken() { return Cause(EEXIST); }
  static constexpr Cause Invalid() { return Cause(EINVAL); }
  static constexpr Cause BadDescriptor() { return Cause(EBADF); }
  static constexpr Cause TimedOut() { return Cause(ETIMEDOUT); }

  constexpr explicit operator bool() const { return number_ != 0; }
  friend constexpr bool operator==(Cause, Cause) = default;

  // The name leads nowhere: it, or one of its folders, is missing.
  constexpr bool is_missing() const { return number_ == ENOENT || number_ == ENOTDIR; }
  // That, or it leads nowhere for us: we may not look, the links form a loop, or no file could have
  // such a name. EILSEQ and EINVAL come from file systems that forbid some characters.
  constexpr bool is_out_of_reach() const {
    return is_missing() || number_ == EACCES || number_ == EPERM || number_ == ELOOP ||
           number_ == ENAMETOOLONG || number_ == EILSEQ || number_ == EINVAL;
  }
  constexpr bool is_interruption() const { return number_ == EINTR; }
  // The descriptor is non-blocking, and nothing has arrived.
  constexpr bool is_not_ready() const { return number_ == EAGAIN; }
  constexpr bool is_broken_pipe() const { return number_ == EPIPE; }
  // Of a read from a terminal: its other side has closed.
  constexpr bool is_hang_up() const { return number_ == EIO; }
  constexpr bool is_out_of_descriptors() const { return number_ == EMFILE; }
  constexpr bool is_out_of_space() const { return number_ == ENOSPC || number_ == EFBIG; }
  constexpr bool is_command_too_long() const { return number_ == E2BIG; }
  constexpr bool is_unknown_executable_format() const { return number_ == ENOEXEC; }

  // As in "No such file or directory". Scripts match these texts, so they are glibc's on every
  // system.
  const char* text() const;
  // For a language that shows the number to its programs.
  constexpr int number() const { return number_; }

 private:
  int number_ = 0;
};

}  // namespace pwb
