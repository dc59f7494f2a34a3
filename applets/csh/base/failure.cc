#include "applets/csh/base/failure.h"

#include <string>
#include <utility>

namespace pwb::csh {

void FailWith(ErrorKind kind, std::initializer_list<Piece> message) {
  std::string text;
  AppendPieces(text, message);
  throw Error(kind, std::move(text));
}

void FailAt(size_t offset, std::string_view message) {
  throw Error(ErrorKind::kSyntax, std::string(message)).AtOffset(offset);
}

void FailSystem(std::string_view subject, Cause cause) {
  const Error error = Error::System(subject, cause);
  throw error.WithMessage(error.message() + '.');
}

}  // namespace pwb::csh
