#include "applets/learn/shell.h"

#include <cstdlib>

#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::learn {
namespace {

constexpr std::string_view kTaughtCommands =
    "admin awk bc csh delta get make prs sact sccs sccsdiff sed unget val what";

// With these set, the applets would not do what the lessons say.
constexpr const char* kDisturbingVariables[] = {"BC_ENV_ARGS",     "BC_LINE_LENGTH", "GNUMAKEFLAGS",
                                                "MAKEFILES",       "MAKEFLAGS",      "MAKELEVEL",
                                                "POSIXLY_CORRECT", "PROJECTDIR"};

// Each line has a shell of its own and so no history; `!` is better left to awk and sed.
constexpr std::string_view kWithoutHistory = "set histchars = '\1'\n";

}  // namespace

Shell::Shell(const Course& course, const WorkFolder& work, const Invocation& invocation)
    : work_(work) {
  if (course.is_built_in() || !MayAccess(kShellPath, X_OK)) {
    if (!invocation.has_applet("csh"))
      throw Error(ErrorKind::kRuntime, Concat("the lessons need a shell: there is no ", kShellPath,
                                              ", and no csh here"));
    own_path_ = OwnExecutable();
  }
  setenv("PWD", work.path().c_str(), 1);
  if (course.is_built_in()) {
    PreferOwnApplets(course, invocation);
  } else {
    setenv("LEARN_SUBJECT", JoinPath(CurrentDirectory(), course.folder()).c_str(), 1);
  }
}

void Shell::PreferOwnApplets(const Course& course, const Invocation& invocation) {
  for (const char* name : kDisturbingVariables) unsetenv(name);
  links_.emplace(course);
  for (const std::string_view name : SplitWords(kTaughtCommands)) {
    if (!invocation.has_applet(name)) continue;
    // Where links cannot be made, csh still runs the applet for a program that is missing.
    if (!TryMakeLink(own_path_, links_->PathOf(name))) return;
  }
  const char* const path = std::getenv("PATH");
  setenv("PATH", Concat(links_->path(), ':', path != nullptr ? path : "/bin:/usr/bin").c_str(), 1);
}

Command Shell::ForLine(std::string_view line) const {
  Command command = own_path_.empty()
                        ? ShellCommand(line)
                        : Command{own_path_, {"csh", "-fc", Concat(kWithoutHistory, line)}};
  command.directory = work_.path();
  return command;
}

Command Shell::ForPipe() const {
  Command command =
      own_path_.empty() ? Command{kShellPath, {"sh", "-s"}} : Command{own_path_, {"csh", "-fs"}};
  command.directory = work_.path();
  return command;
}

}  // namespace pwb::learn
