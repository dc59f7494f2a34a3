#include "applets/csh/run/history_keeping.h"

#include <algorithm>
#include <chrono>

#include "applets/csh/base/failure.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/run/script_file.h"
#include "core/os/atomic_file.h"
#include "core/os/clock.h"
#include "core/os/file_lock.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

size_t CountIn(const Shell& shell, std::string_view variable, size_t otherwise) {
  const std::optional<int64_t> count = ParseInteger(shell.state.variables.FirstOf(variable));
  return count && *count >= 0 ? *count : otherwise;
}

HistoryPolicy PolicyOf(const Shell& shell) {
  HistoryPolicy policy{CountIn(shell, "history", 1)};
  const std::string_view duplicates = shell.state.variables.FirstOf("histdup");
  if (duplicates == "all") policy.duplicates = Duplicates::kSkipAll;
  if (duplicates == "prev") policy.duplicates = Duplicates::kSkipIfPrevious;
  if (duplicates == "erase") policy.duplicates = Duplicates::kEraseOlder;
  return policy;
}

std::vector<Event> ReadEvents(const std::string& path) {
  const Fd file = TryOpen(path);
  if (!file) FailSystem(path, Cause::Last());
  return ParseHistoryFile(CleanProgramText(ReadAll(file.get(), path)));
}

// Shells that end together take turns to merge. The lock is on the folder, since the file itself is
// replaced; where it cannot be had, saving goes ahead.
Fd LockFolderOf(const std::string& path) {
  constexpr int kAttempts =
      200;  // Two seconds in all, so that a stuck shell cannot hold up a logout.
  constexpr std::chrono::milliseconds kPause(10);
  Fd folder = TryOpen(std::string(DirName(path)), O_RDONLY | O_DIRECTORY);
  for (int attempt = 0; folder && attempt < kAttempts; ++attempt) {
    if (TryLock(folder.get()) != Locking::kBusy) break;
    Sleep(kPause);
  }
  return folder;
}

}  // namespace

void RecordEvent(Shell& shell, std::string_view line, std::string_view typed) {
  const std::string text = WithoutProtection(JoinTokens(Lex(line, shell.state.dialect).tokens));
  if (text.empty()) return;
  if (typed.ends_with('\n')) typed.remove_suffix(1);
  shell.history.Add({text, std::string(typed), WallSeconds()}, PolicyOf(shell));
}

std::string HistoryPath(const Shell& shell) {
  const std::string_view chosen = shell.state.variables.FirstOf("histfile");
  return chosen.empty() ? JoinPath(shell.state.variables.FirstOf("home"), ".history")
                        : std::string(chosen);
}

void LoadHistory(Shell& shell, const std::string& path, HistoryLoad how) {
  std::vector<Event> events = ReadEvents(path);
  const HistoryPolicy policy = PolicyOf(shell);
  if (how == HistoryLoad::kMerge) return shell.history.Merge(std::move(events), policy);
  for (Event& event : events) shell.history.Add(std::move(event), policy);
}

void SaveHistory(const Shell& shell, const std::string& path) {
  const bool merges = std::ranges::count(shell.state.variables.WordsOf("savehist"), "merge") > 0;
  const Fd lock = merges ? LockFolderOf(path) : Fd();
  const std::vector<Event> events = MergeEvents(
      shell.history.events(), merges && Exists(path) ? ReadEvents(path) : std::vector<Event>());
  const size_t kept = std::min(events.size(), CountIn(shell, "savehist", PolicyOf(shell).size));
  ReplaceFile(
      path, FormatHistoryFile(std::span(events).last(kept), shell.state.variables.IsSet("histlit")),
      {.mode = 0600});
}

void SaveHistoryAtExit(Shell& shell) {
  if (!shell.settings.interactive || !shell.state.variables.IsSet("savehist")) return;
  try {
    SaveHistory(shell, HistoryPath(shell));
  } catch (const Error& error) {
    Report(shell, error);
  }
}

}  // namespace pwb::csh
