// Chooses the applet, and is the boundary at which its errors become an exit status.

#include <new>
#include <stdexcept>

#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/front_end.h"

namespace pwb {
namespace {

constexpr Applet kFrontEnd = {"pwb", FrontEndMain, 1, ""};

bool HasApplet(std::string_view name) { return FindApplet(name) != nullptr; }

int RunWithinMemory(const Applet& applet, const Invocation& invocation) {
  try {
    return applet.main(invocation);
  } catch (const std::bad_alloc&) {
    throw Error(ErrorKind::kLimit, "out of memory");
  } catch (const std::length_error&) {
    throw Error(ErrorKind::kLimit, "out of memory");
  }
}

int ReportFailure(const Error& error, const Applet& applet, Diagnostics& diagnostics) {
  try {
    diagnostics.Report(error);
  } catch (const Error& failed_flush) {
    diagnostics.Report(failed_flush);
  }
  return error.status().value_or(applet.failure_status);
}

int Dispatch(std::string_view program, std::span<const std::string_view> arguments) {
  std::string_view name = BaseName(program);
  ConsumePrefix(name, "-");  // A login shell.
  const Applet* applet = FindApplet(name);
  const bool is_subcommand = applet == nullptr && !arguments.empty() && HasApplet(arguments[0]);
  if (is_subcommand) {
    name = arguments[0];
    arguments = arguments.subspan(1);
    applet = FindApplet(name);
  } else if (applet == nullptr) {
    applet = &kFrontEnd;
    name = applet->name;
  }

  Writer out(kStandardOutput, "standard output");
  Diagnostics diagnostics(name, out);
  try {
    const int status = RunWithinMemory(
        *applet, {name, program, is_subcommand, arguments, out, diagnostics, HasApplet});
    out.Flush();
    return status;
  } catch (const Error& error) {
    return ReportFailure(error, *applet, diagnostics);
  }
}

}  // namespace
}  // namespace pwb

int main(int argc, char** argv) {
  const std::vector<std::string_view> words(argv, argv + argc);
  return words.empty() ? pwb::Dispatch("pwb", {})
                       : pwb::Dispatch(words[0], std::span(words).subspan(1));
}
