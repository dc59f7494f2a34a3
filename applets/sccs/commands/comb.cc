// comb writes a script. That runs `comb --rebuild`, rather than a get and a delta for each version,
// so that SIDs, dates, authors and comments survive, and the file is replaced in one safe step.
#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/command.h"
#include "applets/sccs/history/body_reader.h"
#include "applets/sccs/history/selection.h"
#include "applets/sccs/history/thinning.h"
#include "applets/sccs/store/p_file.h"
#include "core/text/escape.h"

namespace pwb::sccs {
namespace {

constexpr int kRebuild = kFirstLongOption;

// The roots, the forks, the leaves, and the version that a plain get gives.
std::vector<bool> ChooseLandmarks(const History& history) {
  std::vector<size_t> children(history.deltas.size());
  for (const Delta& delta : history.deltas) {
    if (!delta.removed && delta.parent != 0) ++children[history.IndexOf(delta.parent)];
  }
  std::vector<bool> kept;
  for (const Delta& delta : history.deltas)
    kept.push_back(delta.parent == 0 || children[history.IndexOf(delta)] != 1);
  kept[history.IndexOf(Resolve(history, DefaultRequest(history)))] = true;
  return kept;
}

std::vector<bool> ChooseKept(const History& history, const CommandLine& line) {
  if (!line.Has('c') && !line.Has('p')) return ChooseLandmarks(history);
  std::vector<bool> kept(history.deltas.size());
  for (const Serial serial : ResolveList(history, Join(line.All('c'), ",")))
    kept[history.IndexOf(serial)] = true;
  if (const auto oldest = line.Last('p')) {
    const size_t first = history.IndexOf(Resolve(history, Sid::Parse(*oldest)));
    std::fill(kept.begin() + static_cast<std::ptrdiff_t>(first), kept.end(), true);
  }
  if (std::ranges::count(kept, true) == 0) Fail(Fault::kUsage, "-c names no delta");
  return kept;
}

void Rebuild(const Session& session, const CommandLine& line, const FileNames& names) {
  LockedFile file(session, names);
  const History& history = file->history();
  if (line.Last(kRebuild) != Concat(history.deltas.back().serial)) Fail(Fault::kHistoryGrew);
  if (const PFile p_file(names); !p_file.edits().empty())
    Fail(Fault::kBeingEdited, p_file.edits().front().ToString());
  const ThinnedHistory thinned = Thin(file->archive(), ChooseKept(history, line));
  file->Stage(FormatHeader(thinned.history), {thinned.body}).Commit();
}

// The words that start this command as the user started it.
std::string OwnCommand(const Invocation& invocation) {
  std::string words = QuoteForShell(invocation.program);
  if (invocation.is_subcommand) Append(words, ' ', invocation.name);
  return invocation.name == kComb.name ? words : words + " comb";
}

std::string RebuildingScript(const Session& session, const CommandLine& line, const SFile& file) {
  const History& history = file.history();
  std::string script =
      Concat("# Keeps up to ", std::ranges::count(ChooseKept(history, line), true), " of ",
             history.deltas.size(), " deltas.\n", OwnCommand(session.invocation()),
             " --rebuild=", history.deltas.back().serial);
  for (const Argument& argument : line.arguments) {
    if (argument.id == 'c' || argument.id == 'p')
      Append(script, " -", static_cast<char>(argument.id), ' ', QuoteForShell(argument.value));
  }
  return Concat(script, " -- ", QuoteForShell(file.names().s_file()), " || status=1\n");
}

std::string ReportingScript(const CommandLine& line, const SFile& file) {
  const ThinnedHistory thinned = Thin(file.archive(), ChooseKept(file.history(), line));
  const int64_t before = std::ssize(file.archive().header) + std::ssize(file.archive().body);
  const int64_t after = std::ssize(FormatHeader(thinned.history)) + std::ssize(thinned.body);
  const std::string report = Concat(file.names().s_file(), '\t', 100 * (before - after) / before,
                                    "%\t", before - after, " bytes saved");
  return Concat("printf '%s\\n' ", QuoteForShell(report), '\n');
}

int RunComb(Session& session, const CommandLine& line) {
  if (line.Has(kRebuild))
    return session.ForEachFile(line,
                               [&](const FileNames& names) { Rebuild(session, line, names); });
  std::string script;
  session.ForEachFile(line, [&](const FileNames& names) {
    const SFile file(names);
    session.CheckForReading(file);
    CheckBody(file.archive());
    if (file.history().format == Format::kV6) file.RequireOwnFormat();
    script += line.Has('s') ? ReportingScript(line, file) : RebuildingScript(session, line, file);
  });
  if (!script.empty()) session.out().Print("#!/bin/sh\nstatus=0\n", script, "exit $status\n");
  return session.status();
}

constexpr Option kCombOptions[] = {
    Letter('p', "SID", "keep this delta and all newer ones"),
    Letter('c', "LIST", "keep these deltas"),
    Letter('s', "", "make the script only report the saving"),
    Letter('o', "", ""),
    {kRebuild, '\0', "rebuild", "SERIAL", "do it now, if SERIAL is still the newest"},
    kTraditionalOption,
};

}  // namespace

constexpr Command kComb = {
    "comb",
    {"[OPTION]... s.FILE...", "Write a script that leaves a history with fewer deltas.",
     kCombOptions},
    RunComb};

}  // namespace pwb::sccs
