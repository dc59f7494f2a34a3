#include <random>

#include "applets/sccs/history/change.h"
#include "applets/sccs/history/checksum.h"
#include "applets/sccs/history/encoding.h"
#include "applets/sccs/history/revisions.h"
#include "applets/sccs/history/thinning.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "test/unit/catch.h"

namespace pwb::sccs {
namespace {

std::string Seal(const History& history, std::string_view body) {
  const std::string rest = Concat(FormatHeader(history), body);
  return FormatChecksumLine(Pieces{rest}) + rest;
}

// An s-file of random edits on random branches, and the text that each delta was given.
class RandomHistory {
 public:
  explicit RandomHistory(unsigned seed) : random_(seed) {
    History history;
    history.deltas.push_back({.sid = {1, 1}, .serial = 1, .user = "kim"});
    texts_.emplace_back("a\nb\nc\n");
    bytes_ = Seal(history, Join(FirstBody(texts_[0]), ""));
    while (texts_.size() < 30) AddDelta();
  }

  const std::string& bytes() const { return bytes_; }
  const std::vector<std::string>& texts() const { return texts_; }

 private:
  Serial AnySerial() { return 1 + static_cast<Serial>(random_() % texts_.size()); }

  std::string Edited(const Runs& base) {
    std::string text;
    for (const std::string_view line : SplitLines(base)) {
      if (random_() % 4 == 0) Append(text, random_() % 9, '\n');
      if (random_() % 5 != 0) text += line;
    }
    return random_() % 2 == 0 ? text : text + "end\n";
  }

  void AddDelta() {
    Archive archive = ParseArchive(bytes_);
    History& history = archive.history;
    const Delta& parent = *history.FindSerial(AnySerial());
    Delta delta{.sid = NextSid(history, {}, parent.sid, {}, false),
                .serial = history.NextSerial(),
                .parent = parent.serial};
    if (random_() % 4 == 0) delta.included = {AnySerial()};
    if (random_() % 4 == 0) delta.excluded = {AnySerial()};
    const Runs base =
        Extract(archive, SelectVersion(history, parent, {delta.included, delta.excluded}));
    Change change(base, SplitLines(texts_.emplace_back(Edited(base))));
    history.deltas.push_back(delta);
    bytes_ = Seal(history, Join(change.WeaveInto(archive.body, delta.serial), ""));
  }

  std::mt19937 random_;
  std::string bytes_;
  std::vector<std::string> texts_;
};

std::vector<std::string> AllTexts(const Archive& archive) {
  std::vector<std::string> texts;
  ForEachRevision(archive, [&](const Delta& delta, const Runs& runs) {
    texts.push_back(Contents(archive.history, runs));
    REQUIRE(texts.back() == Contents(archive.history, Extract(archive, delta)));
  });
  return texts;
}

TEST_CASE("every version is the text that its delta was given") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const RandomHistory model(seed);
    REQUIRE(AllTexts(ParseArchive(model.bytes())) == model.texts());
  }
}

TEST_CASE("removing the newest delta, or thinning, leaves the other texts") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    const RandomHistory model(seed);
    Archive archive = ParseArchive(model.bytes());
    std::vector<bool> kept;
    std::vector<std::string> expected;
    for (const std::string& text : model.texts()) {
      kept.push_back((kept.size() + seed) % 3 == 0);
      if (kept.back()) expected.push_back(text);
    }
    const ThinnedHistory thinned = Thin(archive, kept);
    REQUIRE(AllTexts(ParseArchive(Seal(thinned.history, thinned.body))) == expected);

    const std::string body = Join(Unweave(archive, archive.history.deltas.back()), "");
    archive.history.deltas.back().removed = true;
    expected.assign(model.texts().begin(), model.texts().end() - 1);
    REQUIRE(AllTexts(ParseArchive(Seal(archive.history, body))) == expected);
  }
}

TEST_CASE("the vector code of the checksum agrees with its plain twin") {
  CHECK(SumPlainly("a\xff", Bytes::kSigned) == 96);
  CHECK(SumPlainly("a\xff", Bytes::kUnsigned) == 352);
  const Bytes bytes = GENERATE(Bytes::kSigned, Bytes::kUnsigned);
  std::mt19937 random(1);
  std::string text(20'000, ' ');  // Long enough for every lane to overflow.
  for (char& c : text) c = static_cast<char>(random());
  for (size_t cut = 0; cut < 40; ++cut) {
    for (const std::string& part : {text.substr(0, cut), text.substr(cut)})
      REQUIRE(SumByPairs(part, bytes) == SumPlainly(part, bytes));
  }
}

TEST_CASE("a serial is found with or without a guess at its place") {
  History history;
  history.guesses_places = GENERATE(true, false);
  history.deltas = {{.sid = {1, 1}, .serial = 1},
                    {.sid = {1, 2}, .serial = 2, .removed = true},
                    {.sid = {1, 2}, .serial = 2},
                    {.sid = {1, 3}, .serial = 7}};
  CHECK(history.IndexOf(1) == 0);
  CHECK(history.IndexOf(2) == 2);
  CHECK(history.IndexOf(7) == 3);
  for (const Serial absent : {0, 3, 4, 8}) CHECK(history.FindSerial(absent) == nullptr);
}

TEST_CASE("no cut or changed byte passes for a sound file") {
  const std::string bytes = RandomHistory(1).bytes();
  const auto is_sound = [](const std::string& damaged) {
    try {
      const Archive archive = ParseArchive(damaged);
      return !AllTexts(archive).empty() && archive.checksum_agrees;
    } catch (const Error& error) {
      REQUIRE(error.kind() == ErrorKind::kCorrupt);
      return false;
    }
  };
  REQUIRE(is_sound(bytes));
  for (size_t at = 2; at < bytes.size(); at += 3) {
    std::string changed = bytes;
    changed[at] ^= 1;
    REQUIRE_FALSE(is_sound(changed));
    REQUIRE_FALSE(is_sound(bytes.substr(0, at)));
  }
}

TEST_CASE("the checksum is written signed, and accepted either way") {
  std::mt19937 random(1);
  std::string bytes;
  uint16_t signed_sum = 0;
  uint16_t unsigned_sum = 0;
  while (bytes.size() < 3000) {
    REQUIRE(FormatChecksumLine(Pieces{bytes}) == Concat("\001h", ZeroPadded(signed_sum, 5), '\n'));
    REQUIRE(ChecksumAgrees(Concat(signed_sum), bytes));
    REQUIRE(ChecksumAgrees(Concat(unsigned_sum), bytes));
    REQUIRE_FALSE(ChecksumAgrees(Concat(signed_sum ^ 1), bytes));
    bytes += static_cast<char>(random());
    signed_sum += static_cast<int8_t>(bytes.back());
    unsigned_sum += static_cast<uint8_t>(bytes.back());
  }
}

TEST_CASE("encoding keeps any bytes") {
  std::string bytes;
  while (bytes.size() < 300) {
    std::string decoded;
    AppendDecoded(decoded, Encode(bytes));
    REQUIRE(decoded == bytes);
    REQUIRE_FALSE(FindUnstorable(Encode(bytes)));
    bytes += static_cast<char>(bytes.size() * 7);
  }
  std::string zeros;
  AppendDecoded(zeros, "#````\n#\n`\n");
  CHECK(zeros == std::string(6, '\0'));
}

TEST_CASE("dates have a century only where they need one") {
  const auto stored = [](const char* day) { return Date::TryParse(day, "01:02:03")->Stored(); };
  CHECK(stored("1969/01/02") == "69/01/02 01:02:03");
  CHECK(stored("2068/01/02") == "68/01/02 01:02:03");
  CHECK(stored("2069/01/02") == "2069/01/02 01:02:03");
  CHECK(stored("1968/01/02") == "1968/01/02 01:02:03");
  CHECK(stored(":4/01/02") == "04/01/02 01:02:03");
  CHECK(stored(";5/01/02") == "15/01/02 01:02:03");
  CHECK(stored("<6/01/02") == "26/01/02 01:02:03");
  CHECK(stored("19115/01/02") == "15/01/02 01:02:03");
  CHECK_FALSE(Date::TryParse("x5/01/02", "01:02:03"));
  CHECK(stored("104/01/02") == "04/01/02 01:02:03");
  CHECK(Date::ParseCutoff("0002").Stored() == "00/02/29 23:59:59");
  CHECK_THROWS_AS(Date::ParseCutoff("010229"), Error);
}

TEST_CASE("a SID is one to four numbers") {
  for (const char* bad : {"", ".", "1.", ".1", "1..2", "1.2.3.4.5", "1x", "4294967297"})
    CHECK_FALSE(Sid::TryParse(bad));
  CHECK(Sid::Parse("1.10") > Sid::Parse("1.9"));
  CHECK(Sid::Parse("01.2.3").ToString() == "1.2.3");
}

TEST_CASE("a component of 0 is not an absent one") {
  const Sid zero = Sid::Parse("2.0");
  CHECK(zero.complete());
  CHECK(zero.has_zero());
  CHECK(zero.ToString() == "2.0");
  CHECK(zero != Sid::Parse("2"));
  CHECK(zero < Sid::Parse("2.0.1.1"));
  CHECK(zero.StartsWith(Sid::Parse("2")));
  CHECK_FALSE(Sid::Parse("2").has_zero());
  CHECK_FALSE(Sid::Parse("2.1").StartsWith(zero));
}

}  // namespace
}  // namespace pwb::sccs
