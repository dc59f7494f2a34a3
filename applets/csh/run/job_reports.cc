#include "applets/csh/run/job_reports.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/numbers.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/state/localized.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

// The fields of `time` for the average sizes, swaps, signals and messages.
constexpr std::string_view kUncountedByLinux = "XDKWkrs";

std::string DescribeStop(Shell& shell, const Job& stopped) {
  const Variables& variables = shell.state.variables;
  if (!variables.IsSet("listjobs"))
    return Concat(Localized(shell.settings, variables, stopped.DescribeState()), '\n');
  const bool is_long = variables.FirstOf("listjobs") == "long";
  std::string listing;
  for (const Job* job : shell.jobs.Listed())
    listing += FormatJob(shell, *job, is_long ? JobDetail::kWithPids : JobDetail::kBrief);
  return listing;
}

void TellOfSignal(Shell& shell, Job& job) {
  const int signal = job.Signal();
  if (job.state() == JobState::kStopped) {
    shell.jobs.Enlist(job);
    shell.io.WriteError('\n' + DescribeStop(shell, job));
  } else if (signal != SIGINT && signal != SIGPIPE) {
    shell.io.WriteError(Concat(job.DescribeState(), '\n'));
  }
  // The terminal sent its ^C to the job alone.
  if (signal == SIGINT && shell.jobs.has_job_control()) throw Interrupt{};
}

std::string FormatSeconds(int64_t microseconds, int decimals) {
  const std::string fraction = Padded(microseconds % kMicrosecondsPerSecond, 6, '0');
  return Concat(microseconds / kMicrosecondsPerSecond, '.', fraction.substr(0, decimals));
}

std::string FormatElapsed(int64_t microseconds, bool precise) {
  return Concat(FormatDuration(microseconds / kMicrosecondsPerSecond),
                precise ? '.' + Padded(microseconds / 10'000 % 100, 2, '0') : "");
}

std::string FormatUsageField(char letter, const Usage& start, const Usage& end, bool precise) {
  const int64_t user = end.user_microseconds - start.user_microseconds;
  const int64_t system = end.system_microseconds - start.system_microseconds;
  const int64_t elapsed = (end.when - start.when) / std::chrono::microseconds(1);
  const int64_t per_mille = (user + system) * 1000 / std::max<int64_t>(elapsed, 1);
  switch (letter) {
    case 'U': return FormatSeconds(user, precise ? 3 : 1);
    case 'S': return FormatSeconds(system, precise ? 3 : 1);
    case 'E': return FormatElapsed(elapsed, precise);
    case 'P': return Concat(per_mille / 10, precise ? Concat('.', per_mille % 10) : "", '%');
    case 'I': return Concat(end.blocks_in - start.blocks_in);
    case 'O': return Concat(end.blocks_out - start.blocks_out);
    case 'F': return Concat(end.major_faults - start.major_faults);
    case 'M': return Concat(end.peak_kilobytes);
    case 'R': return Concat(end.minor_faults - start.minor_faults);
    case 'w': return Concat(end.waits - start.waits);
    case 'c': return Concat(end.preemptions - start.preemptions);
    default: return Contains(kUncountedByLinux, letter) ? "0" : Concat(letter);
  }
}

}  // namespace

std::string FormatJob(const Shell& shell, const Job& job, JobDetail detail) {
  constexpr size_t kStateWidth = 29;
  std::string line =
      Concat('[', job.number, job.number < 10 ? "]  " : "] ", shell.jobs.MarkerOf(job), ' ');
  for (const Process& process : job.processes) {
    if (detail == JobDetail::kWithPids && process.pid != 0)
      Append(line, Padded(process.pid, 7, ' '), ' ');
  }
  std::string state(Localized(shell.settings, shell.state.variables, job.DescribeState()));
  state.append(kStateWidth - std::min(kStateWidth, CountChars(state)), ' ');
  return Concat(line, state, ' ', WithoutProtection(job.text), '\n');
}

std::string ListJobs(Shell& shell, JobDetail detail) {
  shell.jobs.Poll();
  std::string listing;
  for (Job* job : shell.jobs.Listed()) {
    listing += FormatJob(shell, *job, detail);
    job->has_news = false;
    shell.jobs.Release(*job);
  }
  return listing;
}

std::string TakeJobNews(Shell& shell, News which) {
  shell.jobs.Poll();
  const bool wants_all = which == News::kAll || shell.state.variables.IsSet("notify");
  std::string news;
  for (Job* job : shell.jobs.Listed()) {
    if (!job->has_news || !(wants_all || job->notify)) continue;
    if (!shell.self.is_subshell) news += FormatJob(shell, *job);
    job->has_news = false;
    shell.jobs.Release(*job);
  }
  return news;
}

void AwaitJob(Shell& shell, Job& job) {
  shell.jobs.WaitFor(job);
  const int status = job.Status(shell.state.switches.anyerror.is_set());
  shell.state.SetStatus(status);
  if (job.Signal() != 0) {
    TellOfSignal(shell, job);
  } else if (status != 0 && job.placement == Placement::kForeground &&
             shell.state.variables.IsSet("printexitvalue")) {
    shell.io.Write(Concat("Exit ", status, '\n'));
  }
}

void ShareInterrupt(const Shell& shell, const Job& job) {
  if (job.Signal() != SIGINT || shell.self.is_subshell || SignalIsIgnored(SIGINT)) return;
  if (shell.settings.interactive) throw Interrupt{};
  for (const Frame* frame = shell.frame; frame != nullptr; frame = frame->outer) {
    if (!frame->interrupt_label.empty()) throw Interrupt{};
  }
  throw Abandon{};  // As in tcsh, it ends a sourced file but not the script that sourced that.
}

std::string FormatUsageSince(const Shell& shell, const Usage& start) {
  const bool precise = !shell.settings.traditional;
  std::string_view format = precise ? "%Uu %Ss %E %P\t%X+%Dk %I+%Oio %Fpf+%Ww" : "%Uu %Ss %E %P";
  if (const auto setting = shell.state.variables.WordsOf("time"); setting.size() > 1)
    format = setting[1];
  const Usage end = Usage::Now();
  std::string report;
  for (size_t i = 0; i < format.size(); ++i) {
    if (format[i] == '%' && i + 1 < format.size()) {
      report += FormatUsageField(format[++i], start, end, precise);
    } else {
      report += format[i];
    }
  }
  return report + '\n';
}

std::string FormatUsageIfLong(const Shell& shell, const Usage& start) {
  const Usage end = Usage::Now();
  const int64_t used = end.user_microseconds + end.system_microseconds - start.user_microseconds -
                       start.system_microseconds;
  const int64_t threshold = ParseInteger(shell.state.variables.FirstOf("time")).value_or(0);
  return used / kMicrosecondsPerSecond >= threshold ? FormatUsageSince(shell, start) : "";
}

}  // namespace pwb::csh
