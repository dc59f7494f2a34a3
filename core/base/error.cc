#include "core/base/error.h"

#include <cstring>

#include "core/base/concat.h"

namespace pwb {

Error Error::FromErrno(std::string_view subject, int error_number) {
  Error error(Concat(subject, ": ", std::strerror(error_number)));
  error.error_number_ = error_number;
  return error;
}

Error Error::WithStatus(int status) const {
  Error error = *this;
  error.status_ = status;
  return error;
}

Error Error::At(Position position) const {
  Error error = *this;
  if (error.position_.file.empty()) error.position_ = std::move(position);
  return error;
}

}  // namespace pwb
