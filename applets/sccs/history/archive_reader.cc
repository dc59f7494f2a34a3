#include <algorithm>

#include "applets/sccs/faults.h"
#include "applets/sccs/history/archive.h"
#include "applets/sccs/history/checksum.h"
#include "applets/sccs/history/lines.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// Parses from the second line to the end of the description. It accepts the harmless oddities of
// other programs, and nothing that could change a version's text.
class HeaderParser {
 public:
  explicit HeaderParser(Archive& archive)
      : archive_(archive), history_(archive.history), rest_(archive.header) {}

  // Returns the body.
  std::string_view Parse() {
    while (At('s')) ParseEntry();
    if (history_.deltas.empty()) Corrupt(rest_.data(), "expected a delta");
    OrderDeltas();
    for (const std::string_view line : SplitLines(TakeSection('u', 'U'))) {
      if (!Trim(line).empty()) history_.users.emplace_back(Trim(line));
    }
    while (At('f')) ParseFlag();
    history_.description = TakeSection('t', 'T');
    return rest_;
  }

 private:
  [[noreturn]] void Corrupt(const char* place, std::string_view reason) const {
    archive_.FailAt(place, rest_.empty() ? "the file ends in its header" : reason);
  }

  bool At(char letter) const {
    return rest_.size() >= 2 && rest_[0] == kControl && rest_[1] == letter;
  }

  // Takes a control line, and returns what follows its letter and a blank.
  std::string_view Take(char letter) {
    if (!At(letter)) Corrupt(rest_.data(), Concat("expected ^A", letter));
    std::string_view line = TakeUntil(rest_, '\n').substr(2);
    ConsumePrefix(line, " ");
    return line;
  }

  std::string_view TakeSection(char opening, char closing) {
    Take(opening);
    const std::string_view text = rest_.substr(0, FindControlLine(rest_));
    rest_.remove_prefix(text.size());
    Take(closing);
    return text;
  }

  void ParseEntry() {
    Delta& delta = history_.deltas.emplace_back();
    std::string_view counts = Take('s');
    for (size_t* count : {&delta.counts.inserted, &delta.counts.deleted, &delta.counts.unchanged})
      *count = ParseNumber(TakeUntil(counts, '/')).value_or(0);
    ParseIdentity(Take('d'), delta);
    while (!At('e')) ParseDetail(delta);
    Take('e');
  }

  // TYPE SID DATE TIME USER SERIAL PARENT. The user's name may be empty or hold blanks.
  void ParseIdentity(std::string_view line, Delta& delta) {
    const auto take_last_number = [&line] {
      const size_t blank = line.rfind(' ');
      const std::string_view word = line.substr(blank + 1);
      line = line.substr(0, blank);
      return blank == std::string_view::npos ? std::nullopt : ParseNumber(word);
    };
    const char* const place = line.data();
    line = TrimRight(line);
    const std::string_view type = TakeUntil(line, ' ');
    const std::optional<Sid> sid = Sid::TryParse(TakeUntil(line, ' '));
    const std::string_view day = TakeUntil(line, ' ');
    const std::optional<Date> date = Date::TryParse(day, TakeUntil(line, ' '));
    const std::optional<Serial> parent = take_last_number();
    const std::optional<Serial> serial = take_last_number();
    if (type != "D" && type != "R") Corrupt(place, "bad delta type");
    if (!sid || !sid->complete()) Corrupt(place, "bad SID");
    if (!date) Corrupt(place, "bad date");
    if (!serial || !parent || *parent >= *serial) Corrupt(place, "bad serial numbers");
    delta.removed = type == "R";
    delta.sid = *sid;
    delta.date = *date;
    delta.user = line;
    delta.serial = *serial;
    delta.parent = *parent;
    if (*parent != 0) references_.push_back({*parent, place});
  }

  void ParseDetail(Delta& delta) {
    if (At('c')) {
      ParseComment(delta);
    } else if (At('m')) {
      if (const std::string_view mr = Take('m'); !mr.empty()) Append(delta.mrs, mr, '\n');
    } else if (At('i')) {
      ParseSerials(Take('i'), delta.serial, delta.included);
    } else if (At('x')) {
      ParseSerials(Take('x'), delta.serial, delta.excluded);
    } else if (At('g')) {
      ParseSerials(Take('g'), delta.serial, delta.ignored);
    } else {
      Corrupt(rest_.data(), "expected ^Ae");
    }
  }

  void ParseComment(Delta& delta) {
    // BitKeeper keeps its own data in comment lines that have no blank.
    const bool is_data = rest_.size() > 2 && rest_[2] != ' ' && rest_[2] != '\n';
    const std::string_view text = Take('c');
    history_.from_bitkeeper |= is_data;
    if (!is_data) Append(delta.comment, text, '\n');
  }

  void ParseSerials(std::string_view line, Serial own, std::vector<Serial>& serials) {
    for (const std::string_view word : SplitWords(line)) {
      const std::optional<Serial> serial = ParseNumber(word);
      if (!serial || *serial >= own) Corrupt(line.data(), "bad serial number in a list");
      serials.push_back(*serial);
      references_.push_back({*serial, line.data()});
    }
  }

  void ParseFlag() {
    std::string_view line = Take('f');
    if (line.empty()) Corrupt(line.data(), "a flag has no letter");
    const auto flag = static_cast<Flag>(line[0]);
    line.remove_prefix(1);
    ConsumePrefix(line, " ");
    history_.flags[flag] = line;
  }

  void OrderDeltas() {
    history_.SortDeltas();
    const std::vector<Delta>& deltas = history_.deltas;
    const auto twin = std::ranges::adjacent_find(
        deltas, [](const Delta& a, const Delta& b) { return a.serial == b.serial && !a.removed; });
    if (twin != deltas.end())
      Corrupt(archive_.header.data(), Concat("two deltas have serial ", twin->serial));
    for (const auto& [serial, place] : references_) {
      if (history_.FindSerial(serial) == nullptr) Corrupt(place, Concat("unknown serial ", serial));
    }
  }

  struct Reference {
    Serial serial;
    const char* place;
  };

  const Archive& archive_;
  History& history_;
  std::string_view rest_;
  std::vector<Reference> references_;  // To be checked once all deltas are known.
};

}  // namespace

void Archive::FailAt(const char* place, std::string_view reason) const {
  throw Error(DescribeCorruption(2 + CountNewlines({header.data(), place}), reason));
}

Archive ParseArchive(std::string_view bytes) {
  std::string_view first_line = TakeUntil(bytes, '\n');
  Archive archive{.history = {}, .header = bytes};
  archive.history.from_bitkeeper = ConsumePrefix(first_line, "\001H");
  if (!archive.history.from_bitkeeper && !ConsumePrefix(first_line, "\001h"))
    throw Error(DescribeCorruption(1, "expected ^Ah and a checksum"));
  if (first_line.ends_with('\r'))
    throw Error(DescribeCorruption(1, "a transfer as text has turned the line ends into CR LF"));
  archive.body = HeaderParser(archive).Parse();
  archive.header.remove_suffix(archive.body.size());
  archive.checksum_agrees = ChecksumAgrees(first_line, bytes);
  // An empty body is well formed, so only the checksum can tell that one was cut off whole.
  if (archive.body.empty() && !archive.checksum_agrees)
    archive.FailAt(archive.body.data(), "the file ends before its body");
  return archive;
}

}  // namespace pwb::sccs
