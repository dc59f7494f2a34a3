#include "applets/sccs/store/lock.h"

#include <csignal>
#include <optional>

#include "test/fakes/fake_clock.h"
#include "test/fakes/fake_lock_system.h"
#include "test/unit/catch.h"

namespace pwb::sccs {
namespace {

using namespace std::chrono_literals;
using Call = FakeLockSystem::Call;

constexpr mode_t kOurMode = S_IFREG | 0544;
constexpr mode_t kOtherProgramsMode = S_IFREG | 0444;
constexpr const char* kRefusal = "cannot create lock file z.f (cm4)";

// Process 1 is the command under test, and process 2 its rival. Process 9 is dead.
struct LockScene {
  void Take(std::chrono::milliseconds patience = 0ms) {
    own_lock.emplace(own, clock, "z.f", patience);
  }
  void LetRivalTake() { rival_lock.emplace(rival, clock, "z.f", 0ms); }
  std::string Contents() const {
    return disk.files.contains("z.f") ? disk.files.at("z.f")->contents : "(no file)";
  }

  FakeLockDisk disk;
  FakeClock clock;
  FakeLockSystem own{disk, 1};
  FakeLockSystem rival{disk, 2};
  std::optional<Lock> own_lock;
  std::optional<Lock> rival_lock;
};

bool InterruptIsBlocked() {
  sigset_t blocked;
  sigprocmask(SIG_BLOCK, nullptr, &blocked);
  return sigismember(&blocked, SIGINT) == 1;
}

TEST_CASE_METHOD(LockScene, "a lock names its owner, holds the flock, and leaves nothing behind") {
  Take();
  CHECK(Contents() == "1\nhere\n");
  CHECK(disk.files.at("z.f")->mode == kOurMode);
  CHECK(disk.files.at("z.f")->flock_holder != nullptr);
  CHECK(disk.files.at("z.f")->is_removed_on_signal);
  own_lock.reset();
  CHECK(disk.files.empty());
  CHECK(clock.elapsed == 0ms);
}

TEST_CASE_METHOD(LockScene, "a command waits for a live owner, and follows it closely") {
  LetRivalTake();
  clock.after_pause = [&] {
    if (clock.elapsed >= 3s) rival_lock.reset();
  };
  Take(10s);
  CHECK(Contents() == "1\nhere\n");
  CHECK(clock.elapsed >= 3s);
  CHECK(clock.elapsed <= 3s + 50ms);
}

TEST_CASE_METHOD(LockScene, "a command gives up when its patience ends, and leaves the lock") {
  const std::chrono::milliseconds patience = GENERATE(0ms, 10'000ms);
  LetRivalTake();
  CHECK_THROWS_WITH(Take(patience), kRefusal);
  CHECK(Contents() == "2\nhere\n");
  CHECK(clock.elapsed >= patience);
  CHECK(clock.elapsed <= patience + patience / 200);
}

TEST_CASE_METHOD(LockScene, "an abandoned lock is taken at once") {
  SECTION("its owner is dead") { disk.Put("z.f", kOurMode, "9\nhere\n"); }
  SECTION("another process has its owner's id") { disk.Put("z.f", kOurMode, "2\nhere\n"); }
  SECTION("its maker was killed before writing it") { disk.Put("z.f", kOurMode, ""); }
  SECTION("it was made under a strict umask") { disk.Put("z.f", S_IFREG | 0500, "2\nhere\n"); }
  SECTION("another program made it, and is dead") { disk.Put("z.f", kOtherProgramsMode, "9\n"); }
  Take();
  CHECK(Contents() == "1\nhere\n");
  CHECK(clock.elapsed == 0ms);
}

TEST_CASE_METHOD(LockScene, "a lock whose owner may be alive is left alone") {
  SECTION("it is on another host") { disk.Put("z.f", kOurMode, "9\nelsewhere\n"); }
  SECTION("it is another program, which takes no flock") {
    disk.Put("z.f", kOtherProgramsMode, "2\n");
  }
  SECTION("it is another program, which has yet to write") {
    disk.Put("z.f", kOtherProgramsMode, "");
  }
  SECTION("it wrote no process id") { disk.Put("z.f", kOtherProgramsMode, "\x09\x01"); }
  SECTION("the file system makes every file executable") { disk.Put("z.f", S_IFREG | 0755, "2\n"); }
  SECTION("the name is that of a folder") { disk.Put("z.f", S_IFDIR | 0544, ""); }
  const std::string before = Contents();
  CHECK_THROWS_WITH(Take(1s), kRefusal);
  CHECK(Contents() == before);
}

TEST_CASE_METHOD(LockScene, "a held flock outweighs a process id that cannot be seen") {
  LetRivalTake();
  disk.live_processes.erase(2);  // As from another container with the same host name.
  CHECK_THROWS_WITH(Take(), kRefusal);
}

TEST_CASE_METHOD(LockScene, "without flock, the process id decides") {
  disk.has_flock = false;
  SECTION("a live owner keeps the lock") {
    LetRivalTake();
    CHECK_THROWS_WITH(Take(), kRefusal);
    CHECK(Contents() == "2\nhere\n");
  }
  SECTION("a dead one loses it") {
    disk.Put("z.f", kOurMode, "9\nhere\n");
    Take();
    CHECK(Contents() == "1\nhere\n");
  }
  SECTION("one that has yet to write its id keeps it") {
    own.Before(Call::kWrite, [&] { CHECK_THROWS_WITH(LetRivalTake(), kRefusal); });
    Take();
    CHECK(Contents() == "1\nhere\n");
  }
}

TEST_CASE_METHOD(LockScene, "a refusal by the system is reported at once, and leaves no file") {
  SECTION("of the write") { disk.write_failure = Cause(ENOSPC); }
  SECTION("of the creation") { disk.creation_failure = Cause(ENOSPC); }
  CHECK_THROWS_WITH(Take(10s), "z.f: No space left on device");
  CHECK(disk.files.empty());
  CHECK(clock.elapsed == 0ms);
}

TEST_CASE_METHOD(LockScene, "a new file that is taken for abandoned gives its maker no lock") {
  own.Before(Call::kFlock, [&] { LetRivalTake(); });
  CHECK_THROWS_WITH(Take(), kRefusal);
  CHECK(Contents() == "2\nhere\n");
}

TEST_CASE_METHOD(LockScene, "of two commands that find an abandoned lock, only one gets it") {
  disk.Put("z.f", kOurMode, "9\nhere\n");
  SECTION("the rival replaces the file that we have open") {
    own.Before(Call::kFlock, [&] { LetRivalTake(); });
    CHECK_THROWS_WITH(Take(), kRefusal);
    CHECK(Contents() == "2\nhere\n");
  }
  SECTION("the rival comes once we hold its flock") {
    const Call moment = GENERATE(Call::kRead, Call::kRemove);
    own.Before(moment, [&] { CHECK_THROWS_WITH(LetRivalTake(), kRefusal); });
    Take();
    CHECK(Contents() == "1\nhere\n");
  }
  SECTION("the rival comes between our removal and our creation") {
    own.Before(Call::kClose, [&] { LetRivalTake(); });
    CHECK_THROWS_WITH(Take(), kRefusal);
    CHECK(Contents() == "2\nhere\n");
  }
}

TEST_CASE_METHOD(LockScene, "a lock that is released while we look at it is taken next time") {
  const Call moment = GENERATE(Call::kOpen, Call::kFlock);
  LetRivalTake();
  own.Before(moment, [&] { rival_lock.reset(); });
  Take(1s);
  CHECK(Contents() == "1\nhere\n");
  CHECK(clock.elapsed < 1ms);
}

TEST_CASE_METHOD(LockScene, "a lock is removed before its flock is let go") {
  Take();
  SECTION("so a rival cannot take it for abandoned") {
    own.Before(Call::kRemove, [&] { CHECK_THROWS_WITH(LetRivalTake(), kRefusal); });
    own_lock.reset();
    CHECK(disk.files.empty());
  }
  SECTION("and a rival's new lock is not touched") {
    own.Before(Call::kClose, [&] { LetRivalTake(); });
    own_lock.reset();
    CHECK(Contents() == "2\nhere\n");
  }
}

TEST_CASE_METHOD(LockScene,
                 "no signal comes between a change of the name and that of the removal") {
  const Call moment = GENERATE(Call::kCreate, Call::kArm, Call::kRemove, Call::kClose);
  bool was_blocked = false;
  own.Before(moment, [&] { was_blocked = InterruptIsBlocked(); });
  Take();
  CHECK(!InterruptIsBlocked());
  own_lock.reset();
  CHECK(was_blocked);
}

}  // namespace
}  // namespace pwb::sccs
