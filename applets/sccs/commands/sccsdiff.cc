// sccsdiff compares two versions; the front end's diffs compares a working file with its base.

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/commands/diff_format.h"
#include "applets/sccs/commands/retrieval.h"
#include "applets/sccs/store/p_file.h"
#include "applets/sccs/store/permission.h"
#include "applets/sccs/store/user_files.h"
#include "core/base/cause.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"

namespace pwb::sccs {
namespace {

// `line` has diff's own letters: -u, -c, -U, -C, -b, -w and -i.
DiffStyle ParseDiffStyle(const CommandLine& line) {
  DiffStyle style{.ignore_case = line.Has('i')};
  if (line.Has('b')) style.blanks = DiffStyle::Blanks::kIgnoreAmount;
  if (line.Has('w')) style.blanks = DiffStyle::Blanks::kIgnore;
  if (line.Has('u') || line.Has('U')) style.form = DiffStyle::Form::kUnified;
  if (line.Has('c') || line.Has('C')) style.form = DiffStyle::Form::kContext;
  for (const Argument& argument : line.arguments) {
    if ((argument.id != 'U' && argument.id != 'C') || !argument.has_value) continue;
    const std::optional<uint32_t> lines = ParseNumber(argument.value);
    if (!lines) Fail(Fault::kUsage, Concat("bad number of lines `", argument.value, '\''));
    style.context = *lines;
  }
  return style;
}

std::string Banner(const FileNames& names) {
  return Concat("\n------- ", names.g_file(), " -------\n");
}

LabelledText Label(const FileNames& names, const Retrieval& version) {
  return {Concat(names.g_file(), '\t', version.delta().sid.ToString()), version.Unexpanded()};
}

// Pages as pr(1) makes them by default.
void WritePages(std::string_view text, std::string_view title, Writer& out) {
  constexpr size_t kWidth = 72;
  constexpr size_t kTextLines = 56;
  const Date now = Date::Now();
  const std::string date = Concat(now.year, '-', ZeroPadded(now.month, 2), '-',
                                  ZeroPadded(now.day, 2), ' ', now.Time().substr(0, 5));
  for (size_t number = 1; !text.empty(); ++number) {
    const std::string page = Concat("Page ", number);
    const size_t gaps = kWidth - std::min(kWidth - 2, date.size() + title.size() + page.size());
    out.Print("\n\n", date, std::string(gaps / 2, ' '), title, std::string(gaps - gaps / 2, ' '),
              page, "\n\n\n");
    for (size_t line = 0; line < kTextLines; ++line) out.Print(TakeThrough(text, '\n'), '\n');
    out.Write("\n\n\n\n\n");
  }
}

void WriteThroughPr(std::string_view text, std::string_view title,
                    const std::vector<std::string>& options, Writer& out) {
  const AsRealUser as_user;
  const std::optional<std::string> path = FindProgram("pr");
  if (!path) throw Error::System("pr", Cause::Missing());
  const Fd input = CreateAnonymousFile();
  WriteAll(input.get(), text, "the input of pr");
  TrySeekTo(input.get(), 0);
  pwb::Command pr{.path = *path,
                  .argv = {"pr", "-h", std::string(title)},
                  .redirections = {{kStandardInput, input.get()}}};
  pr.argv.insert(pr.argv.end(), options.begin(), options.end());
  out.Flush();
  if (!pwb::Run(pr).ok()) Fail(Fault::kSystem, "pr failed");
}

void CompareVersions(const Session& session, const CommandLine& line, const FileNames& names) {
  const SFile file(names);
  session.CheckForReading(file);
  const std::vector<std::string> sids = line.All('r');
  const auto text_of = [&](std::string_view sid) {
    return Label(names, Retrieval(file, Resolve(file.history(), Sid::Parse(sid))));
  };
  const std::string diff = FormatDiff(text_of(sids[0]), text_of(sids[1]), ParseDiffStyle(line));
  const std::string title = Concat(names.s_file(), ": ", sids[0], " vs. ", sids[1]);
  if (diff.empty()) {
    session.out().Write("No differences.\n");
  } else if (session.traditional()) {
    WriteThroughPr(diff, title, line.All(kPrOption), session.out());
  } else if (line.Has('p')) {
    WritePages(diff, title, session.out());
  } else {
    session.out().Print(Banner(names), diff);
  }
}

int RunSccsdiff(Session& session, const CommandLine& line) {
  if (line.All('r').size() != 2) Fail(Fault::kUsage, "-r must name two versions");
  if (!line.Has(kOperand)) Fail(Fault::kNoFile);
  for (const std::string& path : line.All(kOperand))
    session.Attempt(path, [&] { CompareVersions(session, line, FileNames(path)); });
  return session.status();
}

// What the user's edit started from, or else anybody's; none if no edit is open.
std::optional<VersionRequest> BaseOfEdit(const FileNames& names) {
  const PFile p_file(names);
  if (p_file.edits().empty()) return std::nullopt;
  const auto own = std::ranges::find(p_file.edits(), CurrentUser(), &Edit::user);
  const Edit& edit = own == p_file.edits().end() ? p_file.edits().front() : *own;
  return VersionRequest{.sid = edit.base, .included = edit.included, .excluded = edit.excluded};
}

int RunDiffs(Session& session, const CommandLine& line) {
  constexpr std::string_view kStyleLetters = "CUbuw";
  constexpr std::string_view kVersionLetters = "cirtx";
  const DiffStyle style = ParseDiffStyle(KeepOptions(line, kStyleLetters));
  const VersionRequest asked = VersionRequest::FromOptions(line);
  const bool chooses_version = HasAnyOf(line, kVersionLetters);
  const std::vector<std::string> operands = line.All(kOperand);
  return session.ForEachFile(line, [&](const FileNames& names) {
    const std::optional<VersionRequest> base = BaseOfEdit(names);
    if (!base && std::ranges::count(operands, names.s_file()) == 0) return;  // Found in a folder.
    const SFile file(names);
    session.CheckForReading(file);
    const Retrieval version(file, base && !chooses_version ? *base : asked);
    session.out().Print(
        Banner(names),
        FormatDiff(Label(names, version), {names.g_file(), ReadUserFile(names.g_file())}, style));
  });
}

constexpr Option kSccsdiffOptions[] = {
    Letter('r', "SID", "a version; give two"),
    Letter('u', "", "unified form"),
    Letter('U', "LINES", "the same, with this much context"),
    Letter('c', "", "context form"),
    Letter('C', "LINES", "the same, with this much context"),
    Letter('b', "", "ignore changes in the amount of white space"),
    Letter('w', "", "ignore all white space"),
    Letter('i', "", "ignore case"),
    Letter('p', "", "print in pages"),
    kTraditionalOption,
};

constexpr Option kDiffsOptions[] = {
    Letter('u', "", "unified form"),
    Letter('U', "LINES", "the same, with this much context"),
    Letter('C', "", "context form"),
    Letter('b', "", "ignore changes in the amount of white space"),
    Letter('w', "", "ignore all white space"),
    Letter('r', "SID", "compare with this version"),
    Letter('c', "CUTOFF", "as for get"),
    Letter('i', "LIST", "as for get"),
    Letter('x', "LIST", "as for get"),
    Letter('t', "", "as for get"),
    kTraditionalOption,
};

}  // namespace

constexpr Command kSccsdiff = {
    "sccsdiff",
    {"-rSID -rSID [OPTION]... s.FILE...", "Compare two versions.", kSccsdiffOptions},
    RunSccsdiff};
constexpr Command kDiffs = {
    "diffs",
    {"[OPTION]... FILE...", "Show what an edit has changed so far.", kDiffsOptions},
    RunDiffs};

}  // namespace pwb::sccs
