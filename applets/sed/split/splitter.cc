#include "applets/sed/split/splitter.h"

#include "applets/sed/split/independence.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/status.h"
#include "core/parallel/split.h"

namespace pwb::sed {
namespace {

class ChunkEditor final : public parallel::Work {
 public:
  ChunkEditor(Executor& executor, Input& input, Output& out, char line_end)
      : executor_(executor), input_(input), out_(out), line_end_(line_end) {}

  // The only Writer that a worker reaches is that of its result.

  bool Prepare(const parallel::Chunk& /*chunk*/, Writer& result) override {
    Output chunk_out(result, line_end_);
    input_.BeginChunk();
    executor_.Begin(input_, chunk_out);
    executor_.EditFile();
    return !executor_.exit_status();
  }

  bool Apply(Text result) override {
    out_.Write(result);
    out_.writer().Flush();  // As before each read on one core, so that a rare line is seen at once.
    return true;
  }

 private:
  Executor& executor_;
  Input& input_;
  Output& out_;
  char line_end_;
};

}  // namespace

void Splitter::EditAhead(Input& input, Output& out) {
  const Reader& file = input.reader();
  const parallel::Plan plan = parallel::PlanSplit(file, settings_.jobs);
  if (!plan.splits() && !settings_.explains_jobs) return;
  // What is said of the script holds for every input, so it comes first.
  std::string_view obstacle = FindObstacle(file, out);
  if (obstacle.empty()) obstacle = plan.obstacle;
  if (!obstacle.empty()) return Explain(file, Concat("one core, since ", obstacle));
  Split(input, out, plan);
}

std::string_view Splitter::FindObstacle(const Reader& file, Output& out) {
  if (!dependence_) dependence_ = FindDependence(script_);
  if (!dependence_->empty()) return *dependence_;
  if (settings_.debug) return "--debug shows each step";
  if (settings_.unbuffered) return "-u forbids reading ahead";
  // Even a command that writes no byte may supply that line end, and no result would show it.
  if (out.owes_line_end()) return "the output so far lacks its last line end";
  if (AreOneFile(file.fd(), out.writer().fd())) return "the input is also the output";
  return "";
}

void Splitter::Split(Input& input, Output& out, const parallel::Plan& plan) {
  ChunkEditor editor(executor_, input, out, settings_.line_end);
  parallel::Outcome outcome{};
  try {
    outcome = SplitAmongWorkers(input.reader(), plan, {.separator = settings_.line_end}, editor);
  } catch (const Error& error) {
    throw error.WithStatus(kFailedOutputStatus);  // A worker's death too cuts the output short.
  }
  Explain(input.reader(), parallel::Describe(outcome, plan));
}

void Splitter::Explain(const Reader& file, std::string_view what) {
  if (settings_.explains_jobs)
    diagnostics_.Write(FormatDiagnostic("sed", {.file = file.name()}, what));
}

}  // namespace pwb::sed
