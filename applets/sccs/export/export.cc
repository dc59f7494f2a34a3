// Writes a tree's histories as a stream for `git fast-import`: first every text, one file at a
// time, and then the commits, which refer to the texts by their marks.

#include "applets/sccs/export/export.h"

#include <ctime>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/export/authors.h"
#include "applets/sccs/export/commits.h"
#include "applets/sccs/export/tree.h"
#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/history/revisions.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

enum : int { kAuthorsFile = kFirstLongOption, kTrunkName, kWindow };

// A line on a terminal that each update overwrites.
class Progress {
 public:
  explicit Progress(size_t total) : total_(total), shown_(IsTerminal(kStandardError)) {}

  void Update(size_t done) const {
    // The cursor goes back to the margin, so that a message simply writes over the line.
    Show(Concat(done, '/', total_, " files\r"));
  }
  void Finish(size_t files, size_t revisions, size_t commits) const {
    Show(
        Concat("Exported ", revisions, " deltas of ", files, " files as ", commits, " commits.\n"));
  }

 private:
  void Show(std::string_view text) const {
    if (shown_) TryWriteAll(kStandardError, text);
  }

  size_t total_;
  bool shown_;
};

std::string QuoteForGit(std::string_view path) {
  if (!Contains(path, '\n') && !path.starts_with('"')) return std::string(path);
  std::string quoted = "\"";
  for (const char c : path) {
    if (c == '"' || c == '\\' || c == '\n') quoted += '\\';
    quoted += c == '\n' ? 'n' : c;
  }
  return quoted + '"';
}

std::string FormatZone(int utc_offset) {
  const auto minutes = static_cast<uint32_t>(std::abs(utc_offset) / 60);
  return Concat(utc_offset < 0 ? '-' : '+', ZeroPadded(minutes / 60 * 100 + minutes % 60, 4));
}

// Takes the delta's date to be in the current time zone.
Revision MakeRevision(size_t file, const Delta& delta, std::optional<size_t> previous) {
  tm local{};
  local.tm_year = static_cast<int>(delta.date.year) - 1900;
  local.tm_mon = static_cast<int>(delta.date.month) - 1;
  local.tm_mday = static_cast<int>(delta.date.day);
  local.tm_hour = static_cast<int>(delta.date.hour);
  local.tm_min = static_cast<int>(delta.date.minute);
  local.tm_sec = static_cast<int>(delta.date.second);
  local.tm_isdst = -1;
  const int64_t time = std::max<int64_t>(mktime(&local), 0);  // git has no dates before 1970.
  return {file,       delta.sid,     previous, time, static_cast<int>(local.tm_gmtoff),
          delta.user, delta.comment, delta.mrs};
}

class Exporter {
 public:
  Exporter(Session& session, Authors authors, std::string_view trunk)
      : session_(session), out_(session.out()), authors_(std::move(authors)), trunk_(trunk) {}

  void Run(const std::vector<TreeFile>& tree, int64_t window) {
    const Progress progress(tree.size());
    out_.Write("feature done\n");  // git then refuses a stream that was cut short.
    for (size_t index = 0; index < tree.size(); ++index) {
      progress.Update(index);
      // A file that cannot be read is skipped, but a stream that cannot be written ends the run.
      std::optional<SFile> file;
      if (session_.Attempt(tree[index].s_file, [&] { Load(tree[index].s_file, file); })) {
        WriteTexts(*file, tree[index].git_path);
      } else {
        session_.Warn(tree[index].s_file, Describe(Fault::kNotExported, "see the error above"));
      }
    }
    const std::vector<Commit> commits = GroupIntoCommits(revisions_, window);
    for (size_t index = 0; index < commits.size(); ++index) WriteCommit(commits[index], index);
    out_.Write("done\n");
    out_.Flush();
    progress.Finish(files_.size(), revisions_.size(), commits.size());
  }

 private:
  struct File {
    std::string quoted_path;
    bool executable;
  };

  static size_t TextMark(size_t revision) { return 1 + revision; }
  size_t CommitMark(size_t commit) const { return 1 + revisions_.size() + commit; }

  void Load(const std::string& path, std::optional<SFile>& file) const {
    file.emplace(FileNames(path));
    CheckBody(file->archive());
    if (std::ranges::all_of(file->history().deltas, &Delta::removed)) Fail(Fault::kNoSuchSid);
    if (!file->archive().checksum_agrees) session_.Warn(path, WrongChecksum().message());
  }

  void WriteTexts(const SFile& file, std::string_view git_path) {
    const History& history = file.history();
    std::vector<std::optional<size_t>> revision_of(history.deltas.size());
    std::map<Sid, size_t> tips;
    ForEachRevision(file.archive(), [&](const Delta& delta, const Runs& runs) {
      const size_t revision = revisions_.size();
      std::optional<size_t> previous;
      if (const auto [tip, starts_line] = tips.try_emplace(delta.sid.line(), revision);
          !starts_line) {
        previous = tip->second;
        tip->second = revision;
      } else if (delta.parent != 0) {
        previous = revision_of[history.IndexOf(delta.parent)];
      }
      revision_of[history.IndexOf(delta)] = revision;
      revisions_.push_back(MakeRevision(files_.size(), delta, previous));
      out_.Print("blob\nmark :", TextMark(revision), '\n');
      WriteData(Contents(history, runs));
    });
    files_.push_back({QuoteForGit(git_path), file.executable()});
  }

  void WriteData(std::string_view data) { out_.Print("data ", data.size(), '\n', data, '\n'); }

  // The comment, and trailers by which an old SID or MR can still be looked up.
  std::string Message(const Commit& commit) const {
    const std::string& comment = revisions_[commit.revisions.front()].comment;
    std::string message = Concat(Trim(comment).empty() ? "(no comment)\n" : comment, '\n');
    Pieces mrs;
    for (const size_t index : commit.revisions) {
      const Revision& revision = revisions_[index];
      Append(message, "SCCS-Delta: ", revision.sid.ToString(), ' ',
             files_[revision.file].quoted_path, '\n');
      AppendLines(mrs, revision.mrs);
    }
    std::ranges::sort(mrs);
    mrs.erase(std::unique(mrs.begin(), mrs.end()), mrs.end());
    for (const std::string_view mr : mrs) Append(message, "SCCS-MR: ", mr);
    std::ranges::replace(message, '\0', ' ');  // git would end the message there.
    return message;
  }

  void WriteCommit(const Commit& commit, size_t index) {
    const Revision& first = revisions_[commit.revisions.front()];
    out_.Print("commit refs/heads/",
               commit.line.empty() ? std::string(trunk_) : "sccs-" + commit.line.ToString(),
               "\nmark :", CommitMark(index), "\ncommitter ", authors_.IdentityOf(first.user), ' ',
               first.time, ' ', FormatZone(first.utc_offset), '\n');
    WriteData(Message(commit));
    if (commit.parent) out_.Print("from :", CommitMark(*commit.parent), '\n');
    for (const size_t revision : commit.revisions) {
      const File& file = files_[revisions_[revision].file];
      out_.Print(file.executable ? "M 100755 :" : "M 100644 :", TextMark(revision), ' ',
                 file.quoted_path, '\n');
    }
    out_.Put('\n');
  }

  Session& session_;
  Writer& out_;
  Authors authors_;
  std::string_view trunk_;
  std::vector<File> files_;
  std::vector<Revision> revisions_;
};

bool FitsBranchName(char c) { return !IsAscii(c) || IsWordChar(c) || Contains("+-./", c); }

int RunExport(Session& session, const CommandLine& line) {
  const std::string_view trunk = line.Last(kTrunkName).value_or("master");
  if (trunk.empty() || !std::ranges::all_of(trunk, FitsBranchName))
    Fail(Fault::kUsage, Concat("bad branch name `", trunk, '\''));
  const std::optional<uint32_t> window = ParseNumber(line.Last(kWindow).value_or("300"));
  if (!window) Fail(Fault::kUsage, "--window takes a number of seconds");
  Authors authors;
  if (const auto path = line.Last(kAuthorsFile)) {
    const auto load = [&] { authors = Authors(Source::Load(std::string(*path)).text()); };
    if (!session.Attempt(*path, load)) return 1;
  }
  std::vector<std::string> roots = line.All(kOperand);
  if (roots.empty()) roots.emplace_back(".");
  const std::vector<TreeFile> tree = FindHistories(session, roots);
  if (tree.empty()) Fail(Fault::kUsage, Concat("no s-files in ", Join(roots, " ")));
  Exporter(session, std::move(authors), trunk).Run(tree, *window);
  return session.status();
}

constexpr Option kExportOptions[] = {
    {kAuthorsFile, 'A', "authors", "FILE", "map logins by lines of `login = Name <address>'"},
    {kTrunkName, 'b', "branch", "NAME", "call the trunk NAME (default: master)"},
    {kWindow, 'w', "window", "SECONDS", "join deltas this close in time (default: 300)"},
};

}  // namespace

constexpr Command kExport = {
    "export",
    {"[OPTION]... [DIR]...", "Write a tree's whole history for git fast-import.", kExportOptions},
    RunExport,
    Command::Operands::kAsTyped};

}  // namespace pwb::sccs
