// The command that writes a tree's histories as a stream for `git fast-import`.
#include "applets/sccs/export/export.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/export/branches.h"
#include "applets/sccs/export/exporter.h"
#include "core/lang/source.h"
#include "core/os/identity.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

enum : int {
  kAuthorsFile = kFirstLongOption,
  kTrunkName,
  kWindow,
  kPlainFiles,
  kExpandKeywords,
  kCheckResult
};

bool FitsBranchName(char c) { return !IsAscii(c) || IsWordChar(c) || Contains("+-./", c); }

// A trunk called like a branch would be overwritten by it.
bool LooksLikeBranch(std::string_view name) {
  if (!ConsumePrefix(name, kBranchPrefix)) return false;
  const Sid number = Sid::TryParse(TakeThrough(name, '-')).value_or(Sid{});
  return !number.empty() && number == number.line();
}

// All but the authors.
ExportOptions ReadExportOptions(const CommandLine& line) {
  const std::string_view trunk = line.Last(kTrunkName).value_or("master");
  if (trunk.empty() || !std::ranges::all_of(trunk, FitsBranchName) || LooksLikeBranch(trunk))
    Fail(Fault::kUsage, Concat("bad branch name `", trunk, '\''));
  const std::optional<uint32_t> window = ParseNumber(line.Last(kWindow).value_or("300"));
  if (!window) Fail(Fault::kUsage, "--window takes a number of seconds");
  return {.authors = {},
          .trunk = trunk,
          .window = *window,
          .adds_plain_files = line.Has(kPlainFiles),
          .expands_keywords = line.Has(kExpandKeywords),
          .checks = line.Has(kCheckResult)};
}

int RunExport(Session& session, const CommandLine& line) {
  const AsRealUser as_user;  // It lists and reads whatever is under the tree.
  ExportOptions options = ReadExportOptions(line);
  if (const auto path = line.Last(kAuthorsFile)) {
    const auto load = [&] { options.authors = Authors(Source::Load(std::string(*path)).text()); };
    if (!session.Attempt(*path, load)) return 1;
  }
  std::vector<std::string> roots = line.All(kOperand);
  if (roots.empty()) roots.emplace_back(".");
  Ledger ledger(session);
  const Tree tree = FindFiles(session, ledger, roots);
  if (tree.histories.empty()) Fail(Fault::kUsage, Concat("no s-files in ", Join(roots, " ")));
  ExportTree(session, ledger, tree, options);
  return session.status();
}

constexpr Option kExportOptions[] = {
    {kAuthorsFile, 'A', "authors", "FILE", "map logins by lines of `login = Name <address>'"},
    {kTrunkName, 'b', "branch", "NAME", "call the trunk NAME (default: master)"},
    {kWindow, 'w', "window", "SECONDS", "join deltas this close in time (default: 300)"},
    {kPlainFiles, 'p', "plain-files", "", "add the files that have no history, in a last commit"},
    {kExpandKeywords, 'e', "expand-keywords", "", "expand ID keywords, as get does"},
    {kCheckResult, 'c', "check", "", "compare each file's last trunk version with the stream"},
};

}  // namespace

constexpr Command kExport = {
    "export",
    {"[OPTION]... [DIR]...", "Write a tree's whole history for git fast-import.", kExportOptions},
    RunExport,
    Command::Operands::kAsTyped};

}  // namespace pwb::sccs
