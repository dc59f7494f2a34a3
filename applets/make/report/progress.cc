#include "applets/make/report/progress.h"

#include <algorithm>

#include "applets/make/journal/lines.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/forked_copy.h"
#include "core/os/identity.h"
#include "core/os/spawn.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

// Open for reading too, so that a write can raise no SIGPIPE.
Fd JoinPainter(const std::string& path) {
  Fd fifo = TryOpen(path, O_RDWR | O_NONBLOCK);
  const std::optional<FileStatus> status = fifo ? TryStatus(fifo.get()) : std::nullopt;
  return status && S_ISFIFO(status->st_mode) ? std::move(fifo) : Fd();
}

}  // namespace

void Progress::Start(Settings& settings) {
  if (!settings.progress || settings.pretence.any()) return;
  state_ = {.process = OwnProcessId()};
  if (!settings.progress_fifo.empty()) {
    to_painter_ = JoinPainter(settings.progress_fifo);
    return;
  }
  console_.Flush();
  painter_ = Painter::TryStart();
  if (painter_ == nullptr) return;
  settings.progress_fifo = painter_->fifo();
  to_painter_ = painter_->TakeBulletinWriter();
}

void Progress::Stop() {
  if (!is_shown()) return;
  state_.is_last = true;
  Send();
  foreseen_.clear();
  to_painter_ = Fd();
  console_.Flush();
  painter_ = nullptr;
}

// Each job is its duration, a blank, and its target's name with a NUL.
void Progress::Expect(const std::function<std::vector<ForeseenJob>()>& foresee) {
  Pipe pipe = MakePipe();
  const std::optional<pid_t> copy = TryStartCopy([&] {
    to_painter_ = Fd();
    pipe.read_end = Fd();
    std::string text;
    for (const ForeseenJob& job : foresee())
      Append(text, job.milliseconds ? Concat(*job.milliseconds) : "", ' ', job.target, '\0');
    TryWriteAll(pipe.write_end.get(), text);
  });
  if (!copy) return;
  pipe.write_end = Fd();
  const std::string text = ReadAll(pipe.read_end.get(), "pipe");
  TryWait(*copy);
  for (std::string_view rest = text; !rest.empty();) AddForeseen(TakeField(rest, '\0'));
  Send();
}

void Progress::AddForeseen(std::string_view line) {
  const std::optional<int64_t> duration = ParseInteger(TakeField(line, ' '));
  foreseen_[line].push_back(duration.value_or(0));
  ++state_.known;
  if (duration) state_.work_ahead = state_.work_ahead.value_or(0) + *duration;
}

int64_t Progress::TakeForeseen(std::vector<int64_t>& durations) {
  const int64_t duration = durations.front();
  durations.erase(durations.begin());
  --state_.known;
  if (state_.work_ahead) *state_.work_ahead -= duration;
  return duration;
}

void Progress::OnJobStarted(const Target& target) {
  if (!is_shown()) return;
  std::vector<int64_t>& durations = foreseen_[target.name];
  const int64_t duration = durations.empty() ? 0 : TakeForeseen(durations);
  const int64_t now = clock_.Steady() / std::chrono::milliseconds(1);
  ++state_.known;
  state_.running.push_back(
      {std::string(target.name), target.recipe->CountRecursiveLines() > 0, now + duration});
  running_.push_back(&target);
  Send();
}

void Progress::OnJobEnded(const Target& target) {
  if (!is_shown()) return;
  const auto job = std::ranges::find(running_, &target);
  PWB_CHECK(job != running_.end());
  state_.running.erase(state_.running.begin() + (job - running_.begin()));
  running_.erase(job);
  ++state_.done;
  Send();
}

// A `::` rule is done before the other rules of its target are.
void Progress::OnTargetDone(const Target& target) {
  if (!is_shown() || target.owner != nullptr) return;
  const auto needless = foreseen_.find(target.name);
  if (needless == foreseen_.end() || needless->second.empty()) return;
  while (!needless->second.empty()) TakeForeseen(needless->second);
  Send();
}

// If the pipe is full, the next bulletin will do.
void Progress::Send() {
  const std::string line = state_.Spell();
  const std::string_view whole = line;
  TryWriteGathered(to_painter_.get(), {&whole, 1});
}

}  // namespace pwb::make
