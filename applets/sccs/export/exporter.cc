// The stream starts with every text, one history at a time, so that only the commentary of the
// deltas stays in memory. Then come the commits, which refer to the texts by their marks. Last, one
// commit removes the files of retired histories, and another adds the files that have none.
//
// A file that cannot be read is left out, but a stream that cannot be written ends the run. So each
// file is opened and checked inside Ledger::Attempt, and written outside it. Warnings stay outside
// too, since they flush the stream.
#include "applets/sccs/export/exporter.h"

#include <map>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/export/check.h"
#include "applets/sccs/export/commits.h"
#include "applets/sccs/export/content.h"
#include "applets/sccs/export/stream.h"
#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/history/revisions.h"
#include "core/base/sort.h"
#include "core/os/clock.h"
#include "core/os/path.h"
#include "core/os/terminal.h"

namespace pwb::sccs {
namespace {

// Whose the two closing commits are.
constexpr std::string_view kOwnIdentity = "sccs export <sccs-export>";

// The cursor goes back to the margin, so that a message simply writes over the line.
void ShowProgress(size_t done, size_t total) {
  TryWriteAll(kStandardError, Concat(done, '/', total, " files\r"));
}

void LoadSoundHistory(const std::string& path, std::optional<SFile>& file) {
  file.emplace(FileNames::OfLiveOrRetired(path));
  CheckBody(file->archive());
  if (std::ranges::all_of(file->history().deltas, &Delta::removed)) Fail(Fault::kNoSuchSid);
}

// Whether `get` could make the working file again, with or without -k.
bool IsCopyOf(const std::string& path, const SFile& file, const Delta& delta) {
  if (!IsRegularFile(path)) return false;
  const std::string text = ReadFile(path);
  const Runs runs = Extract(file.archive(), delta);
  return text == TextOf(file, delta, runs, std::nullopt) ||
         text == TextOf(file, delta, runs, Date::Now());
}

// Whether `get -r` of the request gives the last delta of the trunk.
bool Chooses(const Sid& request, const Sid& last) {
  return request.has_level() ? request == last : request.empty() || request.release >= last.release;
}

// The comment, and trailers by which an old SID or MR can still be looked up.
std::string MessageOf(const Commit& commit, const Timeline& timeline, const Tree& tree) {
  const std::string& comment = timeline[commit.revisions.front()].comment;
  std::string message = Concat(Trim(comment).empty() ? "(no comment)\n" : comment, '\n');
  Pieces mrs;
  for (const size_t index : commit.revisions) {
    const Revision& revision = timeline[index];
    Append(message, "SCCS-Delta: ", revision.sid.ToString(), ' ',
           QuoteForGit(tree.histories[revision.file].git_path), '\n', revision.trailers);
    AppendLines(mrs, revision.mrs);
  }
  SortCompactly(mrs);
  mrs.erase(std::unique(mrs.begin(), mrs.end()), mrs.end());
  for (const std::string_view mr : mrs) Append(message, "SCCS-MR: ", mr);
  return message;
}

class Exporter {
 public:
  Exporter(Session& session, Ledger& ledger, const Tree& tree, const ExportOptions& options)
      : session_(session),
        ledger_(ledger),
        tree_(tree),
        options_(options),
        time_of_get_(options.expands_keywords ? std::optional(Date::Now()) : std::nullopt),
        check_(session, options.trunk, time_of_get_),
        stream_(session.out(), options.checks ? &check_.replay() : nullptr),
        timeline_(session, WallSeconds()),
        modes_(tree.histories.size()),
        is_working_file_(tree.others.size()) {
    for (size_t index = 0; index < tree.others.size(); ++index)
      others_by_git_path_.try_emplace(tree.others[index].git_path, index);
  }

  void Run() {
    const bool shows_progress = IsTerminal(kStandardError);
    for (size_t index = 0; index < tree_.histories.size(); ++index) {
      if (shows_progress) ShowProgress(index, tree_.histories.size());
      ExportHistory(index);
    }
    WriteCommits();
    if (options_.checks) CheckHistories();
    RemoveRetiredFiles();
    SettlePlainFiles();
    if (options_.checks) check_.Compare();
    if (check_.passed()) stream_.Finish();
    session_.out().Flush();
    session_.WriteToStderr(ledger_.Summary(commits_) + (options_.checks ? check_.Summary() : ""));
  }

 private:
  static size_t TextMark(size_t revision) { return 1 + revision; }

  void ExportHistory(size_t index) {
    const TreeFile& entry = tree_.histories[index];
    std::optional<SFile> file;
    if (!ledger_.Attempt(entry.path, [&] { LoadSoundHistory(entry.path, file); }) || !file)
      return session_.Warn(entry.path, Describe(Fault::kNotExported, "see the error above"));
    if (!file->archive().checksum_agrees) session_.Warn(entry.path, WrongChecksum().message());
    const History& history = file->history();
    const Timeline::Placement placement = timeline_.Add(*file, index);
    ForEachRevision(file->archive(), [&](const Delta& delta, const Runs& runs) {
      stream_.WriteText(TextMark(placement[history.IndexOf(delta)].value()),
                        TextOf(*file, delta, runs, time_of_get_));
    });
    modes_[index] = GitModeOf(*file);
    ledger_.CountHistory(history);
    if (const Delta* const last = LastOfTrunk(history)) NoteEndOfTrunk(entry, *file, *last);
  }

  void NoteEndOfTrunk(const TreeFile& entry, const SFile& file, const Delta& last) {
    if (IsRetiredName(entry.path)) return retired_.push_back(&entry);
    final_paths_.Claim(entry.git_path);
    const std::string_view usual = Trim(file.history().Value(Flag::kDefaultSid));
    if (!Chooses(Sid::TryParse(usual).value_or(Sid{}), last.sid))
      session_.Warn(entry.path, Describe(Fault::kOtherDefault, usual));
    const auto other = others_by_git_path_.find(entry.git_path);
    if (other != others_by_git_path_.end()) SettleWorkingFile(other->second, file, last);
  }

  void SettleWorkingFile(size_t index, const SFile& file, const Delta& last) {
    is_working_file_[index] = true;
    const std::string& path = tree_.others[index].path;
    bool is_copy = false;
    if (!ledger_.Attempt(path, [&] { is_copy = IsCopyOf(path, file, last); })) return;
    if (is_copy) return ledger_.CountWorkingCopy();
    ledger_.Omit(path, "it differs from the last version in its history");
  }

  void WriteCommits() {
    const Branches branches = FindBranches(timeline_, tree_, options_.trunk, options_.window);
    const size_t first_mark = TextMark(timeline_.size());
    next_mark_ = first_mark;
    for (const Commit& commit : GroupIntoCommits(timeline_, branches, options_.window)) {
      const Revision& first = timeline_[commit.revisions.front()];
      if (first.date.seconds > latest_.seconds) latest_ = first.date;
      ++commits_;
      stream_.WriteCommit(
          {.branch = branches.names[commit.branch],
           .mark = next_mark_++,
           .parent_mark = commit.parent ? std::optional(first_mark + *commit.parent) : std::nullopt,
           .identity = options_.authors.IdentityOf(first.user),
           .date = first.date,
           .message = MessageOf(commit, timeline_, tree_),
           .changes = ChangesOf(commit)});
    }
  }

  std::string ChangesOf(const Commit& commit) const {
    std::string changes;
    for (const size_t revision : commit.revisions) {
      const size_t file = timeline_[revision].file;
      changes += Modification(modes_[file], TextMark(revision), tree_.histories[file].git_path);
    }
    return changes;
  }

  // This comes before the retired files go, so that they are checked too.
  void CheckHistories() {
    for (size_t index = 0; index < tree_.histories.size(); ++index) {
      if (!modes_[index].empty()) check_.ExpectHistory(tree_.histories[index]);
    }
    check_.Compare();
  }

  void RemoveRetiredFiles() {
    std::string changes;
    for (const TreeFile* const file : retired_) {
      changes += Deletion(file->git_path);
      if (options_.checks) check_.ExpectGone(*file);
    }
    WriteClosingCommit("Remove the files whose histories were retired\n", std::move(changes));
  }

  // Where a history could not be exported, its working file counts as having none.
  void SettlePlainFiles() {
    std::string changes;
    for (size_t index = 0; index < tree_.others.size(); ++index) {
      if (is_working_file_[index]) continue;
      const TreeFile& file = tree_.others[index];
      if (options_.adds_plain_files) {
        changes += AddPlainFile(file);
      } else {
        ledger_.Omit(file.path, IsDirectory(file.path)
                                    ? "a link to a folder"
                                    : "it has no history; --plain-files adds it");
      }
    }
    WriteClosingCommit("Add the files that have no history\n", std::move(changes));
  }

  // Writes its text, and returns the change that adds it. That is empty after an error.
  std::string AddPlainFile(const TreeFile& file) {
    std::optional<PlainFile> plain;
    const auto open = [&] {
      plain.emplace(file.path);
      final_paths_.Claim(file.git_path);
    };
    if (!ledger_.Attempt(file.path, open) || !plain) return "";
    const size_t mark = next_mark_++;
    stream_.BeginText(mark, plain->size());
    for (std::string_view piece = plain->NextPiece(); !piece.empty(); piece = plain->NextPiece())
      stream_.Write(piece);
    stream_.EndText();
    ledger_.CountAdded();
    if (options_.checks) check_.ExpectPlain(file);
    return Modification(plain->git_mode(), mark, file.git_path);
  }

  // It is dated like the latest commit, so that two exports of one tree are the same.
  void WriteClosingCommit(std::string message, std::string changes) {
    if (changes.empty()) return;
    ++commits_;
    stream_.WriteCommit({.branch = options_.trunk,
                         .mark = next_mark_++,
                         .parent_mark = std::nullopt,
                         .identity = std::string(kOwnIdentity),
                         .date = latest_,
                         .message = std::move(message),
                         .changes = std::move(changes)});
  }

  Session& session_;
  Ledger& ledger_;
  const Tree& tree_;
  const ExportOptions& options_;
  std::optional<Date> time_of_get_;  // None where keywords stay as they are.
  TrunkCheck check_;
  Stream stream_;
  Timeline timeline_;
  std::vector<std::string_view> modes_;  // By history. Empty for one that is not exported.
  std::vector<bool> is_working_file_;    // By index in Tree::others.
  std::map<std::string, size_t> others_by_git_path_;
  std::vector<const TreeFile*> retired_;  // Those that reach the trunk.
  GitPaths final_paths_;                  // Of the trunk's last commit.
  size_t next_mark_ = 0;                  // Once the texts of the revisions have had theirs.
  size_t commits_ = 0;
  Moment latest_{};
};

}  // namespace

void ExportTree(Session& session, Ledger& ledger, const Tree& tree, const ExportOptions& options) {
  Exporter(session, ledger, tree, options).Run();
}

}  // namespace pwb::sccs
