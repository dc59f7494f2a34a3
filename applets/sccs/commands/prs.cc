// prs, and the front end's print, which adds the text.
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/data_spec.h"
#include "applets/sccs/commands/get.h"
#include "applets/sccs/history/body_reader.h"
#include "core/os/fd.h"

namespace pwb::sccs {
namespace {

constexpr std::string_view kDefaultSpec = ":Dt:\t:DL:\nMRs:\n:MR:COMMENTS:\n:C:";

class HistoryPrinter {
 public:
  explicit HistoryPrinter(const CommandLine& line)
      : spec_(line.Last('d')),
        with_removed_(line.Has('a')),
        earlier_(line.Has('e')),
        later_(line.Has('l')) {
    if (const auto sid = line.Last('r'); sid && !sid->empty()) sid_ = Sid::Parse(*sid);
    if (const auto cutoff = line.Last('c')) cutoff_ = Date::ParseCutoff(*cutoff);
    if (cutoff_ && !sid_.empty()) Fail(Fault::kUsage, "-c cannot go with -r");
    if (cutoff_ && !earlier_ && !later_) Fail(Fault::kUsage, "-c needs -e or -l");
    if (!spec_ && !line.Has('r') && !later_) earlier_ = true;
  }

  void Print(const Session& session, const FileNames& names) const {
    const SFile file(names);
    session.CheckForReading(file);
    const std::vector<Delta>& deltas = file.history().deltas;
    const Delta* const pivot = FindPivot(file.history());
    if (!spec_) session.out().Print(names.s_file(), ":\n\n");
    for (size_t index = deltas.size(); index-- > 0;) {
      if (!Selects(deltas[index], pivot)) continue;
      WriteDataSpec(spec_.value_or(kDefaultSpec), file, deltas[index], session.out());
      session.out().Put('\n');
    }
    CheckBody(file.archive());  // Last, so that a damaged file still gives up its header.
  }

 private:
  // The delta that -r names, or the newest.
  const Delta* FindPivot(const History& history) const {
    const bool exact = sid_.empty() || sid_.complete();
    if (!exact) return &Resolve(history, sid_);
    if (const Delta* const live = history.FindSid(sid_)) return live;
    for (size_t index = history.deltas.size(); index-- > 0;) {
      const Delta& delta = history.deltas[index];
      if ((with_removed_ || !delta.removed) && delta.sid.StartsWith(sid_)) return &delta;
    }
    if (!sid_.empty()) FailAsAbsent(sid_);
    return nullptr;
  }

  bool Selects(const Delta& delta, const Delta* pivot) const {
    if (delta.removed && !with_removed_) return false;
    const std::strong_ordering order = cutoff_ ? delta.date <=> *cutoff_ : &delta <=> pivot;
    return std::is_eq(order) || (std::is_lt(order) ? earlier_ : later_);
  }

  std::optional<std::string_view> spec_;
  bool with_removed_;
  bool earlier_;
  bool later_;
  Sid sid_;
  std::optional<Date> cutoff_;
};

int RunPrs(Session& session, const CommandLine& line) {
  const HistoryPrinter printer(line);
  return session.ForEachFile(line, [&](const FileNames& names) { printer.Print(session, names); });
}

int RunPrint(Session& session, const CommandLine& line) {
  const HistoryPrinter printer(CommandLine{});
  const GetOptions options{.request = VersionRequest::FromOptions(line),
                           .style = {.show_sid = true},
                           .text = GetOptions::Destination::kStandardOutput,
                           .silent = true};
  return session.ForEachFile(line, [&](const FileNames& names) {
    printer.Print(session, names);
    Get(session, names, options);
  });
}

constexpr Option kPrsOptions[] = {
    Letter('d', "SPEC", "print SPEC, with its data keywords, for each delta"),
    Letter('r', "[SID]", "print this delta, or the newest"),
    Letter('e', "", "and those made earlier"),
    Letter('l', "", "and those made later"),
    Letter('c', "CUTOFF", "make -e and -l start from YY[MM[DD[HH[MM[SS]]]]]"),
    Letter('a', "", "print removed deltas too"),
    kTraditionalOption,
};

constexpr Option kPrintOptions[] = {Letter('r', "SID", "print this version"), kTraditionalOption};

}  // namespace

constexpr Command kPrs = {
    "prs", {"[OPTION]... s.FILE...", "Print a history.", kPrsOptions}, RunPrs};
constexpr Command kPrint = {
    "print",
    {"[OPTION]... FILE...", "Print a history, and the text with each line's SID.", kPrintOptions},
    RunPrint};

}  // namespace pwb::sccs
