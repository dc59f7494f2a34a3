// The two things that are thrown: an Error, which is reported, and a Jump, which is not.
#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/base/cause.h"

namespace pwb {

// The place in a user's file that a message points at.
struct Position {
  std::string file;           // Empty: the message is about no file's text.
  int line = 0;               // From 1; 0 is the file as a whole.
  int column = 0;             // Byte of `source_line` under the caret, from 1; 0 shows no caret.
  std::string source_line{};  // Without its newline.
};

// What failed. A recovery point decides by this, and never by the words of the message.
enum class ErrorKind : uint8_t {
  kRuntime,      // A well-formed program asked for what cannot be done, such as 1/0.
  kSyntax,       // Program text or a pattern is malformed.
  kUsage,        // The command line is.
  kCorrupt,      // A stored file is not in its format.
  kLimit,        // A stated limit was reached, or the end of memory or of the stack.
  kSystem,       // A system call failed; cause() says why.
  kInterrupted,  // A signal asked us to stop.
};

// Thrown by library code, and caught at an applet's recovery point or at its boundary.
class Error : public std::exception {
 public:
  Error(ErrorKind kind, std::string message);
  Error(ErrorKind kind, Position position, std::string message);
  // These two are of the kind kRuntime.
  explicit Error(std::string message);
  Error(Position position, std::string message);

  // "subject: No such file or directory".
  static Error System(std::string_view subject, Cause cause);

  // Asks for an exit status other than the applet's usual one for a failure.
  Error WithStatus(int status) const;
  // Says the same thing in other words, and keeps all else.
  Error WithMessage(std::string message) const;
  // Adds a position, unless the error has one: the innermost place is the most exact.
  Error At(Position position) const;
  // For code that sees only a piece of the text: the offset of the fault in that piece. Whoever
  // knows where the piece stands turns it into a position.
  Error AtOffset(size_t offset) const;

  const char* what() const noexcept override { return message_.c_str(); }
  ErrorKind kind() const { return kind_; }
  Cause cause() const { return cause_; }  // None unless the kind is kSystem.
  const std::string& message() const { return message_; }
  const Position& position() const { return position_; }
  std::optional<size_t> offset() const { return offset_; }
  std::optional<int> status() const { return status_; }

 private:
  ErrorKind kind_;
  Cause cause_;
  Position position_;
  std::string message_;
  std::optional<size_t> offset_;
  std::optional<int> status_;
};

// The base of whatever is thrown to steer control and is no failure, such as a script's `exit`.
// It is no std::exception, so that nothing that handles errors can swallow one.
struct Jump {};

}  // namespace pwb
