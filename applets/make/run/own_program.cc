#include "applets/make/run/own_program.h"

#include "applets/make/base/shell_words.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

// Makefiles put $(MAKE) within quotes too, so it has its own only if it must.
std::string QuoteIfNeeded(std::string_view path) {
  const std::vector<std::string> words = PlainArguments(path);
  return words.size() == 1 && words[0] == path ? words[0] : QuoteForShell(path);
}

}  // namespace

OwnProgram::OwnProgram(const Invocation& invocation) : invocation_(invocation), file_(OwnFile()) {
  const std::string_view program = invocation.program;
  if (!invocation.is_subcommand) {
    make_program_ = Contains(program, '/') ? JoinPath(CurrentDirectory(), program) : program;
    return;
  }
  try {
    const std::string path = Path();
    // One word is better than two where it will do, as in `MAKE=$(MAKE) ./script`.
    const std::string sibling = JoinPath(DirName(path), "make");
    needs_subcommand_ = RealPath(sibling) != path;
    make_program_ = needs_subcommand_ ? path : sibling;
  } catch (const Error&) {
    make_program_ = "make";  // Nothing can run us, which matters only if there is a sub-make.
  }
}

std::string OwnProgram::Path() const {
  return file_ && IsExecutableFile(*file_) ? *file_ : OwnExecutable();
}

std::string OwnProgram::MakeCommand() const {
  return Concat(QuoteIfNeeded(make_program_), needs_subcommand_ ? " make" : "");
}

// A bare name needs no help: it is an applet's, and is treated as any other.
std::optional<std::string> OwnProgram::Mended(std::string_view command) const {
  if (!Contains(make_program_, '/') || !Contains(command, make_program_)) return std::nullopt;
  if (IsExecutableFile(make_program_) || OwnFile()) return std::nullopt;
  return ReplaceProgram(command, make_program_,
                        Concat(OwnExecutable(), needs_subcommand_ ? "" : " make"));
}

}  // namespace pwb::make
