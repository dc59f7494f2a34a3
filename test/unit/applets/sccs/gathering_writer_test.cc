#include "applets/sccs/store/gathering_writer.h"

#include <future>
#include <random>

#include "test/unit/catch.h"

namespace pwb::sccs {
namespace {

// A pipe that does not block takes only a part of each large write, and at times nothing.
TEST_CASE("gathered pieces arrive in order through short writes") {
  std::mt19937 random(1);
  std::string source(1000, ' ');
  for (char& c : source) c = static_cast<char>(random());
  Pipe pipe = MakePipe();
  REQUIRE(fcntl(pipe.write_end.get(), F_SETFL, O_NONBLOCK) == 0);
  auto received = std::async(std::launch::async, ReadAll, pipe.read_end.get(), "pipe");

  Writer out(std::move(pipe.write_end), "pipe");
  GatheringWriter gathered(out, GENERATE(true, false));
  std::string expected;
  for (int count = 0; count < 10000; ++count) {
    const std::string_view piece = std::string_view(source).substr(random() % (source.size() + 1));
    if (random() % 1000 == 0) {
      gathered.Copy(piece);
    } else {
      gathered.Refer(piece);
    }
    expected += piece;
  }
  gathered.Finish();
  out.Close();
  const bool equal = received.get() == expected;  // Too long to be shown.
  CHECK(equal);
}

}  // namespace
}  // namespace pwb::sccs
