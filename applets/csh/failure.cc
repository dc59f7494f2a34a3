#include "applets/csh/failure.h"

#include "core/base/cause.h"

namespace pwb::csh {

void FailWith(std::initializer_list<Piece> message) {
  std::string text;
  AppendPieces(text, message);
  throw Error(std::move(text));
}

void FailSystem(std::string_view subject, int error_number) {
  Fail(Error::System(subject, Cause(error_number)).message(), '.');
}

void FailAt(size_t offset, std::string_view message) {
  throw Error({.file = "", .column = static_cast<int>(offset) + 1}, std::string(message));
}

}  // namespace pwb::csh
