// delta, and the front end's delget and deledit, which follow it with a get.
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/commentary.h"
#include "applets/sccs/commands/diff_format.h"
#include "applets/sccs/commands/get.h"
#include "applets/sccs/commands/keywords.h"
#include "applets/sccs/history/change.h"
#include "applets/sccs/history/encoding.h"
#include "applets/sccs/store/p_file.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/user_files.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/signals.h"

namespace pwb::sccs {
namespace {

// The options of delget and deledit, by the half that takes them.
constexpr std::string_view kLettersForDelta = "gmprsy";
constexpr std::string_view kLettersForGet = "bceiklsx";
constexpr std::string_view kLettersForAnotherText = "cgix";

// With flag n, each release that `delta` skips gets an empty delta, so that it can have branches.
void AddNullDeltas(History& history, uint32_t base_release, Delta& delta) {
  if (!history.Has(Flag::kNullDeltas)) return;
  for (uint32_t release = base_release + 1; release < delta.sid.release; ++release) {
    const Sid sid{release, 1};
    if (history.FindSid(sid) != nullptr) continue;
    history.deltas.push_back({.sid = sid,
                              .serial = history.NextSerial(),
                              .parent = delta.parent,
                              .date = delta.date,
                              .user = delta.user,
                              .comment = "AUTO NULL DELTA\n"});
    delta.parent = history.deltas.back().serial;
  }
}

class DeltaMaker {
 public:
  DeltaMaker(const Session& session, const CommandLine& line)
      : session_(session), line_(line), commentary_(session, line), user_(CurrentUser()) {
    if (const auto sid = line.Last('r')) wanted_ = Sid::ParseComplete(*sid);
  }

  // Closes the user's edit, and returns the SID that it made.
  Sid Make(const FileNames& names) {
    LockedFile file(session_, names);
    History& history = file->history();
    PFile p_file(names);
    const Edit& edit = p_file.Find(user_, wanted_);
    if (history.FindSid(edit.next) != nullptr) Fail(Fault::kDeltaExists, edit.next.ToString());
    RequireEditPermission(history, user_, edit.base.release);

    const Retrieval base(*file,
                         {.sid = edit.base, .included = edit.included, .excluded = edit.excluded});
    // The user may go on saving the file while we ask, so it is read only afterwards. Reading it
    // before as well spares them the questions if it is missing or unfit.
    if (commentary_.WillAsk(history)) RequireStorable(ReadUserFile(names.g_file()), history);
    Delta delta = DescribeDelta(*file, edit, base);
    const std::string saved = ReadUserFile(names.g_file());
    const std::string text = AsBodyText(saved, names, history);
    Report(Concat(session_.Heading(names), edit.next.ToString(), '\n'));
    Change change(base.runs(), SplitLines(text));
    delta.counts = change.counts();
    AddNullDeltas(history, edit.base.release, delta);
    const Serial serial = history.NextSerial();
    delta.serial = serial;
    history.deltas.push_back(std::move(delta));

    // In this order, a kill between two steps leaves the work in the s-file, the g-file or both.
    StagedFile s_file = file->Stage(change.WeaveInto(file->archive().body, serial));
    p_file.StageWithout(edit);
    const std::string differences = line_.Has('p') ? FormatChange(change) : "";
    {
      const BlockSignals all_or_nothing;
      s_file.Commit();
      p_file.Commit();
      if (!line_.Has('n')) RemoveIfUnchanged(names, saved);
    }
    session_.out().Write(differences);
    const auto [inserted, deleted, unchanged] = change.counts();
    Report(Concat(inserted, " inserted\n", deleted, " deleted\n", unchanged, " unchanged\n"));
    return edit.next;
  }

 private:
  static void RequireStorable(std::string_view text, const History& history) {
    if (history.encoded()) return;
    if (const auto reason = FindUnstorable(text)) Fail(Fault::kNotText, *reason);
  }

  // The g-file's bytes as the lines that the body is to hold.
  std::string AsBodyText(const std::string& text, const FileNames& names,
                         const History& history) const {
    if (history.encoded()) return Encode(text);
    RequireStorable(text, history);
    CheckKeywords(session_, history, {{text, 0}});
    if (!text.empty() && !text.ends_with('\n'))
      session_.Warn(names.s_file(), Describe(Fault::kNewlineAdded));
    return WithFinalNewline(text);
  }

  // Syncing the s-file takes long enough for an editor to save once more.
  void RemoveIfUnchanged(const FileNames& names, std::string_view recorded) const {
    const AsRealUser as_user;
    const Fd file = OpenIfInReach(names.g_file());
    if (file && ReadAll(file.get(), names.g_file()) != recorded)
      return session_.Warn(names.s_file(), Describe(Fault::kChangedMeanwhile, names.g_file()));
    RemoveFile(names.g_file());
  }

  // All but its serial and its counts.
  Delta DescribeDelta(const SFile& file, const Edit& edit, const Retrieval& base) {
    const History& history = file.history();
    std::vector<Serial> ignored = ResolveList(history, Join(line_.All('g'), ","));
    const std::vector<std::string> mrs = commentary_.Mrs(history);
    if (history.Has(Flag::kValidateMrs) && mrs.empty() && !commentary_.mrs_were_given())
      Fail(Fault::kMrsRequired);
    const std::string& comment = commentary_.Comment();
    ValidateMrs(session_, history, file.names(), mrs);
    return {.sid = edit.next,
            .parent = base.delta().serial,
            .date = Date::Now(),
            .user = user_,
            .included = base.adjustments().included,
            .excluded = base.adjustments().excluded,
            .ignored = std::move(ignored),
            .mrs = JoinMrs(mrs),
            .comment = comment};
  }

  void Report(std::string_view text) const {
    if (!line_.Has('s')) session_.out().Write(text);
  }

  static std::string FormatChange(const Change& change) {
    return FormatNormalDiff(change.old_lines(), change.new_lines(), change.hunks());
  }

  const Session& session_;
  const CommandLine& line_;
  Commentary commentary_;
  std::string user_;
  std::optional<Sid> wanted_;
};

int RunDelta(Session& session, const CommandLine& line) {
  DeltaMaker maker(session, line);
  return session.ForEachFile(line, [&](const FileNames& names) { maker.Make(names); });
}

// Makes all the deltas, and then gets each that was made, whatever branch it is on.
int MakeThenGet(Session& session, const CommandLine& line, GetOptions options) {
  CommandLine for_delta = KeepOptions(line, kLettersForDelta);
  if (options.text == GetOptions::Destination::kNowhere)
    for_delta.arguments.push_back({'n', "", false});
  DeltaMaker maker(session, for_delta);
  std::vector<std::pair<FileNames, Sid>> made;
  session.ForEachFile(line,
                      [&](const FileNames& names) { made.emplace_back(names, maker.Make(names)); });
  for (const auto& file : made) {
    options.request.sid = file.second;
    session.Attempt(file.first.s_file(), [&] { Get(session, file.first, options); });
  }
  return session.status();
}

GetOptions GetHalfOf(const CommandLine& line) {
  return GetOptions::FromOptions(KeepOptions(line, kLettersForGet));
}

int RunDelget(Session& session, const CommandLine& line) {
  return MakeThenGet(session, line, GetHalfOf(line));
}

int RunDeledit(Session& session, const CommandLine& line) {
  GetOptions options = GetHalfOf(line);
  options.edit = true;
  // The file stays as it is, perhaps under an editor, unless an option asks for another text.
  if (!HasAnyOf(line, kLettersForAnotherText)) options.text = GetOptions::Destination::kNowhere;
  return MakeThenGet(session, line, options);
}

constexpr Option kDeltaThenGetOptions[] = {
    Letter('n', "", "keep the edited file"),
    Letter('r', "SID", "close the edit that makes, or starts from, SID"),
    Letter('y', "[COMMENT]", "say why (default: read standard input)"),
    Letter('m', "MRS", "with flag v, the modification requests"),
    Letter('g', "LIST", "ignore these deltas from this one on"),
    Letter('p', "", "print the differences"),
    Letter('s', "", "print no report"),
    kTraditionalOption,
    Letter('e', "", "then open another edit"),
    Letter('b', "", "as for get"),
    Letter('c', "CUTOFF", "as for get"),
    Letter('i', "LIST", "as for get"),
    Letter('x', "LIST", "as for get"),
    Letter('k', "", "as for get"),
    Letter('l', "[p]", "as for get"),
};
// delta takes those through --traditional, and the other two all but -n.
constexpr auto kDeltaOptions = std::span(kDeltaThenGetOptions).first<8>();
constexpr auto kDelgetOptions = std::span(kDeltaThenGetOptions).subspan<1>();

}  // namespace

constexpr Command kDelta = {
    "delta",
    {"[OPTION]... s.FILE...", "Record an edit as a new version.", kDeltaOptions},
    RunDelta};
constexpr Command kDelget = {
    "delget",
    {"[OPTION]... FILE...", "Record an edit, and get the result.", kDelgetOptions},
    RunDelget};
constexpr Command kDeledit = {
    "deledit",
    {"[OPTION]... FILE...", "Record an edit, and open the next.", kDelgetOptions},
    RunDeledit};

}  // namespace pwb::sccs
