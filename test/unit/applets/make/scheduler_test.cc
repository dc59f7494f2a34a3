// The Builder and the Runner, on inline makefiles, with no process and no waiting.
// fake_launcher.h says which commands have an effect; any other word merely names its command.
#include <algorithm>
#include <cerrno>
#include <chrono>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/base/concat.h"
#include "test/unit/applets/make/fake_make.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

// Order and times.

TEST_CASE("prerequisites are made in depth, from left to right, and each once") {
  FakeMake make(
      "all: a b ; @all\n"
      "a: c ; @a\n"
      "b: c d ; @b\n"
      "c d: ; @$@\n");
  CHECK(make.Run() == 0);
  CHECK(make.events() == "+c -c +a -a +d -d +b -b +all -all");
}

TEST_CASE("only what is older than a prerequisite is remade") {
  FakeMake make(
      "app: a.o b.o ; touch $@\n"
      "%.o: %.c ; touch $@\n",
      "a.c a.o b.o app b.c");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "touch b.o, touch app");
  CHECK(make.Run() == 0);
  CHECK(make.output == "make: 'app' is up to date.\n");
}

TEST_CASE("a recipe that leaves its file alone does not make others out of date") {
  FakeMake make(
      "app: config ; @app\n"
      "config: source ; @config\n",
      "config app source");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "config");
}

TEST_CASE("goals are made in the order given, and those with nothing to do say so") {
  FakeMake make(
      "a b: ; @$@\n"
      "idle:\n");
  CHECK(make.Run("b idle a") == 0);
  CHECK(make.started() == "b, a");
  CHECK(make.output == "make: Nothing to be done for 'idle'.\n");
}

TEST_CASE("a phony target is remade although its file exists, and so is what needs it") {
  FakeMake make(
      ".PHONY: p\n"
      "app: p ; @app\n"
      "p: ; @p\n",
      "p app");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "p, app");
}

TEST_CASE("$? has the newer prerequisites") {
  FakeMake make("lib: a b c ; @add $?\n", "b lib a c");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "add a c");
}

TEST_CASE("-B remakes all") {
  FakeMake make(
      "a: b ; @a\n"
      "b: ; @b\n",
      "b a");
  CHECK(make.Run("-B") == 0);
  CHECK(make.started() == "b, a");
}

TEST_CASE("-o keeps a file from being remade, and -W makes one new") {
  FakeMake make(
      "a: b ; @a\n"
      "b: c ; @touch b\n",
      "b a c");
  CHECK(make.Run("-o b") == 0);
  CHECK(make.started().empty());
  CHECK(make.Run("-W b") == 0);
  CHECK(make.started() == "a");
}

TEST_CASE("an order-only prerequisite is made first, but does not date its target") {
  FakeMake make(
      "new old: | folder ; @$@\n"
      "folder: ; @touch $@\n",
      "old");
  CHECK(make.Run("-s old new") == 0);
  CHECK(make.started() == "touch folder, new");
}

TEST_CASE("a source is found on a search path, and the target is made here") {
  FakeMake make(
      "VPATH = src\n"
      "a.o: a.c ; @cc $< $@\n",
      "src/a.o src/a.c");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "cc src/a.c a.o");
}

TEST_CASE("--shuffle changes the order of the walk, but not that of $^") {
  FakeMake make(
      "all: a b c ; @all $^\n"
      "a b c: ; @$@\n");
  CHECK(make.Run("--shuffle=reverse") == 0);
  CHECK(make.started() == "c, b, a, all a b c");
}

TEST_CASE("a file from the future draws a warning") {
  FakeMake make("a: ; @a\n", "a");
  make.clock.elapsed = -make.clock.Wall();
  CHECK(make.Run("-s") == 0);
  CHECK(make.output ==
        "make: Warning: File 'a' has modification time 3 s in the future\n"
        "make: warning:  Clock skew detected.  Your build may be incomplete.\n");
}

// Jobs in parallel.

TEST_CASE("-j N runs N jobs at once, and no more") {
  const size_t limit = GENERATE(1, 2, 3, 5);
  FakeMake make(
      "all: a b c d e f g h\n"
      "a b c d e f g h: ; @$@\n");
  CHECK(make.Run(Concat("-j", limit)) == 0);
  CHECK(make.launcher.most_at_once == limit);
  CHECK(make.started() == "a, b, c, d, e, f, g, h");
}

TEST_CASE("-j alone starts all that can start") {
  FakeMake make(
      "all: a b c ; @all\n"
      "a b c: ; @$@\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+a +b +c -a -b -c +all -all");
}

TEST_CASE("the slot of whichever job ends first is used again") {
  FakeMake make(
      "all: a b c d\n"
      "a b c d: ; @$@\n");
  make.launcher.endings = {"b", "c", "d", "a"};
  CHECK(make.Run("-j2") == 0);
  CHECK(make.events() == "+a +b -b +c -c +d -d -a");
}

TEST_CASE("a target starts when its own prerequisites are done, whatever else runs") {
  FakeMake make(
      "all: x y\n"
      "x: a ; @x\n"
      "y: b ; @y\n"
      "a b: ; @$@\n");
  make.launcher.endings = {"b", "y", "a"};
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+a +b -b +y -y -a +x -x");
}

TEST_CASE("the commands of one recipe run one after another") {
  FakeMake make(
      "all: a b\n"
      "a b:\n"
      "\t@$@1\n"
      "\t@$@2\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+a1 +b1 -a1 +a2 -b1 +b2 -a2 -b2");
}

TEST_CASE("only one job at a time has standard input") {
  FakeMake make(
      "all: a b c\n"
      "a b c: ; @$@\n");
  CHECK(make.Run("-j2") == 0);
  CHECK(Join(make.launcher.given_input, " ") == "a c");
}

TEST_CASE(".WAIT holds back what follows it") {
  FakeMake make(
      "all: a b .WAIT c d\n"
      "a b c d: ; @$@\n");
  make.launcher.endings = {"b", "a"};
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+a +b -b -a +c +d -c -d");
}

TEST_CASE(".NOTPARALLEL alone makes the build serial") {
  FakeMake make(
      ".NOTPARALLEL:\n"
      "all: a b\n"
      "a b: ; @$@\n");
  CHECK(make.Run("-j4") == 0);
  CHECK(make.events() == "+a -a +b -b");
}

TEST_CASE(".NOTPARALLEL with a name orders the prerequisites of that target only") {
  FakeMake make(
      ".NOTPARALLEL: x\n"
      "all: x y\n"
      "x: a b\n"
      "y: c d\n"
      "a b c d: ; @$@\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+a +c +d -a +b -c -d -b");
}

TEST_CASE("-l starts no second job under a high load") {
  FakeMake make(
      "all: a b\n"
      "a b: ; @$@\n");
  make.launcher.load = 4;
  CHECK(make.Run("-j -l4") == 0);
  CHECK(make.events() == "+a -a +b -b");
}

TEST_CASE("-l counts the jobs that are too young to show in the load") {
  FakeMake make(
      "all: a b c d\n"
      "a b c d: ; @$@\n");
  make.launcher.load = 1;
  CHECK(make.Run("-j -l3") == 0);
  CHECK(make.events() == "+a +b -a +c -b +d -c -d");
}

TEST_CASE("-l forgets those jobs after a second") {
  FakeMake make(
      "all: a b c d\n"
      "a b c d: ; @$@\n");
  make.launcher.load = 1;
  make.launcher.choose = [&](size_t) {
    make.clock.Pause(std::chrono::seconds(2));
    return 0;
  };
  CHECK(make.Run("-j -l3") == 0);
  CHECK(make.events() == "+a +b -a +c +d -b -c -d");
}

TEST_CASE("-Otarget shows each job whole, as it ends") {
  FakeMake make(
      "all: a b\n"
      "a b:\n"
      "\t$@1\n"
      "\t$@2\n");
  make.launcher.endings = {"b1", "a1", "b2", "a2"};
  CHECK(make.Run("-j -Otarget") == 0);
  CHECK(make.output ==
        "b1\n"
        "b2\n"
        "a1\n"
        "a2\n");
}

// Failure.

TEST_CASE("a failure ends its recipe and the build") {
  FakeMake make(
      "all: a b\n"
      "a:\n"
      "\t@exit 3\n"
      "\t@never\n"
      "b: ; @b\n");
  CHECK(make.Run() == 2);
  CHECK(make.started() == "exit 3");
  CHECK(make.output == "make: *** [Makefile:3: a] Error 3\n");
}

TEST_CASE("after a failure the running jobs are seen through, and no other starts") {
  FakeMake make(
      "all: a b c\n"
      "a: ; @exit 1\n"
      "b c:\n"
      "\t@$@1\n"
      "\t@$@2\n");
  CHECK(make.Run("-j2") == 2);
  CHECK(make.started() == "exit 1, b1, b2");
  CHECK(make.launcher.is_idle());
  CHECK(make.output ==
        "make: *** [Makefile:2: a] Error 1\n"
        "make: *** Waiting for unfinished jobs....\n");
}

TEST_CASE("a job that has already failed keeps the next recipe from being expanded") {
  FakeMake make(
      "all: a b\n"
      "a: ; @exit 1\n"
      "b: ; @$(info expanded)b\n");
  make.launcher.ends_unasked = true;
  CHECK(make.Run("-j") == 2);
  CHECK(make.output == "make: *** [Makefile:2: a] Error 1\n");
}

TEST_CASE("-k makes all that does not depend on the failure") {
  FakeMake make(
      "all: x b ; @all\n"
      "x: a ; @x\n"
      "a: ; @exit 1\n"
      "b: ; @b\n");
  CHECK(make.Run(GENERATE("-k", "-k -j")) == 2);
  CHECK(make.started() == "exit 1, b");
  CHECK(make.output ==
        "make: *** [Makefile:3: a] Error 1\n"
        "make: Target 'all' not remade because of errors.\n");
}

TEST_CASE("a dash lets a recipe go on after a failure") {
  FakeMake make(
      "a:\n"
      "\t-@exit 1\n"
      "\t@next\n");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "exit 1, next");
  CHECK(make.output == "make: [Makefile:2: a] Error 1 (ignored)\n");
}

TEST_CASE("-i ignores every failure") {
  FakeMake make(
      "a: b ; @a\n"
      "b: ; @exit 1\n");
  CHECK(make.Run("-i") == 0);
  CHECK(make.started() == "exit 1, a");
}

TEST_CASE("a command that cannot be started fails with 127") {
  FakeMake make("a: ; @absent\n");
  CHECK(make.Run() == 2);
  CHECK(make.output ==
        "make: absent: No such file or directory\n"
        "make: *** [Makefile:1: a] Error 127\n");
}

TEST_CASE("a missing file with no rule stops the build, unless -k is on") {
  FakeMake make(
      "all: gone b\n"
      "b: ; @b\n");
  CHECK(make.Run() == 2);
  CHECK(make.output == "make: *** No rule to make target 'gone', needed by 'all'.  Stop.\n");
  CHECK(make.started().empty());
  CHECK(make.Run("-k") == 2);
  CHECK(make.started() == "b");
}

TEST_CASE("an I/O error is not taken for a missing file") {
  FakeMake make("a: ; @a\n", "a");
  make.files.failures["a"] = Cause(EIO);
  CHECK(make.Run() == 2);
  CHECK(make.started().empty());
  CHECK(make.output == "make: *** a: Input/output error.  Stop.\n");
}

TEST_CASE("a failed recipe keeps its file by default") {
  FakeMake make("a: ; @touch a; exit 1\n");
  CHECK(make.Run() == 2);
  CHECK(make.files.Has("a"));
}

TEST_CASE(".DELETE_ON_ERROR removes a changed file, but not an untouched or precious one") {
  FakeMake make(
      ".DELETE_ON_ERROR:\n"
      ".PRECIOUS: kept\n"
      "half kept: source ; @touch $@; exit 1\n"
      "untouched: source ; @exit 1\n",
      "untouched source");
  CHECK(make.Run("-k half kept untouched") == 2);
  CHECK_FALSE(make.files.Has("half"));
  CHECK(make.files.Has("kept"));
  CHECK(make.files.Has("untouched"));
}

TEST_CASE("death by a signal removes the files of the whole group") {
  FakeMake make("a b &: ; @touch a b; crash\n");
  CHECK(make.Run() == 2);
  CHECK(make.output ==
        "make: *** [Makefile:1: a] Segmentation fault\n"
        "make: *** Deleting file 'a'\n"
        "make: *** [a] Deleting file 'b'\n");
  CHECK_FALSE(make.files.Has("a"));
  CHECK_FALSE(make.files.Has("b"));
}

// Double colons and groups.

TEST_CASE("each :: rule is judged by its own prerequisites, against the time before any ran") {
  FakeMake make(
      "t:: new ; @touch t\n"
      "t:: old ; @never\n"
      "t:: new ; @third\n"
      "t:: ; @always\n",
      "old t new");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "touch t, third, always");
}

TEST_CASE(":: rules run one after another, even under -j") {
  FakeMake make(
      "all: t b\n"
      "t:: ; @t1\n"
      "t:: ; @t2\n"
      "b: ; @b\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+t1 +b -t1 +t2 -b -t2");
}

TEST_CASE("under -k a failed :: rule fails its target, but not the next rule") {
  FakeMake make(
      "all: t ; @all\n"
      "t:: ; @exit 1\n"
      "t:: ; @t2\n");
  CHECK(make.Run("-k") == 2);
  CHECK(make.started() == "exit 1, t2");
}

TEST_CASE("one run of a recipe makes a group, and the users of each member wait for it") {
  FakeMake make(
      "all: x y\n"
      "x: a ; @x\n"
      "y: b ; @y\n"
      "a b &: ; @both\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+both -both +x +y -x -y");
}

TEST_CASE("a group is remade if any member is out of date") {
  FakeMake make("a b &: source ; @touch a b\n", "b source a");
  CHECK(make.Run("a") == 0);
  CHECK(make.started() == "touch a b");
}

TEST_CASE("a group needs the prerequisites of all its members") {
  FakeMake make(
      "a b &: ; @both\n"
      "b: c\n"
      "c: ; @c\n");
  CHECK(make.Run("a") == 0);
  CHECK(make.started() == "c, both");
}

TEST_CASE("a waiting member is claimed by the peer that starts first") {
  FakeMake make(
      "all: a b\n"
      "a b &: c ; @both $@\n"
      "c: ; @c\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.events() == "+c -c +both a -both a");
}

TEST_CASE("the members of a group fail together") {
  FakeMake make(
      "all: a y\n"
      "y: b ; @y\n"
      "a b &: ; @exit 1\n");
  CHECK(make.Run("-k") == 2);
  CHECK(make.started() == "exit 1");
}

TEST_CASE("a pattern rule with two targets runs once, and warns of the one that it skips") {
  FakeMake make(
      "all: p.c p.h\n"
      "%.c %.h: %.y ; @touch $*.c\n",
      "p.y");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "touch p.c");
  CHECK(make.output == "Makefile:2: warning: pattern recipe did not update peer target 'p.h'.\n");
}

// Intermediate files.

TEST_CASE("an intermediate file is made, used and removed") {
  FakeMake make(
      "%.o: %.c ; @touch $@\n"
      "%.c: %.y ; @touch $@\n",
      "p.y");
  CHECK(make.Run("p.o") == 0);
  CHECK(make.started() == "touch p.c, touch p.o");
  CHECK(make.output == "rm p.c\n");
  CHECK_FALSE(make.files.Has("p.c"));
}

TEST_CASE("a missing intermediate file stands for its sources") {
  FakeMake make(
      "%.o: %.c ; @touch $@\n"
      "%.c: %.y ; @touch $@\n",
      "p.y p.o");
  CHECK(make.Run("p.o") == 0);
  CHECK(make.started().empty());
  make.files.Touch("p.y");
  CHECK(make.Run("p.o") == 0);
  CHECK(make.started() == "touch p.c, touch p.o");
}

TEST_CASE("a dormant file is woken when its user is out of date for another reason") {
  FakeMake make(
      "p.o: p.h\n"
      "%.o: %.c ; @touch $@\n"
      "%.c: %.y ; @touch $@\n",
      "p.y p.o p.h");
  CHECK(make.Run("-j p.o") == 0);
  CHECK(make.events() == "+touch p.c -touch p.c +touch p.o -touch p.o");
}

TEST_CASE("a file in a chain stays if it is secondary, or was there before") {
  FakeMake make(
      ".SECONDARY: p.c\n"
      "%.o: %.c ; @touch $@\n"
      "%.c: %.y ; @touch $@\n",
      "q.c p.y q.y");
  CHECK(make.Run("p.o q.o") == 0);
  CHECK(make.started() == "touch p.c, touch p.o, touch q.c, touch q.o");
  CHECK(make.files.Has("p.c"));
  CHECK(make.files.Has("q.c"));
}

TEST_CASE("an intermediate file is removed after a failure too") {
  FakeMake make(
      "%.o: %.c ; @exit 1\n"
      "%.c: %.y ; @touch $@\n",
      "p.y");
  CHECK(make.Run("p.o") == 2);
  CHECK(make.started() == "touch p.c, exit 1");
  CHECK_FALSE(make.files.Has("p.c"));
}

// Cycles.

TEST_CASE("the edge that closes a cycle is dropped") {
  FakeMake make(
      "a: b ; @a\n"
      "b: a ; @b\n");
  CHECK(make.Run() == 0);
  CHECK(make.started() == "b, a");
  CHECK(make.output == "make: Circular b <- a dependency dropped.\n");
}

TEST_CASE("a cycle behind a .WAIT shows as a standstill, and is broken too") {
  FakeMake make(
      "a: b ; @a\n"
      "b: slow .WAIT a ; @b\n"
      "slow: ; @slow\n");
  CHECK(make.Run("-j") == 0);
  CHECK(make.started() == "slow, b, a");
  CHECK(make.output == "make: Circular b <- a dependency dropped.\n");
}

// -n, -q and -t.

TEST_CASE("-n prints all commands, runs only those with a plus, and takes its targets for new") {
  FakeMake make(
      "a: b ; @touch a\n"
      "b: c\n"
      "\t@touch b\n"
      "\t+sub\n",
      "b a c");
  CHECK(make.Run("-n") == 0);
  CHECK(make.output ==
        "touch b\n"
        "sub\n"
        "touch a\n");
  CHECK(make.started() == "sub");
}

TEST_CASE("-q runs nothing, and answers with its status") {
  FakeMake make("a: b ; a\n", "a b");
  CHECK(make.Run("-q") == 1);
  make.files.Touch("a");
  CHECK(make.Run("-q") == 0);
  CHECK(make.started().empty());
  CHECK(make.output.empty());
}

TEST_CASE("-t touches each target that is not phony, in order") {
  FakeMake make(
      ".PHONY: all\n"
      "all: app ; all\n"
      "app: a b ; app\n"
      "a b &: ; both\n");
  CHECK(make.Run("-t") == 0);
  CHECK(make.output ==
        "touch a\n"
        "touch b\n"
        "touch app\n");
  CHECK(make.started().empty());
  CHECK_FALSE(make.files.Has("all"));
  CHECK(make.Run("-q app") == 0);
}

TEST_CASE("-t fails where a file cannot be touched") {
  FakeMake make("a: ; a\n");
  make.files.failures["a"] = Cause::Missing();
  CHECK(make.Run("-st") == 2);
  CHECK(make.output == "make: touch: a: No such file or directory\n");
}

// Makefiles, and those who listen.

TEST_CASE("a makefile is remade in earnest under -n, and then read again") {
  FakeMake make(
      "include part\n"
      "all: ; @say $V $(MAKE_RESTARTS)\n"
      "part: ; @write part V = new\n");
  CHECK(make.Run("-n all") == 0);
  CHECK(make.started() == "write part V = new");
  CHECK(make.output == "say new 1\n");
}

TEST_CASE("an optional makefile fails quietly, and is tried again when a goal needs it") {
  FakeMake make(
      "-include part\n"
      "other: ; @other\n"
      "all: part\n"
      "part: ; @exit 1\n");
  CHECK(make.Run("other") == 0);
  CHECK(make.output.empty());
  CHECK(make.Run("all") == 2);
  CHECK(make.started() == "exit 1, other, exit 1, exit 1");
  CHECK(make.output == "make: *** [Makefile:4: part] Error 1\n");
}

TEST_CASE("--why names the cause") {
  FakeMake make(
      "a: b ; @a\n"
      "b: c ; @touch b\n",
      "b a c");
  CHECK(make.Run("--why") == 0);
  CHECK(make.output ==
        "Makefile:2: remaking 'b' because its prerequisite 'c' is newer\n"
        "Makefile:1: remaking 'a' because its prerequisite 'b' was remade\n");
}

TEST_CASE("a listener hears of each command and job") {
  FakeMake make(
      "a: b ; @exit 1\n"
      "b: ; @b\n");
  CHECK(make.Run() == 2);
  CHECK(make.heard ==
        "command b\n"
        "started b\n"
        "ended b\n"
        "command exit 1\n"
        "started a\n"
        "failed a\n"
        "over\n");
}

// Any graph, and any order of endings.

struct RandomGraph {
  static constexpr size_t kTargets = 12;

  // Without cycles, a target needs only those with higher numbers.
  RandomGraph(std::mt19937& random, bool has_cycles) {
    for (size_t from = 0; from < kTargets; ++from) {
      Append(makefile, "all: t", from, "\nt", from, ':');
      for (size_t to = has_cycles ? 0 : from + 1; to < kTargets; ++to) {
        if (random() % 5 != 0) continue;
        edges.emplace_back(from, to);
        Append(makefile, random() % 4 == 0 ? " .WAIT t" : " t", to);
      }
      makefile += " ; @$@\n";
    }
  }

  std::string makefile;
  std::vector<std::pair<size_t, size_t>> edges;
};

TEST_CASE("each recipe runs once, within the limit, and after every prerequisite not dropped") {
  const bool has_cycles = GENERATE(false, true);
  std::mt19937 random(7);
  for (int round = 0; round < 60; ++round) {
    const RandomGraph graph(random, has_cycles);
    INFO(graph.makefile);
    FakeMake make(graph.makefile);
    make.launcher.choose = [&](size_t count) { return random() % count; };
    REQUIRE(make.Run("-j3") == 0);
    const std::vector<std::string>& started = make.launcher.started;
    REQUIRE(started.size() == RandomGraph::kTargets);
    REQUIRE(std::set(started.begin(), started.end()).size() == RandomGraph::kTargets);
    REQUIRE(make.launcher.most_at_once <= 3);
    const std::vector<std::string>& events = make.launcher.events;
    for (const auto& [from, to] : graph.edges) {
      if (has_cycles && Contains(make.output, Concat("Circular t", from, " <- t", to, ' ')))
        continue;
      REQUIRE(std::ranges::find(events, Concat("-t", to)) <
              std::ranges::find(events, Concat("+t", from)));
    }
  }
}

}  // namespace
}  // namespace pwb::make
