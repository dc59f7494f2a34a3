// The ways in which the shell leaves what it is doing. A fault is an Error whose message is the
// familiar one; the place is added when it is reported.
#pragma once

#include <initializer_list>
#include <string_view>

#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::csh {

// A fault has been reported, and the input that was being run is to be given up.
struct Abandon : Jump {};
// ^C, or SIGINT under `onintr`.
struct Interrupt : Jump {};
// The process is to end, from however deep.
struct ExitShell : Jump {
  explicit ExitShell(int exit_status) : status(exit_status) {}

  int status;
};

[[noreturn, gnu::cold]] void FailWith(ErrorKind kind, std::initializer_list<Piece> message);
// A command asked for what cannot be done.
template <typename... Parts>
[[noreturn]] void Fail(const Parts&... parts) {
  FailWith(ErrorKind::kRuntime, {parts...});
}
// Text is malformed. It has been through substitution, so no byte of the line can be blamed.
template <typename... Parts>
[[noreturn]] void FailSyntax(const Parts&... parts) {
  FailWith(ErrorKind::kSyntax, {parts...});
}
// A syntax error at a byte of the command line.
[[noreturn, gnu::cold]] void FailAt(size_t offset, std::string_view message);
// "subject: No such file or directory."
[[noreturn, gnu::cold]] void FailSystem(std::string_view subject, Cause cause);

}  // namespace pwb::csh
