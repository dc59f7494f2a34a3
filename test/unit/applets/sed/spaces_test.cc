#include "applets/sed/run/spaces.h"

#include <random>
#include <string>
#include <string_view>
#include <utility>

#include "core/bytes/buffer.h"
#include "test/unit/catch.h"

namespace pwb::sed {
namespace {

// The spaces beside two plain strings that undergo the same edits.
class Twins {
 public:
  Twins(unsigned seed, size_t long_text) : random_(seed), spaces_('\n', long_text) {}

  bool Agree() const { return spaces_.pattern() == pattern_ && spaces_.hold() == hold_; }

  void Step() {
    constexpr std::string_view kSteps = "nNDgGhHx^^$$s";
    const char step = kSteps[random_() % kSteps.size()];
    const size_t cut =
        random_() % 3 == 0 ? pattern_.size() / 2 : std::min<size_t>(pattern_.size(), 2);
    switch (step) {
      case 'n': return Read();
      case 'N': return ReadAppending();
      case 'D':
        spaces_.RemovePrefix(cut);
        pattern_.erase(0, cut);
        return;
      case '^': return Replace(0, cut);
      case '$': return Replace(pattern_.size() - cut, pattern_.size());
      case 's': return Replace(0, pattern_.size());
      default: return Transfer(step);
    }
  }

 private:
  std::string RandomText() {
    std::string text(random_() % 12, ' ');
    for (char& c : text) c = static_cast<char>('a' + random_() % 26);
    return text;
  }

  // The buffer is used again, as the input's is.
  Text NextLine() {
    spaces_.Own();
    line_.Clear();
    line_.Append(RandomText());
    return line_.text();
  }

  void Read() {
    spaces_.Borrow(NextLine(), true);
    pattern_ = line_.text();
  }

  void ReadAppending() {
    spaces_.AppendLine(NextLine(), true);
    (pattern_ += '\n') += line_.text();
  }

  void Replace(size_t begin, size_t end) {
    const std::string text = RandomText();
    spaces_.StartDraft().Append(text);
    spaces_.Replace(begin, end);
    pattern_.replace(begin, end - begin, text);
  }

  void Transfer(char verb) {
    switch (verb) {
      case 'g':
        spaces_.Get();
        pattern_ = hold_;
        break;
      case 'h':
        spaces_.Hold();
        hold_ = pattern_;
        break;
      case 'G':
        spaces_.GetAppending();
        (pattern_ += '\n') += hold_;
        break;
      case 'H':
        spaces_.HoldAppending();
        (hold_ += '\n') += pattern_;
        break;
      default: spaces_.Exchange(); pattern_.swap(hold_);
    }
  }

  std::mt19937 random_;
  Spaces spaces_;
  Buffer line_;
  std::string pattern_;
  std::string hold_;
};

TEST_CASE("spaces that share and edit in place hold what plain strings would") {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    Twins twins(seed, seed % 4 == 0 ? SIZE_MAX : seed % 16);
    int steps = 0;
    for (; steps < 100 && twins.Agree(); ++steps) twins.Step();
    CAPTURE(seed, steps);
    REQUIRE(twins.Agree());
  }
}

// How often the end of the hold space is found in a new place, as `cycle` puts lines in front of
// it.
template <typename Cycle>
int MovesWhilePrepending(Cycle cycle) {
  constexpr size_t kLines = 10'000;
  Buffer line;
  line.Append(std::string_view("a line"));
  Spaces spaces('\n', 1);
  int moves = 0;
  for (size_t i = 0; i < kLines; ++i) {
    const char* const end = spaces.hold().end();
    spaces.Borrow(line.text(), true);
    cycle(spaces);
    moves += spaces.hold().end() != end ? 1 : 0;
  }
  CHECK(spaces.hold().size() == kLines * (line.size() + 1));
  return moves;
}

TEST_CASE("a text that grows at its front is seldom moved") {
  CHECK(MovesWhilePrepending([](Spaces& spaces) {
          spaces.GetAppending();
          spaces.Hold();
        }) < 30);
  CHECK(MovesWhilePrepending([](Spaces& spaces) {
          spaces.Exchange();
          spaces.HoldAppending();
        }) < 30);
}

}  // namespace
}  // namespace pwb::sed
