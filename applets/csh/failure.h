// The ways in which the shell leaves what it is doing. A fault is an Error whose message is the
// familiar one; the place is added when it is reported.
#pragma once

#include <initializer_list>
#include <string_view>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::csh {

// A fault has been reported, and the input that was being run is to be given up.
struct Abandon {};
// ^C, or SIGINT under `onintr`.
struct Interrupt {};
// The process is to end, from however deep.
struct ExitShell {
  int status;
};

[[noreturn, gnu::cold]] void FailWith(std::initializer_list<Piece> message);

template <typename... Parts>
[[noreturn]] void Fail(const Parts&... parts) {
  FailWith({parts...});
}

// "subject: No such file or directory."
[[noreturn, gnu::cold]] void FailSystem(std::string_view subject, int error_number);

// A syntax error at a byte of the command line, which travels as the column of a nameless position.
[[noreturn, gnu::cold]] void FailAt(size_t offset, std::string_view message);

}  // namespace pwb::csh
