// The one exception type, and the place in a user's file that it points at.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <string_view>

namespace pwb {

struct Position {
  std::string file;           // Empty: the message is about no file's text.
  int line = 0;               // From 1; 0 is the file as a whole.
  int column = 0;             // Byte of `source_line` under the caret, from 1; 0 shows no caret.
  std::string source_line{};  // Without its newline.
};

// Thrown by library code, and caught at an applet's recovery point or at its boundary.
class Error : public std::exception {
 public:
  explicit Error(std::string message) : message_(std::move(message)) {}
  Error(Position position, std::string message)
      : position_(std::move(position)), message_(std::move(message)) {}

  // "subject: No such file or directory".
  static Error FromErrno(std::string_view subject, int error_number);

  // Asks for an exit status other than the applet's usual one for a failure.
  Error WithStatus(int status) const;
  // Adds a position, unless the error has one: the innermost place is the most exact.
  Error At(Position position) const;

  const char* what() const noexcept override { return message_.c_str(); }
  const std::string& message() const { return message_; }
  const Position& position() const { return position_; }
  std::optional<int> status() const { return status_; }
  int error_number() const { return error_number_; }  // 0 unless a system call failed.

 private:
  Position position_;
  std::string message_;
  std::optional<int> status_;
  int error_number_ = 0;
};

}  // namespace pwb
