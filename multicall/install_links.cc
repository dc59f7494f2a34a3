// The links that give the binary its names.
//
// No list of what was installed is kept: it would be lost with the binary, or go stale. A link is
// known for ours by what it leads to, and that file is read, never run.

#include "core/os/entropy.h"
#include "core/os/mapped_file.h"
#include "core/os/path.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"
#include "core/text/strings.h"
#include "multicall/applets.h"
#include "multicall/install.h"

namespace pwb {
namespace {

// Of any release: each has these words in its `--version`.
bool IsPwbBinary(const std::string& path) {
  constexpr std::string_view kSignature = ", the Programmer's Workbench\n";
  const Fd file = IsRegularFile(path) ? OpenIfInReach(path) : Fd();
  if (!file || ReadAt(file.get(), 0, 4, path) != "\177ELF") return false;
  const MappedFile contents(file.get(), StatusOf(path).st_size, path);
  return Contains(contents.bytes(), kSignature);
}

// "pwb", "pwb-1.0" or "pwb.old", or whatever name this binary has been given.
bool IsNameOfPwb(std::string_view name, std::string_view binary) {
  if (name == BaseName(binary)) return true;
  return ConsumePrefix(name, "pwb") && (name.empty() || !IsAlpha(name[0]));
}

// A link that leads to a pwb by way of another name, as through /etc/alternatives, is the work of
// whoever made that name. Of a target that is gone, only the name is left to go by.
bool IsOurLink(const std::string& path, std::string_view binary) {
  const std::optional<std::string> text = ReadLink(path);
  if (!text) return false;
  const std::string target = JoinPath(DirName(path), *text);
  const bool has_our_name = IsNameOfPwb(BaseName(target), binary);
  if (!FindStatus(target)) return Cause::Last().is_missing() && has_our_name;
  if (!has_our_name && ReadLink(target)) return false;
  return RealPath(target) == binary || IsPwbBinary(target);
}

// At no moment is the name missing, so a build that is running meanwhile does not fail.
void ReplaceWithLink(const std::string& path, const std::string& target) {
  const std::string staging = JoinPath(DirName(path), Concat(".pwb-", RandomBits()));
  const BlockSignals until_renamed;
  if (!TryMakeLink(target, staging)) throw Error::System(path, Cause::Last());
  if (TryRenameFile(staging, path)) return;
  const Cause cause = Cause::Last();
  TryRemoveFile(staging);
  throw Error::System(path, cause);
}

void InstallLink(const std::string& path, const std::string& binary, Taken taken) {
  // A link beside the binary is relative, so that the folder can be moved or become a root.
  const bool beside = RealPath(std::string(DirName(path))) == DirName(binary);
  const std::string target(beside ? BaseName(binary) : binary);
  if (TryMakeLink(target, path)) return;
  if (Cause::Last() != Cause::Taken()) throw Error::System(path, Cause::Last());
  if (RealPath(path) == binary) return;
  if (taken == Taken::kLeave && !IsOurLink(path, binary))
    throw Error(
        Concat(path, ": exists and is not a link to pwb; left alone (--force replaces it)"));
  ReplaceWithLink(path, target);
}

}  // namespace

void InstallLinks(const std::string& directory, Aliases aliases, Taken taken,
                  Diagnostics& diagnostics) {
  const std::optional<std::string> binary = OwnFile();
  if (!binary) throw Error("this pwb has no file for links to lead to");
  MakeDirectories(directory);
  for (const std::string_view name : SortedAppletNames(aliases)) {
    try {
      InstallLink(JoinPath(directory, name), *binary, taken);
    } catch (const Error& error) {
      diagnostics.Report(error);
    }
  }
}

void UninstallLinks(const std::string& directory, Diagnostics& diagnostics) {
  const std::optional<std::vector<std::string>> names = ListDirectory(directory);
  if (!names) throw Error::System(directory, Cause::Last());
  const std::string binary = OwnFile().value_or("pwb");
  for (const std::string& name : *names) {
    const std::string path = JoinPath(directory, name);
    try {
      if (FindApplet(name) != nullptr && IsOurLink(path, binary)) RemoveFile(path);
    } catch (const Error& error) {
      diagnostics.Report(error);
    }
  }
}

}  // namespace pwb
