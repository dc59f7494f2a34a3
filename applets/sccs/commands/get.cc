#include "applets/sccs/commands/get.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/keywords.h"
#include "applets/sccs/store/modes.h"
#include "applets/sccs/store/p_file.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/user_files.h"
#include "core/os/atomic_file.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/signals.h"

namespace pwb::sccs {
namespace {

using Destination = GetOptions::Destination;

// Refuses, before the user starts work, an edit whose delta could not be written and read back.
void RequireStorable(const History& history, const Sid& base, const Sid& next) {
  constexpr uint32_t kMostNullDeltas = 9999;
  const bool skips_too_many =
      history.Has(Flag::kNullDeltas) && next.release > base.release + kMostNullDeltas;
  if (skips_too_many || !Sid::TryParse(next.ToString()) ||
      !ParseNumber(Concat(history.NextSerial() + kMostNullDeltas)))
    Fail(Fault::kBadSid, next.ToString());
}

// Gets one file. Everything is checked, and written under another name, before anything is kept.
class Getter {
 public:
  Getter(const Session& session, const FileNames& names, const GetOptions& options)
      : session_(session), options_(options), file_(names), style_(options.style) {
    session.CheckForReading(file_);
    style_.expand_keywords &= !options.edit;
  }

  void Run() {
    const Retrieval retrieval(file_, options_.request);
    if (options_.text == Destination::kFile) RequireNoChanges(GFileName());
    if (options_.summary == Destination::kFile) RequireNoChanges(file_.names().l_file());
    if (options_.edit) OpenEdit(retrieval);
    if (options_.text != Destination::kNowhere && style_.expand_keywords)
      CheckKeywords(session_, file_.history(), retrieval.runs());
    WarnOfInterference(retrieval);
    WriteOutputs(retrieval);
    Commit();
    if (!options_.silent) WriteReport(retrieval);
  }

 private:
  std::string GFileName() const {
    return options_.g_file ? std::string(*options_.g_file) : file_.names().g_file();
  }

  static void RequireNoChanges(const std::string& path) {
    if (IsWritableFile(path)) Fail(Fault::kWritableExists, path);
  }

  void OpenEdit(const Retrieval& retrieval) {
    const History& history = file_.history();
    const Sid& base = retrieval.delta().sid;
    const std::string user = CurrentUser();
    file_.RequireOwnFormat();
    RequireEditPermission(history, user, base.release);
    p_file_.emplace(file_.names());
    std::vector<Sid> promised;
    for (const Edit& edit : p_file_->edits()) {
      if (edit.base == base && !history.Has(Flag::kJointEdits))
        Fail(Fault::kBeingEdited, edit.ToString());
      promised.push_back(edit.next);
    }
    next_ = NextSid(history, promised, base, retrieval.requested_sid(),
                    options_.branch && history.Has(Flag::kBranches));
    if (options_.next_sid && history.FindSid(*options_.next_sid) == nullptr &&
        std::ranges::count(promised, *options_.next_sid) == 0)
      next_ = *options_.next_sid;
    RequireStorable(history, base, next_);
    p_file_->StageWith(
        {base, next_, user, Date::Now(), options_.request.included, options_.request.excluded});
    if (options_.silent) return;
    for (const Edit& edit : p_file_->edits())
      session_.WriteToStderr(
          Concat("WARNING: ", Describe(Fault::kOtherEdit, edit.ToString()), '\n'));
  }

  void WarnOfInterference(const Retrieval& retrieval) const {
    const Adjustments& adjustments = retrieval.adjustments();
    if (adjustments.included.empty() && adjustments.excluded.empty()) return;
    for (const auto [first, last] :
         FindInterference(file_.archive(), retrieval.version(), adjustments)) {
      const std::string place =
          first == last ? Concat("line ", first) : Concat("lines ", first, '-', last);
      session_.Warn(file_.names().s_file(), Describe(Fault::kInterference, place));
    }
  }

  static Writer& Create(std::optional<AtomicFile>& file, const std::string& path, mode_t mode) {
    return file
        .emplace(path, ReplaceOptions{.mode = mode, .starts_afresh = true, .links = Links::kKeep})
        .out();
  }

  void WriteOutputs(const Retrieval& retrieval) {
    as_user_.emplace();
    if (options_.summary == Destination::kStandardOutput) session_.out().Write(retrieval.Summary());
    if (options_.summary == Destination::kFile)
      Create(l_file_, file_.names().l_file(), kReadOnlyMode).Write(retrieval.Summary());
    if (options_.text == Destination::kStandardOutput) retrieval.WriteText(style_, session_.out());
    if (options_.text == Destination::kFile) {
      const mode_t mode = (style_.expand_keywords ? kReadOnlyMode : kWritableMode) |
                          (file_.executable() ? kExecuteBits : 0);
      retrieval.WriteText(style_, Create(g_file_, GFileName(), mode));
    }
  }

  void Commit() {
    if (UsesStandardOutput()) session_.out().Flush();
    if (l_file_) l_file_->Finish();
    if (g_file_) g_file_->Finish();
    const BlockSignals all_or_nothing;
    if (l_file_) l_file_->Commit();
    if (g_file_) g_file_->Commit();
    as_user_.reset();
    if (p_file_) p_file_->Commit();
  }

  bool UsesStandardOutput() const {
    return options_.text == Destination::kStandardOutput ||
           options_.summary == Destination::kStandardOutput;
  }

  std::string ListSids(std::string_view title, const std::vector<Serial>& newest_first) const {
    std::string text(newest_first.empty() ? "" : title);
    for (size_t i = newest_first.size(); i-- > 0;)
      Append(text, file_.history().FindSerial(newest_first[i])->sid.ToString(), '\n');
    return text;
  }

  void WriteReport(const Retrieval& retrieval) const {
    std::string report = Concat(session_.Heading(file_.names()),
                                ListSids("Included:\n", retrieval.adjustments().included),
                                ListSids("Excluded:\n", retrieval.adjustments().excluded),
                                retrieval.delta().sid.ToString(), '\n');
    if (options_.edit) Append(report, "new delta ", next_.ToString(), '\n');
    if (options_.text != Destination::kNowhere)
      Append(report, CountLines(retrieval.runs()), " lines\n");
    if (UsesStandardOutput()) {
      session_.WriteToStderr(report);
    } else {
      session_.out().Write(report);
    }
  }

  const Session& session_;
  const GetOptions& options_;
  SFile file_;
  TextStyle style_;
  Sid next_;
  std::optional<PFile> p_file_;
  // Its place in this order lets each unfinished file be removed with the rights that made it.
  std::optional<AsRealUser> as_user_;
  std::optional<AtomicFile> g_file_;
  std::optional<AtomicFile> l_file_;
};

Destination SummaryDestination(const CommandLine& line) {
  const std::optional<std::string_view> value = line.Last('l');
  if (line.Has('L') || value == "p") return Destination::kStandardOutput;
  if (value && !value->empty()) Fail(Fault::kUsage, "only p may follow -l");
  return value ? Destination::kFile : Destination::kNowhere;
}

int GetEach(Session& session, const CommandLine& line, const GetOptions& options) {
  if (session.traditional() && options.edit && (line.Has('m') || line.Has('n')))
    Fail(Fault::kUsage, "-e cannot go with -m or -n");
  if (options.g_file && line.All(kOperand).size() > 1) Fail(Fault::kUsage, "-G takes one s-file");
  // It could be one that was opened with the borrowed rights.
  const int descriptor = DescriptorNamed(options.g_file.value_or("")).value_or(kStandardOutput);
  if (descriptor > kStandardError && HasBorrowedRights())
    Fail(Fault::kUsage, "under a set-user-id interface, -G cannot name a descriptor");
  return session.ForEachFile(line, [&](const FileNames& names) { Get(session, names, options); });
}

int RunGet(Session& session, const CommandLine& line) {
  return GetEach(session, line, GetOptions::FromOptions(line));
}

int RunEdit(Session& session, const CommandLine& line) {
  GetOptions options = GetOptions::FromOptions(line);
  options.edit = true;
  return GetEach(session, line, options);
}

constexpr Option kGetOptions[] = {
    Letter('r', "SID", "get this version"),
    Letter('a', "SERIAL", "get the delta with this serial number"),
    Letter('t', "", "get the release's newest delta, even on a branch"),
    Letter('c', "CUTOFF", "leave out deltas after YY[MM[DD[HH[MM[SS]]]]]"),
    Letter('i', "LIST", "include these deltas"),
    Letter('x', "LIST", "exclude these deltas"),
    Letter('e', "", "open an edit, for delta to record"),
    Letter('b', "", "with -e and flag b, start a branch"),
    Letter('k', "", "leave ID keywords as they are"),
    Letter('w', "TEXT", "expand %W% to TEXT"),
    Letter('m', "", "put the SID that inserted it before each line"),
    Letter('n', "", "put the module's name before each line"),
    Letter('p', "", "write the text to standard output"),
    Letter('G', "FILE", "write the text to FILE"),
    Letter('g', "", "write no text"),
    Letter('l', "[p]", "list the deltas in l.NAME; with p, as -L"),
    Letter('L', "", "list the deltas on standard output"),
    Letter('s', "", "print no report"),
    kTraditionalOption,
};

}  // namespace

GetOptions GetOptions::FromOptions(const CommandLine& line) {
  const Destination text = line.Has('p') ? Destination::kStandardOutput : Destination::kFile;
  return {.request = VersionRequest::FromOptions(line),
          .style = {.expand_keywords = !line.Has('k'),
                    .show_sid = line.Has('m'),
                    .show_module = line.Has('n'),
                    .what_string = line.Last('w')},
          .text = line.Has('g') ? Destination::kNowhere : text,
          .summary = SummaryDestination(line),
          .g_file = line.Last('G'),
          .silent = line.Has('s'),
          .edit = line.Has('e'),
          .branch = line.Has('b')};
}

void Get(const Session& session, const FileNames& names, const GetOptions& options) {
  if (!options.edit) return Getter(session, names, options).Run();
  const Lock lock = session.TakeLock(names);
  Getter(session, names, options).Run();
}

constexpr Command kGet = {
    "get", {"[OPTION]... s.FILE...", "Retrieve a version.", kGetOptions}, RunGet};
constexpr Command kEdit = {
    "edit",
    {"[OPTION]... FILE...", "Retrieve a version for editing: get -e.", kGetOptions},
    RunEdit};

}  // namespace pwb::sccs
