#include "applets/make/report/status_line.h"

#include <string>

#include "test/unit/catch.h"

namespace pwb::make {
namespace {

// Through its spelling, as the painter gets it.
void Post(StatusLine& line, const Bulletin& bulletin) {
  std::string text = bulletin.Spell();
  REQUIRE(text.size() <= 4096);
  text.pop_back();
  line.Take(Bulletin::Parse(text).value_or(Bulletin()));
}

TEST_CASE("the status line adds up the makes, and keeps the count of those that have ended") {
  StatusLine line;
  CHECK(line.Text(0, 80).empty());
  Post(line, {.process = 1, .done = 1, .known = 3, .running = {{"lib", true}}});
  Post(line, {.process = 2, .done = 2, .known = 9, .running = {{"a.o"}, {"b\033.o"}}});
  Post(line, {.process = 3, .done = 4, .known = 5});
  CHECK(line.Text(0, 80) == "[7/17] a.o b?.o lib");
  Post(line, {.process = 2, .is_last = true, .done = 4, .known = 9});
  line.RetireMakes([](pid_t process) { return process == 3; });
  CHECK(line.Text(0, 80) == "[9/11] lib");
}

TEST_CASE("the time left shares the work among the jobs, but no job ends before its time") {
  StatusLine line;
  Post(line, {.process = 1, .known = 1, .work_ahead = 0, .running = {{"sub", true, 999'000}}});
  Bulletin sub{.process = 2, .known = 9, .work_ahead = 100'000};
  sub.running = {{"a", false, 30'000}, {"b", false, 10'000}};
  Post(line, sub);
  CHECK(line.Text(0, 80) == "[0/10] 1:10 left  a b sub");
  CHECK(line.Text(20'000, 80) == "[0/10] 0:55 left  a b sub");
  sub.work_ahead = 0;
  Post(line, sub);
  CHECK(line.Text(21'000, 80) == "[0/10] 0:09 left  a b sub");
}

TEST_CASE("the status line is cut between characters, however many jobs run") {
  StatusLine line;
  Bulletin bulletin{.process = 1, .known = 1000};
  bulletin.running.resize(1000, {"жжж"});
  Post(line, bulletin);
  CHECK(line.Text(0, 14) == "[0/1000] жж");
}

}  // namespace
}  // namespace pwb::make
