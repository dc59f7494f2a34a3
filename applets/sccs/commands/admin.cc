// admin, and the front end's create and enter, which start a history from a working file.

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/commentary.h"
#include "applets/sccs/commands/flags.h"
#include "applets/sccs/commands/get.h"
#include "applets/sccs/commands/keywords.h"
#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/history/change.h"
#include "applets/sccs/history/encoding.h"
#include "applets/sccs/store/modes.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/user_files.h"
#include "core/base/cause.h"
#include "core/bytes/scan.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

struct InitialText {
  std::string bytes{};
  bool executable = false;
};

// The empty path is standard input.
InitialText ReadInitialText(const std::string& path) {
  const AsRealUser as_user;
  const Fd file = path.empty() ? Fd() : Open(path);
  const int fd = file ? file.get() : kStandardInput;
  const std::string name = file ? path : "standard input";
  const mode_t mode = StatusOf(fd, name).st_mode;
  return {ReadAll(fd, name), S_ISREG(mode) && (mode & kExecuteBits) != 0};
}

std::string ReadDescription(const std::string& path) {
  if (path.empty()) return "";
  std::string text = ReadUserFile(path);
  if (const auto reason = FindUnstorable(text)) Fail(Fault::kNotText, Concat(path, ": ", *reason));
  return WithFinalNewline(std::move(text));
}

// What -f, -d, -a, -e and -t ask for.
void ApplySettings(History& history, const CommandLine& line) {
  for (const std::string& flag : line.All('d')) DeleteFlag(history, flag);
  for (const std::string& flag : line.All('f')) SetFlag(history, flag);
  for (const std::string& user : line.All('e')) std::erase(history.users, user);
  auto place = history.users.begin();
  for (const std::string& user : line.All('a')) {
    if (user.empty() || user[0] == kControl || std::ranges::any_of(user, IsSpace))
      Fail(Fault::kBadUser, user);
    if (std::ranges::count(history.users, user) == 0) place = history.users.insert(place, user) + 1;
  }
  if (const auto path = line.Last('t')) history.description = ReadDescription(std::string(*path));
}

Sid FirstSid(const CommandLine& line) {
  const std::string_view text = line.Last('r').value_or("1");
  const Sid sid = Sid::Parse(text);
  if (sid.has_zero()) Fail(Fault::kBadSid, text);
  if (sid.complete()) return sid;
  return sid.on_trunk() ? Sid{sid.release, 1} : Sid{sid.release, sid.level, sid.branch, 1};
}

Delta FirstDelta(const Session& session, const CommandLine& line, const History& history,
                 const FileNames& names) {
  Delta delta{.sid = FirstSid(line), .serial = 1, .date = Date::Now(), .user = CurrentUser()};
  Commentary commentary(session, line);
  if (line.Has('m')) {
    const std::vector<std::string> mrs = commentary.Mrs(history);
    ValidateMrs(session, history, names, mrs);
    delta.mrs = JoinMrs(mrs);
  }
  delta.comment = line.Has('y')
                      ? commentary.Comment()
                      : Concat(kDefaultCommentStart, delta.date.Shown(), " by ", delta.user, '\n');
  return delta;
}

// Without an `input`, the first version is empty.
void CreateHistory(const Session& session, const CommandLine& line, const FileNames& names,
                   const std::optional<std::string>& input) {
  if (line.Last('t') == "") Fail(Fault::kUsage, "-t needs a file's name when a history is made");
  InitialText text = input ? ReadInitialText(*input) : InitialText();
  const Lock lock = session.TakeLock(names);
  if (Exists(names.s_file())) Fail(Fault::kFileExists);
  History history;
  ApplySettings(history, line);
  const bool whole_lines = text.bytes.empty() || text.bytes.ends_with('\n');
  if (line.Has('b') || !whole_lines || FindUnstorable(text.bytes)) {
    history.flags.emplace(Flag::kEncoded, "1");
    text.bytes = Encode(text.bytes);
  }
  history.deltas.push_back(FirstDelta(session, line, history, names));
  history.deltas[0].counts.inserted = CountByte(text.bytes, '\n');
  if (input) CheckKeywords(session, history, {{text.bytes, 0}});
  const mode_t mode = kReadOnlyMode | (text.executable ? kExecuteBits : 0);
  StageSFile(names, mode, FormatHeader(history), FirstBody(text.bytes)).Commit();
}

void Audit(const FileNames& names) {
  const SFile file(names);
  file.RequireSingleLink();
  CheckBody(file.archive());
  file.RequireChecksum();
}

// A repair changes the first line alone, and only of a file that is otherwise sound.
void RepairChecksum(const Session& session, const FileNames& names) {
  const Lock lock = session.TakeLock(names);
  const SFile file(names);
  file.RequireSingleLink();
  file.RequireOwnFormat();
  CheckBody(file.archive());
  file.Stage(file.archive().header, {file.archive().body}).Commit();
}

void ChangeSettings(const Session& session, const CommandLine& line, const FileNames& names) {
  LockedFile file(session, names);
  CheckBody(file->archive());
  ApplySettings(file->history(), line);
  file->Stage({file->archive().body}).Commit();
}

int RunAdmin(Session& session, const CommandLine& line) {
  constexpr std::string_view kOnlyForNewHistories = "bmry";
  constexpr std::string_view kChangeSettings = "adeft";
  if (line.Has('h')) return session.ForEachFile(line, Audit);
  const bool creates = line.Has('i') || line.Has('n');
  if (line.Has('i') && line.All(kOperand).size() > 1) Fail(Fault::kUsage, "-i makes one s-file");
  if (!creates && HasAnyOf(line, kOnlyForNewHistories))
    Fail(Fault::kUsage, "-b, -m, -r and -y need -i or -n");
  return session.ForEachFile(line, [&](const FileNames& names) {
    if (creates)
      return CreateHistory(session, line, names, std::optional<std::string>(line.Last('i')));
    if (line.Has('z')) RepairChecksum(session, names);
    if (!line.Has('z') || HasAnyOf(line, kChangeSettings)) ChangeSettings(session, line, names);
  });
}

void KeepAsBackup(const std::string& path) {
  const AsRealUser as_user;
  const std::string backup = JoinPath(DirName(path), Concat(',', BaseName(path)));
  if (!TryRenameFile(path, backup)) throw Error::System(backup, Cause::Last());
}

// Stores each working file, keeps it as `,NAME`, and then calls `next`.
int EnterEach(Session& session, const CommandLine& line,
              const std::function<void(const FileNames&)>& next) {
  const std::vector<std::string> typed = line.All(kTypedOperand);
  const std::vector<std::string> histories = line.All(kOperand);
  for (size_t i = 0; i < typed.size(); ++i) {
    if (!IsSFileName(histories[i]) || IsDirectory(histories[i]))
      Fail(Fault::kUsage, Concat(typed[i], " is not a file"));
  }
  size_t index = 0;
  return session.ForEachFile(line, [&](const FileNames& names) {
    const std::string& operand = typed[index++];
    const std::string input = operand == names.s_file() ? names.g_file() : operand;
    if (!MayAccess(input, R_OK)) throw Error::System(input, Cause::Last());
    MakeDirectories(std::string(DirName(names.s_file())));
    CreateHistory(session, line, names, input);
    KeepAsBackup(input);
    next(names);
  });
}

int RunCreate(Session& session, const CommandLine& line) {
  const GetOptions options{.request = {.sid = FirstSid(line)}};
  return EnterEach(session, line, [&](const FileNames& names) { Get(session, names, options); });
}

int RunEnter(Session& session, const CommandLine& line) {
  return EnterEach(session, line, [&](const FileNames& names) {
    session.out().Print('\n', names.g_file(), ":\n");
  });
}

constexpr Option kAdminOptions[] = {
    Letter('i', "[FILE]", "make a history of FILE, or of standard input"),
    Letter('n', "", "make a history whose first version is empty"),
    Letter('h', "", "only check the structure and the checksum"),
    Letter('z', "", "store the right checksum"),
    Letter('b', "", "store any bytes, encoded"),
    Letter('r', "RELEASE", "number the first delta RELEASE.1"),
    Letter('y', "[COMMENT]", "the first delta's comment"),
    Letter('m', "MRS", "with flag v, its modification requests"),
    Letter('t', "[FILE]", "take the description from FILE, or remove it"),
    Letter('f', "FLAG", "set a flag: a letter, then any value"),
    Letter('d', "FLAG", "delete a flag"),
    Letter('a', "USER", "let a user or group number edit; !USER denies"),
    Letter('e', "USER", "take an entry off that list"),
    kTraditionalOption,
};
// All but -i, -n, -h and -z.
constexpr auto kCreateOptions = std::span(kAdminOptions).subspan<4>();

}  // namespace

constexpr Command kAdmin = {
    "admin",
    {"[OPTION]... s.FILE...", "Make histories, or change their settings.", kAdminOptions},
    RunAdmin};
constexpr Command kCreate = {
    "create",
    {"[OPTION]... FILE...", "Start a history, keep FILE as ,FILE and get it.", kCreateOptions},
    RunCreate};
constexpr Command kEnter = {
    "enter",
    {"[OPTION]... FILE...", "Start a history, and keep FILE as ,FILE.", kCreateOptions},
    RunEnter};

}  // namespace pwb::sccs
