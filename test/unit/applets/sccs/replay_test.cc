#include "applets/sccs/export/replay.h"

#include "test/unit/catch.h"

namespace pwb::sccs {
namespace {

// The second text looks like commands, and so does the message of the last commit.
constexpr std::string_view kStream =
    "blob\nmark :1\ndata 4\none\n\n"
    "blob\nmark :2\ndata 10\nD a\nblob\nx\n"
    "commit refs/heads/main\nmark :3\ndata 0\n\nM 100644 :1 a\nM 100644 :1 b c\n\n"
    "commit refs/heads/main\nmark :4\ndata 0\n\nM 100755 :2 a\n\n"
    "commit refs/heads/side\nmark :5\ndata 0\n\nfrom :3\nM 100644 :2 b c\n\n"
    "commit refs/heads/main\nmark :6\ndata 4\nD a\n\nD b c\n\n";

GitEntry Entry(const char* mode, std::string_view text) {
  GitEntry entry{mode, {}};
  entry.text.Add(text);
  return entry;
}

TEST_CASE("a replay follows each branch, however the stream is cut") {
  const size_t step = GENERATE(1, 7, 1000);
  Replay replay;
  for (size_t at = 0; at < kStream.size(); at += step) replay.Feed(kStream.substr(at, step));
  CHECK(replay.CheckOut("main") == Checkout{{"a", Entry("100755", "D a\nblob\nx")}});
  CHECK(replay.CheckOut("side") ==
        Checkout{{"a", Entry("100644", "one\n")}, {"b c", Entry("100644", "D a\nblob\nx")}});
  CHECK(replay.CheckOut("other").empty());
}

TEST_CASE("entries differ by their text or their mode") {
  CHECK(Entry("100644", "ab") != Entry("100644", "ba"));
  CHECK(Entry("100644", "") != Entry("100644", std::string(1, '\0')));
  CHECK(Entry("100644", "ab") != Entry("100755", "ab"));
}

}  // namespace
}  // namespace pwb::sccs
