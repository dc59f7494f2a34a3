#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/editor/completion.h"
#include "core/editor/display.h"
#include "core/editor/edit_session.h"
#include "core/editor/preferred_style.h"
#include "test/unit/catch.h"

namespace pwb::editor {
namespace {

// The line after these keys, with `|` at the cursor and any search after a newline.
std::string TypedWith(const Keymap& keymap, std::string_view keys,
                      const std::vector<std::string>& history = {}) {
  std::string killed;
  EditSession session(history, killed);
  KeyReader reader([&keys](Wait /*wait*/) -> std::optional<char> {
    if (keys.empty()) return std::nullopt;
    return std::exchange(keys, keys.substr(1)).front();
  });
  while (!keys.empty() || reader.has_unread()) session.Apply(reader.Read(keymap, session.layer()));
  std::string shown = session.line().text;
  shown.insert(session.line().cursor, "|");
  return session.status().empty() ? shown : shown + '\n' + session.status();
}

std::string Typed(std::string_view keys, const std::vector<std::string>& history = {}) {
  return TypedWith(Keymap(Style::kEmacs), keys, history);
}

// The text is typed, then Escape, then the commands.
std::string InVi(const std::string& text, const std::string& commands,
                 const std::vector<std::string>& history = {}) {
  return TypedWith(Keymap(Style::kVi), text + '\033' + commands, history);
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

TEST_CASE("counts, case, the mark and overwriting") {
  CHECK(Typed("\0331"
              "2x") == "xxxxxxxxxxxx|");
  CHECK(Typed("one two three\001\033u\033c\033l") == "ONE Two three|");
  CHECK(Typed(std::string("ab\0cd\033w\031", 8)) == "abcdcd|");
  CHECK(Typed("añc\001\033[2~xy") == "xy|c");
  CHECK(Typed("cp file\033\037") == "cp filefile|");
}

TEST_CASE("vi moves by characters, words and finds") {
  CHECK(InVi("abc", "") == "ab|c");
  CHECK(InVi("abc", "ll") == "ab|c");
  CHECK(InVi("a.b cd", "0w") == "a|.b cd");
  CHECK(InVi("a.b cd", "0W") == "a.b |cd");
  CHECK(InVi("one two six", "02e") == "one tw|o six");
  CHECK(InVi("one a.b", "bb") == "one |a.b");
  CHECK(InVi("a,b,c,d", "0f,;;,") == "a,b|,c,d");
  CHECK(InVi("a,b,c,d", "2T,") == "a,b,|c,d");
  CHECK(InVi("abcdefghijkl", "010l") == "abcdefghij|kl");
  CHECK(TypedWith(Keymap(Style::kVi), "ab\033[Dx\033[99Zy") == "axy|b");
}

TEST_CASE("vi's operators take the text of a motion") {
  CHECK(InVi("abc", "x") == "a|b");
  CHECK(InVi("añ", "0xp") == "ñ|a");
  CHECK(InVi("a b c d e f g", "02d2w") == "|e f g");
  CHECK(InVi("one two", "0cwsix") == "six| two");
  CHECK(InVi("one two", "0de") == "| two");
  CHECK(InVi("f(x, y)", "0dt,") == "|, y)");
  CHECK(InVi("one two", "0dfzx") == "|ne two");
  CHECK(InVi("one two", "ddu") == "one tw|o");
  CHECK(InVi("one two", "bCsix") == "one six|");
  CHECK(InVi("one", "Sx") == "x|");
  CHECK(InVi("abc", "02rx") == "x|xc");
  CHECK(InVi("abc", "2rx") == "ab|c");
  CHECK(InVi("abc", "0Rxy\033az") == "xyz|c");
  CHECK(InVi("abc", "I<\033A>") == "<abc>|");
  CHECK(InVi("aBc", "02~") == "Ab|c");
}

TEST_CASE("vi recalls and searches") {
  const std::vector<std::string> history = {"make all", "ls -l", "make test"};
  CHECK(InVi("", "kk", history) == "ls -|l");
  CHECK(InVi("", "/make\nn", history) == "|make all");
  CHECK(InVi("", "?make\nnN", history) == "|make test");
}

TEST_CASE("keys are bound to actions and to text") {
  Keymap keymap(Style::kEmacs);
  keymap.Bind(Layer::kTyping, {"\007", Action::kTypeText, "()\002"});
  keymap.Bind(Layer::kTyping, {"jjk", ActionNamed("beginning-of-line").value_or(Action::kNone)});
  keymap.Bind(Layer::kTyping, {"\017", Action::kTypeText, "\017"});
  keymap.Unbind(Layer::kTyping, "\001");
  CHECK(TypedWith(keymap, "f\007x") == "f(x|)");
  CHECK(TypedWith(keymap, "jjxjjk") == "|jjx");
  CHECK(TypedWith(keymap, "a\017b\001") == "ab|");
  CHECK(NameOf(Action::kKillWordLeft) == "backward-delete-word");
  CHECK(!ActionNamed("no-such-function"));
}

TEST_CASE("the style is found in libedit's and readline's settings") {
  CHECK(StyleInEditrc("bind -v\n", "bc") == Style::kVi);
  CHECK(StyleInEditrc("bind -v\nbc:bind -e\n", "bc") == Style::kEmacs);
  CHECK(!StyleInEditrc("ftp:bind -v\n", "bc"));
  CHECK(StyleInInputrc("# keys\nset editing-mode vi\n", "bc") == Style::kVi);
  CHECK(!StyleInInputrc("$if Bash\nset editing-mode vi\n$endif\n", "bc"));
  CHECK(StyleInInputrc("$if Bash\n$else\nset editing-mode vi\n$endif\n", "bc") == Style::kVi);
}

TEST_CASE("a menu goes round the words of history") {
  const std::vector<std::string> history = {"cc main.c map.c", "ls main.c"};
  Menu menu("vi ma", WordsOfHistory("vi ma", history));
  CHECK(menu.word_begin() == 3);
  CHECK(menu.Next() == "main.c");
  CHECK(menu.Next() == "map.c");
  CHECK(menu.Next() == "ma");
  CHECK(menu.Previous() == "map.c");
}

TEST_CASE("the right prompt gives way to the text") {
  Display display;
  CHECK(display.Start("% ", 12, "[r]") == "% ");
  CHECK(display.Show("", 0) == "\033[6C[r]\033[9D");
  CHECK(display.Show("abcde", 5) == "abcde");
  CHECK(display.Show("abcdef", 6) == "f\033[J");
  CHECK(display.Show("abcde", 5) == "\033[1D\033[J\033[1C[r]\033[4D");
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
