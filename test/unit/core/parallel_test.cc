#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <functional>
#include <random>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/atomic_file.h"
#include "core/os/path.h"
#include "core/os/processors.h"
#include "core/os/spawn.h"
#include "core/os/temporary.h"
#include "core/parallel/split.h"
#include "test/unit/catch.h"

namespace pwb::parallel {
namespace {

// Puts each line's number before it, as `cat -n` does.
class Numbering final : public Work {
 public:
  explicit Numbering(std::string_view text) : input_(CreateAnonymousFile(), "input") {
    WriteAll(input_.fd(), text, "input");
    input_.SeekTo(0);
    size_ = text.size();
  }

  Outcome Split(int workers, size_t chunk_size) {
    const Plan plan{.rest = {0, size_}, .workers = workers, .forced_chunk_size = chunk_size};
    return SplitAmongWorkers(input_, plan, {.are_numbered = true}, *this);
  }

  std::string Finish() {
    auto number = static_cast<size_t>(std::ranges::count(output_, '\n'));
    while (const auto line = input_.ReadLine()) output_ += Concat(++number, " ", *line);
    return output_;
  }

  bool Prepare(const Chunk& chunk, Writer& result) override {
    uint64_t number = chunk.records_before;
    while (const auto line = input_.ReadLine()) {
      if (!in_worker(*line, result)) return false;
      result.Print(++number, " ", *line);
    }
    return true;
  }

  bool Apply(Text result) override {
    if (!in_parent(result)) return false;
    output_ += result;
    return true;
  }

  Reader& input() { return input_; }
  const std::string& output() const { return output_; }

  std::function<bool(std::string_view, Writer&)> in_worker = [](auto, auto&) { return true; };
  std::function<bool(std::string_view)> in_parent = [](auto) { return true; };

 private:
  Reader input_;
  size_t size_;
  std::string output_;
};

constexpr std::string_view kFiveLines = "a\nb\nc\nd\ne\n";

std::optional<int> QuotaIn(const std::vector<std::pair<std::string, std::string>>& files) {
  const TemporaryDirectory root("test");
  for (const auto& [name, text] : files) {
    const std::string path = JoinPath(root.path(), name);
    MakeDirectories(std::string(DirName(path)));
    ReplaceFile(path, text);
  }
  return ProcessorQuota(root.path());
}

}  // namespace

TEST_CASE("split work gives what one core does, and leaves the last record") {
  std::mt19937 random(21);
  for (int round = 0; round < 40; ++round) {
    std::string text;
    for (auto lines = 10 + random() % 200; lines > 0; --lines)
      text += std::string(random() % 8 == 0 ? random() % 6000 : random() % 5, 'x') + "\n";
    text += std::string(200, 'y') + (round % 2 == 0 ? "\n" : "");
    Numbering split(text);
    const Outcome outcome = split.Split(2 + round % 4, 1 + random() % 8);
    CHECK(outcome.end == Outcome::End::kFinished);
    CHECK(outcome.chunks_applied > 0);
    CHECK(split.output().find('y') == std::string::npos);
    REQUIRE(split.Finish() == Numbering(text).Finish());
  }
}

TEST_CASE("after a decline the reader goes on from the chunk that was declined") {
  Numbering work(kFiveLines);
  SECTION("by a worker") {
    work.in_worker = [](std::string_view line, Writer&) { return line != "c\n"; };
  }
  SECTION("by a worker's exception") {
    work.in_worker = [](std::string_view line, Writer&) {
      if (line == "c\n") throw Jump();
      return true;
    };
  }
  SECTION("by too large a result") {
    work.in_worker = [](std::string_view line, Writer& result) {
      if (line == "c\n") result.Write(std::string(kLargestResult, ' '));
      return true;
    };
  }
  SECTION("by the parent") {
    work.in_parent = [](std::string_view result) { return result != "3 c\n"; };
  }
  CHECK(work.Split(2, 1).end == Outcome::End::kDeclined);
  CHECK(work.output() == "1 a\n2 b\n");
  CHECK(work.Finish() == "1 a\n2 b\n3 c\n4 d\n5 e\n");
}

TEST_CASE("the death of a worker is an error") {
  Numbering work(kFiveLines);
  work.in_worker = [](std::string_view line, Writer&) {
    return line != "b\n" || raise(SIGKILL) == 0;
  };
  CHECK_THROWS_WITH(work.Split(2, 1), "a worker was killed by signal 9");
}

TEST_CASE("a failure of the parent stops workers that are still busy") {
  Numbering work(kFiveLines);
  work.in_worker = [](std::string_view line, Writer&) { return line == "a\n" || pause() == 0; };
  work.in_parent = [](std::string_view) -> bool { throw Error("disk full"); };
  CHECK_THROWS_WITH(work.Split(3, 1), "disk full");
  CHECK_THROWS_AS(PollChildren(), Error);  // There are none.
}

TEST_CASE("only a large regular file is split, from the first byte not consumed") {
  const Pipe pipe = MakePipe();
  CHECK(PlanSplit(Reader(pipe.read_end.get(), "pipe"), 4).obstacle ==
        "the input is not a regular file");
  CHECK(PlanSplit(Numbering(kFiveLines).input(), 4).obstacle == "the input is too small");

  constexpr size_t kSize = size_t{13} << 20;
  Numbering large("a\n" + std::string(kSize, 'b'));
  large.input().ReadLine();
  const Plan plan = PlanSplit(large.input(), 8);
  CHECK(plan.workers == 3);
  CHECK(plan.rest.offset == 2);
  CHECK(plan.rest.size == kSize);
  CHECK(PlanSplit(large.input(), 1).obstacle == "one job was asked for");

  setenv("MAKEFLAGS", " -j8 --jobserver-auth=fifo:/tmp/f", 1);
  CHECK(PlanSplit(large.input(), std::nullopt).obstacle ==
        "make's jobserver shares out the processors");
  CHECK(PlanSplit(large.input(), 2).workers == 2);
  unsetenv("MAKEFLAGS");
}

TEST_CASE("the tightest quota of the control groups counts, in whole processors") {
  const std::string groups = "proc/self/cgroup";
  CHECK(QuotaIn({}) == std::nullopt);
  CHECK(QuotaIn({{groups, "0::/a\n"}, {"sys/fs/cgroup/a/cpu.max", "max 100000\n"}}) ==
        std::nullopt);
  CHECK(QuotaIn({{groups, "0::/a/b:c\n"},
                 {"sys/fs/cgroup/a/cpu.max", "350000 100000\n"},
                 {"sys/fs/cgroup/a/b:c/cpu.max", "800000 100000\n"}}) == 3);
  CHECK(QuotaIn({{groups, "0::/\n"}, {"sys/fs/cgroup/cpu.max", "20000 100000\n"}}) == 1);
  CHECK(QuotaIn({{groups, "5:cpuset:/x\n4:cpu,cpuacct:/docker/x\n"},
                 {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "200000\n"},
                 {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n"}}) == 2);
}

TEST_CASE("writers that share a budget stay near it, and lose nothing") {
  WriteBudget budget{.bytes = 100'000};
  const Fd file = CreateAnonymousFile();
  {
    std::vector<std::unique_ptr<Writer>> writers;
    for (int i = 0; i < 10; ++i)
      writers.emplace_back(std::make_unique<Writer>(file.get(), "file"))->DrawOn(budget);
    for (size_t i = 0; i < 2000; ++i) writers[i % 10]->Write(std::string(i % 7 * 1000, 'x'));
    CHECK(budget.used >= budget.bytes);
    CHECK(budget.used < 2 * budget.bytes);
  }
  CHECK(budget.used == 0);
  CHECK(StatusOf(file.get(), "file").st_size == 5'995'000);
}

}  // namespace pwb::parallel
