#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "applets/sccs/history/archive.h"
#include "applets/sccs/history/checksum.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/bytes/scan.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// Parses from the second line to the end of the description. It accepts the harmless oddities of
// other programs, and nothing that could change a version's text.
class HeaderParser {
 public:
  explicit HeaderParser(Archive& archive)
      : archive_(archive), history_(archive.history), cursor_(archive.header) {}

  // Returns the body.
  std::string_view Parse() {
    while (At('s')) ParseEntry();
    if (history_.deltas.empty()) Corrupt(Here(), "expected a delta");
    OrderDeltas();
    for (const std::string_view line : SplitLines(TakeSection('u', 'U'))) {
      if (!Trim(line).empty()) history_.users.emplace_back(Trim(line));
    }
    while (At('f') || At('F') || At('G')) {
      if (At('f')) {
        ParseFlag();
      } else {
        KeepLine(history_.v6_lines);
      }
    }
    history_.description = TakeSection('t', 'T');
    return cursor_.rest();
  }

 private:
  [[noreturn]] void Corrupt(const char* place, std::string_view reason) const {
    archive_.FailAt(place, cursor_.AtEnd() ? "the file ends in its header" : reason);
  }

  const char* Here() const { return cursor_.rest().data(); }

  bool At(char letter) const { return cursor_.At(kControl) && cursor_.Peek(1) == letter; }

  // Takes a control line, and returns what follows its letter and a blank.
  std::string_view Take(char letter) {
    if (!At(letter)) Corrupt(Here(), Concat("expected ^A", letter));
    cursor_.Skip(2);
    cursor_.Accept(' ');
    return cursor_.TakeLine();
  }

  std::string_view KeepLine(std::string& kept) {
    const std::string_view line = cursor_.TakeLine();
    Append(kept, line, '\n');
    return line;
  }

  std::string_view TakeSection(char opening, char closing) {
    Take(opening);
    const std::string_view text = cursor_.Take(FindControlLine(cursor_.rest()));
    Take(closing);
    return text;
  }

  void ParseEntry() {
    Delta& delta = history_.deltas.emplace_back();
    std::string_view counts = Take('s');
    for (size_t* count : {&delta.counts.inserted, &delta.counts.deleted, &delta.counts.unchanged})
      *count = ParseNumber(TakeThrough(counts, '/')).value_or(0);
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
    const std::string_view type = TakeThrough(line, ' ');
    const std::optional<Sid> sid = Sid::TryParse(TakeThrough(line, ' '));
    const std::string_view day = TakeThrough(line, ' ');
    std::string_view time = TakeThrough(line, ' ');
    if (history_.format == Format::kV6) delta.utc_offset = TakeUtcOffset(time);
    const std::optional<Date> date = Date::TryParse(day, time);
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
    } else if (At('S') && history_.format == Format::kV6) {
      KeepLine(delta.v6_lines);
    } else {
      Corrupt(Here(), "expected ^Ae");
    }
  }

  // Other programs keep their own data in comment lines that have no blank.
  void ParseComment(Delta& delta) {
    const char mark = cursor_.rest().size() > 2 ? cursor_.Peek(2) : ' ';
    if (mark == ' ' || mark == '\n') {
      Append(delta.comment, Take('c'), '\n');
    } else if (mark == '_') {
      RecoverZone(KeepLine(delta.v6_lines), delta);
    } else {
      Take('c');
      if (history_.format == Format::kTraditional) history_.format = Format::kBitKeeper;
    }
  }

  // A conversion from v6 leaves the old ^Ad line behind as ^Ac_d.
  static void RecoverZone(std::string_view line, Delta& delta) {
    constexpr size_t kDay = 3;
    constexpr size_t kTime = 4;
    std::vector<std::string_view> words = SplitWords(line);
    if (words.size() <= kTime || words[0] != "\001c_d") return;
    const std::optional<int> utc_offset = TakeUtcOffset(words[kTime]);
    if (Date::TryParse(words[kDay], words[kTime]) == delta.date) delta.utc_offset = utc_offset;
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
  Cursor cursor_;
  std::vector<Reference> references_;  // To be checked once all deltas are known.
};

// Leaves the checksum of the first line, which is ^Ah or ^AH and that, or ^AhV6,sum= and a list.
Format TakeFormat(std::string_view& line) {
  if (ConsumePrefix(line, "\001H")) return Format::kBitKeeper;
  if (!ConsumePrefix(line, "\001h")) throw CorruptionAt(1, "expected ^Ah and a checksum");
  if (line.size() < 2 || line[0] != 'V' || !IsDigit(line[1])) return Format::kTraditional;
  if (const std::string_view version = TakeThrough(line, ','); version != "V6")
    Fail(Fault::kUnknownFormat, version);
  ConsumePrefix(line, "sum=");
  line = line.substr(0, line.find(','));
  return Format::kV6;
}

}  // namespace

bool StartsAsArchive(std::string_view bytes) {
  return bytes.starts_with("\001h") || bytes.starts_with("\001H");
}

void Archive::FailAt(const char* place, std::string_view reason) const {
  PWB_CHECK(place >= header.data());
  constexpr size_t kFirstHeaderLine = 2;
  throw CorruptionAt(kFirstHeaderLine + CountByte({header.data(), place}, '\n'), reason);
}

Archive ParseArchive(std::string_view bytes) {
  std::string_view first_line = TakeThrough(bytes, '\n');
  Archive archive{.history = {}, .header = bytes};
  const bool has_carriage_return = first_line.ends_with('\r');
  archive.history.format = TakeFormat(first_line);
  if (has_carriage_return)
    throw CorruptionAt(1, "a transfer as text has turned the line ends into CR LF");
  archive.body = HeaderParser(archive).Parse();
  archive.header.remove_suffix(archive.body.size());
  archive.checksum_agrees = ChecksumAgrees(first_line, bytes);
  // An empty body is well formed, so only the checksum can tell that one was cut off whole.
  if (archive.body.empty() && !archive.checksum_agrees)
    archive.FailAt(archive.body.data(), "the file ends before its body");
  return archive;
}

}  // namespace pwb::sccs
