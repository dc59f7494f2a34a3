#include "core/base/error.h"

#include "core/base/concat.h"

namespace pwb {

Error::Error(ErrorKind kind, Position position, std::string message)
    : kind_(kind), position_(std::move(position)), message_(std::move(message)) {}

Error::Error(ErrorKind kind, std::string message) : kind_(kind), message_(std::move(message)) {}

Error::Error(std::string message) : Error(ErrorKind::kRuntime, std::move(message)) {}

Error::Error(Position position, std::string message)
    : Error(ErrorKind::kRuntime, std::move(position), std::move(message)) {}

Error Error::System(std::string_view subject, Cause cause) {
  Error error(ErrorKind::kSystem, Concat(subject, ": ", cause.text()));
  error.cause_ = cause;
  return error;
}

Error Error::WithStatus(int status) const {
  Error error = *this;
  error.status_ = status;
  return error;
}

Error Error::WithMessage(std::string message) const {
  Error error = *this;
  error.message_ = std::move(message);
  return error;
}

Error Error::At(Position position) const {
  Error error = *this;
  if (error.position_.file.empty()) error.position_ = std::move(position);
  return error;
}

Error Error::AtOffset(size_t offset) const {
  Error error = *this;
  error.offset_ = offset;
  return error;
}

}  // namespace pwb
