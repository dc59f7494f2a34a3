#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/editor/completion.h"
#include "core/editor/display.h"
#include "core/editor/edit_session.h"
#include "test/unit/catch.h"

namespace pwb::editor {
namespace {

// The line after these keys, with `|` at the cursor and any search after a newline.
std::string Typed(std::string_view keys, const std::vector<std::string>& history = {}) {
  std::string killed;
  EditSession session(history, killed);
  const ByteSource next = [&keys]() -> std::optional<char> {
    if (keys.empty()) return std::nullopt;
    return std::exchange(keys, keys.substr(1)).front();
  };
  while (!keys.empty()) session.Apply(ReadKey(next));
  std::string shown = session.line().text;
  shown.insert(session.line().cursor, "|");
  return session.status().empty() ? shown : shown + '\n' + session.status();
}

TEST_CASE("keys move over whole characters and words") {
  CHECK(Typed("abc\033[D\033ODx") == "ax|bc");
  CHECK(Typed("añ漢\002\002") == "a|ñ漢");
  CHECK(Typed("xe\u0301\177") == "x|");
  CHECK(Typed("one two\033b\033[1;5D\033f") == "one| two");
  CHECK(Typed("abc\001\033[3~\005d") == "bcd|");
  CHECK(Typed("a\033[99;9Zb\026\001") == "ab\001|");
}

TEST_CASE("killed text gathers and comes back") {
  CHECK(Typed("cp a/b c\027\027\031\031") == "cp a/b ca/b c|");
  CHECK(Typed("cp a/b\033\177") == "cp a/|");
  CHECK(Typed("one two\001\033d\005\031") == " twoone|");
  CHECK(Typed("abcd\002\002\013\025x\031") == "xabcd|");
  CHECK(Typed("añ\024") == "ña|");
  CHECK(Typed("one two\027\037") == "one two|");
}

TEST_CASE("history is recalled and searched") {
  const std::vector<std::string> history = {"make all", "ls -l", "make test"};
  CHECK(Typed("\033[A\033[A", history) == "ls -l|");
  CHECK(Typed("new\020\020\020\020\016\016\016", history) == "new|");
  CHECK(Typed("ma\033p\033p", history) == "ma|ke all");
  CHECK(Typed("\022ake\022", history) == "m|ake all\nbck:ake");
  CHECK(Typed("\022lsx", history) == "|ls -l\nfailing bck:lsx");
  CHECK(Typed("\022ls\005a", history) == "ls -la|");
  CHECK(Typed("x\022ls\007", history) == "x|");
  CHECK(Typed("cat \033.", history) == "cat test|");
}

TEST_CASE("the display sends only what changed") {
  Display display;
  CHECK(display.Start("\033[1m%\033[m ", 8) == "\033[1m%\033[m ");
  CHECK(display.Show("abc", 3) == "abc");
  CHECK(display.Show("abxc", 3) == "\033[1Dxc\033[J\033[1D");
  CHECK(display.Show("abxcde", 6) == "\033[1Cde \r");
  CHECK(display.Show("abxcde", 0) == "\033[1A\033[2C");
  CHECK(display.Show("abxcd漢", 8) == "\033[5C 漢\033[J");
  CHECK(display.Leave() == "\n");
  CHECK(MakeVisible("\001\377é").bytes == "^A\\377é");
}

TEST_CASE("candidates share a start and are listed in columns") {
  const std::vector<Candidate> candidates = {{"aé", "aé", " "}, {"aè", "aè", "/"}, {"ab", "b", ""}};
  CHECK(CommonCompletion({candidates.data(), 1}) == "aé ");
  CHECK(CommonCompletion({candidates.data(), 2}) == "a");
  CHECK(ListCandidates(candidates, 9) == "aé  b\naè\n");
}

}  // namespace
}  // namespace pwb::editor
