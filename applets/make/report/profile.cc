#include "applets/make/report/profile.h"

#include <algorithm>
#include <chrono>
#include <cstdlib>

#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/stack.h"
#include "core/text/escape.h"

namespace pwb::make {
namespace {

// Tells a sub-make which job it is part of.
constexpr const char* kJobVariable = "MAKE_PROFILE_JOB";

// The fields of a job's record in the spool.
enum TimedJobField : size_t {
  kIdField,
  kParentField,
  kTargetField,
  kFolderField,
  kCommandsField,
  kStartField,
  kDurationField,
  kCriticalField,
  kTimedJobFields
};

std::string InSeconds(int64_t microseconds) {
  const int64_t milliseconds = microseconds / 1000;
  return Concat(milliseconds / 1000, '.', Concat(1000 + milliseconds % 1000).substr(1), " s");
}

}  // namespace

int64_t Profiler::Microseconds() const {
  return std::chrono::duration_cast<std::chrono::microseconds>(clock_.Steady()).count();
}

Profiler::Node& Profiler::NodeOf(const Target& target) {
  const auto [position, is_new] = positions_.try_emplace(&target, nodes_.size());
  return is_new ? nodes_.emplace_back(Node{&target}) : nodes_[position->second];
}

void Profiler::OnCommand(const Target& target, std::string_view command) {
  std::string& commands = NodeOf(target).job.commands;
  Append(commands, commands.empty() ? "" : "\n", command);
}

void Profiler::OnJobStarted(const Target& target, Environment& environment) {
  TimedJob& job = NodeOf(target).job;
  job.id = Concat(OwnProcessId(), '.', ++jobs_started_);
  job.start = Microseconds();
  environment.Set(kJobVariable, job.id);
}

void Profiler::OnJobEnded(const Target& target) {
  TimedJob& job = NodeOf(target).job;
  job.duration = Microseconds() - job.start;
}

int64_t Profiler::ChainDuration(const Target& target, const Standings& standings) {
  std::optional<Chain>& known = NodeOf(target).chain;
  if (known) return known->duration;
  known = Chain{};  // Ends any cycle.
  CheckStack("prerequisites");
  Chain chain;
  const auto consider = [&](const Target& before) {
    if (const int64_t duration = ChainDuration(before, standings); duration > chain.duration)
      chain = {duration, &before};
  };
  if (const Target* const maker = standings[target].made_with) consider(*maker);
  for (const Prerequisite& prerequisite : target.prerequisites) {
    if (prerequisite.active()) consider(*prerequisite.target);
  }
  Node& node = NodeOf(target);
  chain.duration += node.job.duration;
  node.chain = chain;
  return chain.duration;
}

void Profiler::MoveToSpool(Spool& spool, const Standings& standings) {
  Chain longest;
  for (const Node& node : std::vector(nodes_)) {  // A copy, since the walk adds more.
    const Target& target = *node.target;
    if (const int64_t duration = ChainDuration(target, standings); duration > longest.duration)
      longest = {duration, &target};
  }
  for (const Target* target = longest.previous; target != nullptr;) {
    Node& node = NodeOf(*target);
    node.job.on_critical_path = true;
    target = node.chain.value_or(Chain{}).previous;
  }
  const char* const parent = std::getenv(kJobVariable);
  const std::string directory = CurrentDirectory();
  for (const auto& [target, job, chain] : nodes_) {
    if (job.id.empty()) continue;
    spool.Add({job.id, parent != nullptr ? parent : "", std::string(target->name), directory,
               job.commands, Concat(job.start), Concat(job.duration),
               job.on_critical_path ? "1" : ""});
  }
  nodes_.clear();
  positions_.clear();
}

Profile::Profile(std::span<const Spool::Record> records) {
  for (const Spool::Record& field : records) {
    if (field.size() != kTimedJobFields) continue;
    jobs_.push_back({field[kIdField], field[kParentField], field[kTargetField], field[kFolderField],
                     field[kCommandsField], ParseInteger(field[kStartField]).value_or(0),
                     ParseInteger(field[kDurationField]).value_or(0),
                     !field[kCriticalField].empty()});
  }
  SortCompactly(jobs_, {}, &TimedJob::start);
  // A sub-make's own critical path is part of the whole only if the job that ran it is.
  const char* const outer = std::getenv(kJobVariable);
  StringMap<size_t> depths = {{outer != nullptr ? outer : "", 0}};
  for (TimedJob& job : jobs_) {
    const auto parent = depths.find(job.parent);
    job.on_critical_path &= parent != depths.end();
    if (!job.on_critical_path) continue;
    job.depth = parent->second;
    depths[job.id] = job.depth + 1;
  }
}

std::string Profile::TraceJson() const {
  std::string json = R"({"displayTimeUnit": "ms", "traceEvents": [)";
  std::vector<int64_t> lanes;  // When each row of the picture is free again.
  for (const TimedJob& job : jobs_) {
    const size_t lane =
        std::ranges::find_if(lanes, [&](int64_t end) { return end <= job.start; }) - lanes.begin();
    lanes.resize(std::max(lanes.size(), lane + 1));
    lanes[lane] = job.start + job.duration;
    Append(json, &job == jobs_.data() ? "\n" : ",\n", R"(  {"name": )", QuoteForJson(job.target),
           R"(, "cat": ")", job.on_critical_path ? "critical" : "job", R"(", "ph": "X", "ts": )",
           job.start - jobs_[0].start, R"(, "dur": )", job.duration, R"(, "pid": 1, "tid": )",
           lane + 1, R"(, "args": {"directory": )", QuoteForJson(job.directory),
           R"(, "commands": )", QuoteForJson(job.commands), "}}");
  }
  return json + "\n]}\n";
}

std::string Profile::DescribeCriticalPath() const {
  constexpr size_t kTimeWidth = 12;
  std::string lines;
  int64_t total = 0;
  int64_t end = 0;
  for (const TimedJob& job : jobs_) {
    end = std::max(end, job.start + job.duration - jobs_[0].start);
    if (!job.on_critical_path) continue;
    if (job.depth == 0) total += job.duration;
    const std::string time = InSeconds(job.duration);
    Append(lines, '\n', std::string(kTimeWidth - std::min(kTimeWidth, time.size()), ' '), time,
           std::string(2 + 2 * job.depth, ' '), job.target);
  }
  return Concat("critical path: ", InSeconds(total), " of ", InSeconds(end), " (", jobs_.size(),
                jobs_.size() == 1 ? " job)" : " jobs)", lines);
}

}  // namespace pwb::make
