#include "applets/sccs/commands/retrieval.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/keywords.h"

namespace pwb::sccs {
namespace {

const Delta& FindTip(const History& history, const VersionRequest& request, const Sid& sid) {
  if (!request.serial) return request.newest ? ResolveNewest(history, sid) : Resolve(history, sid);
  const Delta* const delta = history.FindSerial(*request.serial);
  if (delta == nullptr || delta->removed) Fail(Fault::kNoSuchSid);
  return *delta;
}

std::string_view SummaryMarks(Verdict verdict) {
  switch (verdict) {
    case Verdict::kAncestor: return "   ";
    case Verdict::kIncluded: return "  I";
    case Verdict::kExcluded: return "**X";
    case Verdict::kIgnored: return "*  ";
    case Verdict::kCutOff: return "**C";
    case Verdict::kUnrelated: break;
  }
  return "** ";
}

}  // namespace

VersionRequest VersionRequest::FromOptions(const CommandLine& line) {
  VersionRequest request{.newest = line.Has('t'),
                         .included = Join(line.All('i'), ","),
                         .excluded = Join(line.All('x'), ",")};
  if (const auto sid = line.Last('r')) request.sid = Sid::Parse(*sid);
  if (const auto cutoff = line.Last('c')) request.cutoff = Date::ParseCutoff(*cutoff);
  if (const auto serial = line.Last('a')) {
    request.serial = ParseNumber(*serial);
    if (!request.serial) Fail(Fault::kUsage, Concat("bad serial number `", *serial, '\''));
  }
  return request;
}

Retrieval::Retrieval(const SFile& file, const VersionRequest& request)
    : file_(file),
      requested_sid_(request.sid.empty() ? DefaultRequest(file.history()) : request.sid),
      delta_(&FindTip(file.history(), request, requested_sid_)),
      adjustments_{ResolveList(file.history(), request.included),
                   ResolveList(file.history(), request.excluded), request.cutoff},
      version_(SelectVersion(file.history(), *delta_, adjustments_)),
      runs_(Extract(file.archive(), version_)) {
  // The text goes by the name of the last ancestor that the cutoff leaves.
  const History& history = file.history();
  while (version_[history.IndexOf(*delta_)] == Verdict::kCutOff && delta_->parent != 0)
    delta_ = history.FindSerial(delta_->parent);
}

Retrieval::Retrieval(const SFile& file, const Delta& delta)
    : file_(file),
      requested_sid_(delta.sid),
      delta_(&delta),
      version_(SelectVersion(file.history(), delta)),
      runs_(Extract(file.archive(), version_)) {}

void Retrieval::WriteText(const TextStyle& style, Writer& out) const {
  const History& history = file_.history();
  if (history.encoded()) return out.Write(Unexpanded());
  KeywordExpander keywords(file_, *delta_, NewestApplied(history, version_, *delta_),
                           style.what_string);
  GatheringWriter gathered(out);
  const auto write = [&](std::string_view lines) {
    if (style.expand_keywords) {
      keywords.Write(lines, gathered);
    } else {
      gathered.Refer(lines);
    }
  };
  for (const Run& run : runs_) {
    std::string prefix;
    if (style.show_module) Append(prefix, file_.module(), '\t');
    if (style.show_sid) Append(prefix, history.deltas[run.inserter].sid.ToString(), '\t');
    if (prefix.empty()) {
      write(run.text);
      continue;
    }
    for (const std::string_view line : SplitLines(run.text)) {
      gathered.Copy(prefix);
      write(line);
    }
  }
  gathered.Finish();
}

std::string Retrieval::Summary() const {
  std::string text;
  for (size_t index = version_.size(); index-- > 0;) {
    const Delta& delta = file_.history().deltas[index];
    if (delta.removed) continue;
    Append(text, SummaryMarks(version_[index]), ' ', delta.sid.ToString(), '\t', delta.date.Shown(),
           ' ', delta.user, '\n', PrefixLines("\t", delta.mrs + delta.comment), '\n');
  }
  return text;
}

}  // namespace pwb::sccs
