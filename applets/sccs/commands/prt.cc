// The BSD and Solaris report on a history. Scripts parse it, so its spacing is theirs.
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/flags.h"
#include "applets/sccs/history/body_reader.h"

namespace pwb::sccs {
namespace {

class Reporter {
 public:
  Reporter(const Session& session, const CommandLine& line)
      : session_(session),
        line_(line),
        out_(session.out()),
        one_line_each_(line.Has('y') || line.Has('c') || line.Has('r')) {
    if (const auto sid = line.Last('y'); sid && !sid->empty()) stop_at_ = Sid::Parse(*sid);
    if (const auto date = line.Last('c')) not_before_ = Date::ParseCutoff(*date);
    if (const auto date = line.Last('r')) not_after_ = Date::ParseCutoff(*date);
    if (not_before_ && not_after_) Fail(Fault::kUsage, "-c cannot go with -r");
  }

  void Print(const FileNames& names) const {
    const SFile file(names);
    session_.CheckForReading(file);
    const History& history = file.history();
    if (!one_line_each_) out_.Print('\n', names.s_file(), ":\n");
    const bool other_parts = line_.Has('u') || line_.Has('f') || line_.Has('t') || line_.Has('b');
    if (Wants('d') || !other_parts) PrintDeltas(file);
    if (one_line_each_) out_.Put('\n');
    if (Wants('u'))
      PrintPart(" Users allowed to make deltas -- ", Join(history.users, "\n"), "everyone");
    if (Wants('f')) PrintPart("Flags --", ListFlags(history), "none");
    if (Wants('t')) PrintPart("Description --", history.description, "none");
    if (line_.Has('b')) PrintBody(file.archive().body);
    CheckBody(file.archive());
  }

 private:
  bool Wants(char letter) const { return line_.Has(letter) || line_.Has('e'); }

  void PrintDeltas(const SFile& file) const {
    const std::vector<Delta>& deltas = file.history().deltas;
    for (size_t index = deltas.size(); index-- > 0;) {
      const Delta& delta = deltas[index];
      if (delta.removed && !line_.Has('a')) continue;
      if (delta.sid == stop_at_ || (not_before_ && delta.date < *not_before_)) return;
      if (not_after_ && delta.date > *not_after_) continue;
      PrintDelta(file.names(), delta);
      if (line_.Last('y') == "") return;
    }
  }

  void PrintDelta(const FileNames& names, const Delta& delta) const {
    std::string text =
        Concat(delta.type(), ' ', delta.sid.ToString(), '\t', delta.date.Shown(), ' ', delta.user,
               '\t', delta.serial, ' ', delta.parent, '\t', FormatCounts(delta.counts), '\n');
    if (!line_.Has('s')) {
      if (Wants('i')) {
        text += PrefixLines("Included:\t", Join(delta.included, " "));
        text += PrefixLines("Excluded:\t", Join(delta.excluded, " "));
        text += PrefixLines("Ignored:\t", Join(delta.ignored, " "));
      }
      Append(text, PrefixLines("MRs:\t", delta.mrs), delta.comment);
    }
    if (one_line_each_) {
      text.pop_back();
      std::ranges::replace(text, '\n', ' ');
      text.insert(0, names.s_file() + ":\t");
    }
    out_.Print('\n', text);
  }

  static std::string ListFlags(const History& history) {
    std::string text;
    for (const auto& [flag, value] : history.flags) {
      if (flag == Flag::kEncoded && history.encoded()) text += "encoded\n";
      if (flag == Flag::kExpandOnly) Append(text, "\t  ", value, '\n');
      const std::string_view title =
          flag == Flag::kKeywordsRequired ? "id_keywd err/warn" : FlagTitle(flag);
      if (!title.empty()) Append(text, title, '\t', value, '\n');
    }
    return text;
  }

  void PrintPart(std::string_view title, std::string_view lines, std::string_view if_empty) const {
    out_.Print('\n', title, '\n', PrefixLines("\t", lines.empty() ? if_empty : lines));
  }

  void PrintBody(std::string_view body) const {
    out_.Put('\n');
    while (!body.empty()) {
      const bool control = body[0] == kControl;
      out_.Print(control ? "*** " : "\t", TakeThrough(body, '\n').substr(control ? 1 : 0), '\n');
    }
  }

  const Session& session_;
  const CommandLine& line_;
  Writer& out_;
  bool one_line_each_;
  Sid stop_at_;
  std::optional<Date> not_before_;
  std::optional<Date> not_after_;
};

int RunPrt(Session& session, const CommandLine& line) {
  const Reporter reporter(session, line);
  return session.ForEachFile(line, [&](const FileNames& names) { reporter.Print(names); });
}

constexpr Option kPrtOptions[] = {
    Letter('d', "", "the deltas (the default)"),
    Letter('a', "", "with the removed ones"),
    Letter('i', "", "with their included, excluded and ignored serials"),
    Letter('s', "", "only the first line of each"),
    Letter('y', "[SID]", "on one line each, down to SID; or only the newest"),
    Letter('c', "CUTOFF", "on one line each, those since CUTOFF"),
    Letter('r', "CUTOFF", "on one line each, those up to CUTOFF"),
    Letter('u', "", "the users"),
    Letter('f', "", "the flags"),
    Letter('t', "", "the description"),
    Letter('b', "", "the body"),
    Letter('e', "", "the same as -d -i -u -f -t"),
    kTraditionalOption,
};

}  // namespace

constexpr Command kPrt = {
    "prt", {"[OPTION]... FILE...", "Print a history in the BSD form.", kPrtOptions}, RunPrt};

}  // namespace pwb::sccs
