// The journal, where a test needs a clock or an order of events that it can choose.
#include "applets/make/journal/journal.h"

#include <chrono>
#include <string>
#include <vector>

#include "applets/make/base/lexical.h"
#include "applets/make/journal/blake2b.h"
#include "applets/make/journal/compaction.h"
#include "applets/make/journal/dependency_files.h"
#include "applets/make/journal/xxh64.h"
#include "test/unit/applets/make/fake_make.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

TEST_CASE("the hashes are those that b2sum -l 128 and xxhsum -H1 print") {
  struct Known {
    size_t size;
    std::string_view blake2b;
    uint64_t xxh64;
  };
  constexpr Known kKnown[] = {
      {0, "cae66941d9efbd404e4d88758ea67670", 0xef46db3751d8e999},
      {3, "5a71f812e6870c9e179e6e05319c7352", 0xb6e6c910c2fd373a},
      {7, "7c877a8ab1d52f9a346bd6e0b86c5751", 0x34084d91a233a751},
      {31, "7502775c3437759c8310850f54bbe5a6", 0x6ab1c40e29f50073},
      {32, "e75c836a15057fc33666b97d70bfc3aa", 0x5a0756fbe9ecd3d1},
      {127, "5a96e21a15efd7c51d93b68bfe95a55d", 0x04578f06749945c0},
      {128, "0241220ec4468f3ce18893c4ee9a7b63", 0xa02c056d433506eb},
      {129, "623dcc1639ca5dd29aa2cec088c76bb9", 0xca2169cd91d894d5},
      {256, "336a8f6e7345e6c5be7ab34a58f2df4e", 0xc040e88310010359},
      {1000, "c45f6ca23e0f417eb456ef04611c5b8b", 0x40d033b73cbda587},
  };
  for (const Known& known : kKnown) {
    std::string bytes;
    for (size_t i = 0; i < known.size; ++i) bytes += static_cast<char>((i * 7 + 1) % 251);
    CHECK(Xxh64(bytes) == known.xxh64);
    for (const size_t piece : {1, 100, 128, 1000}) {
      Blake2b hash;
      for (size_t at = 0; at < bytes.size(); at += piece) hash.Add(bytes.substr(at, piece));
      CHECK(hash.Finish() == known.blake2b);
    }
  }
}

// A command takes a second for each `.` in it.
void TimeByDots(FakeMake& make) {
  make.launcher.before_end = [&make](const std::string& command) {
    make.clock.elapsed += std::chrono::seconds(std::ranges::count(command, '.'));
  };
}

TEST_CASE("the longest chain starts first, though its first job is the shortest") {
  FakeMake make(
      "all: a b c tail\n"
      "a: ; @a..\n"
      "b: ; @b...\n"
      "c: ; @c....\n"
      "tail: head ; @tail.....\n"
      "head: ; @head.\n");
  TimeByDots(make);
  const auto order = [&make](std::string_view arguments) {
    make.launcher.started.clear();
    make.files.Write(".make-journal", make.files.Read("timed").value_or(""));
    CHECK(make.Run(arguments) == 0);
    return make.started();
  };
  const std::string as_written = "a.., b..., c...., head., tail.....";
  CHECK(order("--journal -j2") == as_written);
  CHECK(order("--journal") == as_written);
  make.files.Write("timed", make.files.Read(".make-journal").value_or(""));
  CHECK(order("--journal -j2") == "head., c...., tail....., b..., a..");
  CHECK(make.launcher.most_at_once == 2);
  CHECK(order("--journal") == as_written);
  CHECK(order("-j2") == as_written);
}

TEST_CASE("durations change neither .WAIT nor the variables that a prerequisite inherits") {
  FakeMake make(
      "all: short long .WAIT last\n"
      "short: V = short\n"
      "long: V = long\n"
      "short: shared ; @short.\n"
      "long: shared ; @long..\n"
      "shared: ; @$V\n"
      "last: ; @last.....\n");
  TimeByDots(make);
  CHECK(make.Run("--journal") == 0);
  make.launcher.started.clear();
  CHECK(make.Run("--journal -j3") == 0);
  CHECK(make.started() == "short, long.., short., last.....");
}

TEST_CASE("a failure starts none of the queued jobs, unless -k is given") {
  FakeMake make("all: a b c\na b c: ; @$@; need calm\n", "calm");
  CHECK(make.Run("--journal") == 0);
  make.files.Remove("calm");
  make.launcher.started.clear();
  CHECK(make.Run("--journal -j2") == 2);
  CHECK(make.launcher.started.size() == 2);
  CHECK(make.Run("--journal -j2 -k") == 2);
  CHECK(make.launcher.started.size() == 5);
}

TEST_CASE("a file is read again only when its stamp has changed") {
  FakeMake make("out: a b ; @join $@ $^\n");
  make.files.Write("a", "1");
  make.files.Write("b", "2");
  const auto read_by_run = [&make] {
    make.files.read.clear();
    CHECK(make.Run("--checksum") == 0);
    return Join(make.files.read, " ");
  };
  CHECK(read_by_run() == "a b out");
  CHECK(read_by_run().empty());
  make.files.Touch("b");
  CHECK(read_by_run() == "b");
  CHECK(read_by_run().empty());
  CHECK(make.launcher.started.size() == 1);
}

TEST_CASE("an edit is seen although it falls in the tick in which the file was read") {
  const bool is_coarse = GENERATE(false, true);
  FakeMake make("out: in ; @join $@ $^\n");
  make.clock.elapsed = std::chrono::nanoseconds(is_coarse ? 0 : 1);
  make.files.stopped_at = ToFileTime(make.clock.Wall());
  make.files.Write("in", "1");
  // A fine tick is waited out, so the edit can come no later than that.
  make.clock.after_pause = [&make] { make.files.Write("in", "2"); };
  CHECK(make.Run("--checksum") == 0);
  if (is_coarse) make.files.Write("in", "2");
  CHECK(make.Run("--checksum") == 0);
  CHECK(make.files.Read("out") == "(2)");
}

TEST_CASE("a changed recipe reaches what depends on it, even within a tick of the last build") {
  FakeMake make("app: code ; @join $@ $^\ncode: ; @join $@ $V\n");
  const auto read_clock = [&make] { make.files.stopped_at = ToFileTime(make.clock.Wall()); };
  read_clock();
  make.clock.after_pause = read_clock;
  CHECK(make.Run("--journal V=1") == 0);
  CHECK(make.Run("--journal V=2") == 0);
  CHECK(make.files.Read("app") == "((2))");
}

TEST_CASE("an input that changes during the job counts as changed, even if it is put back") {
  FakeMake make("out: in ; @join $@ $^\n");
  make.files.Write("in", "1");
  make.launcher.before_end = [&make](const std::string&) { make.files.Write("in", "2"); };
  CHECK(make.Run("--checksum") == 0);
  make.launcher.before_end = nullptr;
  make.files.Write("in", "1");
  CHECK(make.Run("--checksum") == 0);
  CHECK(make.files.Read("out") == "(1)");
}

TEST_CASE("a journal that cannot be written draws one warning, and is still read") {
  FakeMake make("all: a b\na b: ; @join $@ $V\n");
  CHECK(make.Run("--journal V=1") == 0);
  make.files.failures[".make-journal"] = Cause::Denied();
  CHECK(make.Run("--journal V=2") == 0);
  CHECK(make.output ==
        "make: warning: .make-journal: Permission denied; this build is not recorded in the "
        "journal\n");
  CHECK(make.files.Read("b") == "(2)");
}

TEST_CASE("a journal that is cut short anywhere lets the next build come right") {
  FakeMake make("all: a b\na b: in ; @join $@ $^\n");
  make.files.Write("in", "1");
  CHECK(make.Run("--checksum") == 0);
  const std::string whole = make.files.Read(".make-journal").value_or("");
  for (size_t size = 1; size < whole.size(); size += 3) {
    make.files.Write(".make-journal", whole.substr(0, size));
    make.files.Write("in", Concat(size + 1));
    CHECK(make.Run("--checksum") == 0);
    CHECK(Contains(make.output, "damaged") == (whole[size - 1] != '\n'));
    CHECK(make.files.Read("b") == Concat('(', size + 1, ')'));
    CHECK(make.Run("--checksum") == 0);
    CHECK(make.output == "make: Nothing to be done for 'all'.\n");
  }
}

TEST_CASE("a job is run again if the line of one of its inputs is damaged") {
  FakeMake make("all: a b\na b: %: %.in ; @join $@ $^\n");
  make.files.Write("a.in", "1");
  make.files.Write("b.in", "2");
  CHECK(make.Run("--checksum") == 0);
  const std::string whole = make.files.Read(".make-journal").value_or("");
  make.files.Write(".make-journal", ReplaceAll(whole, "\ta.in\t", "\tA.in\t"));
  CHECK(make.Run("--checksum b") == 0);  // This mends the journal.
  make.launcher.started.clear();
  CHECK(make.Run("--checksum") == 0);
  CHECK(make.output.empty());
  CHECK(make.started() == "join a a.in");
}

TEST_CASE("the journal does not grow with the number of builds") {
  FakeMake make("all: a b\na b: in ; @join $@ $^\n");
  size_t largest = 0;
  for (int build = 0; build < 60; ++build) {
    make.files.Write("in", Concat(build));
    CHECK(make.Run("--checksum") == 0);
    largest = std::max(largest, make.files.Read(".make-journal").value_or("").size());
  }
  CHECK(largest < 6000);
  make.files.Touch("in");
  CHECK(make.Run("--checksum -q") == 0);
}

TEST_CASE("compaction drops the oldest of very many missing files") {
  Records records;
  std::string lines;
  for (int number = 0; number < 2100; ++number) records.AddJob(Concat(number), {}, {}, lines);
  Records compact;
  CHECK(compact.Read(Compact(records, [](std::string_view name) { return name == "0"; })));
  CHECK(compact.entries().size() == 2003);
  CHECK(compact.Find("0") != nullptr);
  CHECK(compact.Find("97") == nullptr);
  CHECK(compact.Find("98") != nullptr);
}

TEST_CASE("a dependency file is looked for beside the target, and where the recipe says") {
  CHECK(Join(GuessDependencyFiles("a.b/c.o", "cc -MF x -MFy -Wp,-MD,.z.d -MF'w'; a.c"), " ") ==
        "a.b/c.o.d a.b/c.d x y .z.d w");
}

}  // namespace
}  // namespace pwb::make
