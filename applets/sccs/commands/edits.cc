// The commands that show open edits or give them up.

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/get.h"
#include "applets/sccs/store/p_file.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/user_files.h"
#include "core/base/cause.h"
#include "core/os/path.h"

namespace pwb::sccs {
namespace {

void RequireExistence(const FileNames& names) {
  if (!Exists(names.s_file())) throw Error::System(names.s_file(), Cause::Missing());
}

// The front end right-aligns names.
std::string Label(const FileNames& names) {
  constexpr size_t kWidth = 12;
  const std::string name = names.g_file();
  return Concat(std::string(kWidth - std::min(kWidth, name.size()), ' '), name, ": ");
}

int RunSact(Session& session, const CommandLine& line) {
  return session.ForEachFile(line, [&](const FileNames& names) {
    RequireExistence(names);
    const PFile p_file(names);
    if (!p_file.edits().empty()) session.out().Write(session.Heading(names));
    for (const Edit& edit : p_file.edits()) session.out().Print(edit.Summary(), '\n');
  });
}

// Returns the SID that the edit would have made.
Sid Abandon(const Session& session, const CommandLine& line, const FileNames& names) {
  std::optional<Sid> wanted;
  if (line.Has('r')) wanted = RequiredSid(line);
  RequireExistence(names);
  const Lock lock = session.TakeLock(names);
  PFile p_file(names);
  const Edit& edit = p_file.Find(CurrentUser(), wanted);
  p_file.StageWithout(edit);
  p_file.Commit();
  if (!line.Has('n')) RemoveUserFile(names.g_file());
  return edit.next;
}

int RunUnget(Session& session, const CommandLine& line) {
  return session.ForEachFile(line, [&](const FileNames& names) {
    const Sid sid = Abandon(session, line, names);
    if (!line.Has('s')) session.out().Print(session.Heading(names), sid.ToString(), '\n');
  });
}

int RunUnedit(Session& session, const CommandLine& line) {
  return session.ForEachFile(line, [&](const FileNames& names) {
    RequireExistence(names);
    if (PFile(names).edits().empty())
      return session.out().Print(Label(names), "not being edited\n");
    Abandon(session, line, names);
    if (line.Has('n')) return;
    if (!line.Has('s')) session.out().Print(Label(names), "removed\n");
    Get(session, names, {.silent = line.Has('s')});
  });
}

// These commands work on the current folder's histories unless they are given others.
CommandLine WithDefaultFolder(CommandLine line) {
  if (line.Has(kOperand)) return line;
  const std::string_view folder = *line.Last(kHistoryFolder);
  if (!IsDirectory(std::string(folder))) throw Error::System(folder, Cause::Missing());
  line.arguments.push_back({kOperand, folder, true});
  return line;
}

// POSIX has `-u USER`, and BSD a bare -u that operands may follow. So the next word is the user,
// unless it is a path or stands for histories.
CommandLine WithUserAttached(CommandLine line) {
  std::vector<Argument>& arguments = line.arguments;
  for (auto option = arguments.begin(); arguments.end() - option > 2; ++option) {
    if (option->id != 'u' || !option->value.empty() || option[1].id != kTypedOperand) continue;
    const std::string_view word = option[1].value;
    const std::string history(option[2].value);
    if (word == "-" || Contains(word, '/') || Exists(history)) continue;
    option->value = word;
    arguments.erase(option + 1, option + 3);
  }
  return line;
}

// Whose edits the last -u or -U asks for; empty for everybody's.
std::string ChosenUser(const CommandLine& line) {
  const bool own = line.Switch('U', 'u') == true || line.Last('u') == "";
  return own ? CurrentUser() : std::string(line.Last('u').value_or(""));
}

enum class Listing { kNames, kDetails };

// Returns whether there were any.
bool ListEdits(Session& session, const CommandLine& typed, Listing listing) {
  const CommandLine line = WithUserAttached(typed);
  const std::string user = ChosenUser(line);
  bool any = false;
  session.ForEachFile(WithDefaultFolder(line), [&](const FileNames& names) {
    const PFile p_file(names);
    for (const Edit& edit : p_file.edits()) {
      if ((line.Has('b') && !edit.next.on_trunk()) || (!user.empty() && edit.user != user))
        continue;
      any = true;
      if (listing == Listing::kNames) return session.out().Print(names.g_file(), '\n');
      session.out().Print(Label(names), "being edited: ", edit.ToString(), '\n');
    }
  });
  return any;
}

int RunInfo(Session& session, const CommandLine& line) {
  if (!ListEdits(session, line, Listing::kDetails) && session.status() == 0) {
    const std::string user = ChosenUser(WithUserAttached(line));
    session.out().Print("Nothing being edited", line.Has('b') ? " (on trunk)" : "",
                        user.empty() ? "" : " by ", user, '\n');
  }
  return session.status();
}

int RunCheck(Session& session, const CommandLine& line) {
  return ListEdits(session, line, Listing::kDetails) ? 1 : session.status();
}

int RunTell(Session& session, const CommandLine& line) {
  ListEdits(session, line, Listing::kNames);
  return session.status();
}

// A writable file may have been changed without an edit being opened.
bool HoldsUnrecordedWork(const FileNames& names) {
  if (!IsWritableFile(names.g_file())) return false;
  const SFile file(names);
  return Retrieval(file, VersionRequest()).Unexpanded() != ReadUserFile(names.g_file());
}

int RunClean(Session& session, const CommandLine& line) {
  return session.ForEachFile(WithDefaultFolder(line), [&](const FileNames& names) {
    RequireExistence(names);
    if (!PFile(names).edits().empty()) return;
    if (HoldsUnrecordedWork(names))
      return session.Warn(names.s_file(), Describe(Fault::kWritableExists, names.g_file()));
    RemoveUserFile(names.g_file());
  });
}

constexpr Option kCommonOnly[] = {kTraditionalOption};

constexpr Option kUngetOptions[] = {
    Letter('r', "SID", "give up the edit that would make SID"),
    Letter('n', "", "keep the edited file"),
    Letter('s', "", "print no report"),
    kTraditionalOption,
};

constexpr Option kListingOptions[] = {
    Letter('b', "", "leave out edits on branches"),
    Letter('u', "[USER]", "only those of USER, who may be the next word"),
    Letter('U', "", "only your own; so does -u with no USER"),
    kTraditionalOption,
};

}  // namespace

constexpr Command kSact = {"sact", {"s.FILE...", "Show the open edits.", kCommonOnly}, RunSact};
constexpr Command kUnget = {
    "unget", {"[OPTION]... s.FILE...", "Give up an edit.", kUngetOptions}, RunUnget};
constexpr Command kUnedit = {
    "unedit",
    {"[OPTION]... FILE...", "Give up an edit, and get the file again.", kUngetOptions},
    RunUnedit};
constexpr Command kInfo = {
    "info", {"[OPTION]... [DIR]...", "Show what is being edited.", kListingOptions}, RunInfo};
constexpr Command kCheck = {
    "check",
    {"[OPTION]... [DIR]...", "Show what is being edited, and fail if anything is.",
     kListingOptions},
    RunCheck};
constexpr Command kTell = {
    "tell",
    {"[OPTION]... [DIR]...", "Name the files that are being edited.", kListingOptions},
    RunTell};
constexpr Command kClean = {
    "clean", {"[DIR]...", "Remove the files that get can make again.", kCommonOnly}, RunClean};

}  // namespace pwb::sccs
