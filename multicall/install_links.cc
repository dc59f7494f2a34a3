

#include "core/base/cause.h"
#include "core/os/path.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/install.h"

namespace pwb {
namespace {

void InstallLink(const std::string& path, const std::string& binary) {
  // A link beside the binary is relative, so that the folder can be moved or become a root.
  const bool beside = RealPath(std::string(DirName(path))) == DirName(binary);
  const std::string target(beside ? BaseName(binary) : binary);
  if (TryMakeLink(target, path)) return;
  if (Cause::Last() != Cause::Taken()) throw Error::System(path, Cause::Last());
  if (RealPath(path) != binary)
    throw Error(Concat(path, ": exists and is not a link to ", binary, "; left alone"));
}

}  // namespace

void InstallLinks(const std::string& directory, Aliases aliases, Diagnostics& diagnostics) {
  const std::optional<std::string> file = OwnFile();
  if (!file) throw Error("this pwb has no file for links to lead to");
  const std::string& binary = *file;
  MakeDirectories(directory);
  for (const Applet& applet : SortedApplets()) {
    std::vector<std::string_view> names =
        SplitWords(aliases == Aliases::kInclude ? applet.aliases : "");
    names.insert(names.begin(), applet.name);
    for (const std::string_view name : names) {
      try {
        InstallLink(JoinPath(directory, name), binary);
      } catch (const Error& error) {
        diagnostics.Report(error);
      }
    }
  }
}

}  // namespace pwb
