#include "applets/awk/io/record_reader.h"

#include <poll.h>
#include <unistd.h>

#include "applets/awk/data/byte_block.h"
#include "applets/awk/data/string.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/source.h"
#include "core/os/status.h"
#include "core/os/temporary.h"

namespace pwb::awk {
namespace {

static_assert(pwb::Text::kPadding >= Text::kPadding);

constexpr size_t kNotFound = std::string_view::npos;

// Follows RFC 4180's quoting, to find the newline that ends a record.
class CsvScanner {
 public:
  // Goes on from where the last call stopped. `text` starts with the record.
  size_t FindEnd(Text text) {
    for (; at_ < text.size(); at_ = std::min(at_ + kBlockSize, text.size())) {
      const ByteBlock bytes(text.data() + at_);
      uint64_t marks = (bytes.Equal('"') | bytes.Equal('\n')) & FirstBits(text.size() - at_);
      for (; marks != 0; marks &= marks - 1) {
        const size_t mark = at_ + static_cast<size_t>(std::countr_zero(marks));
        if (text[mark] == '"') {
          TakeQuote(text, mark);
        } else if (quoted_) {
          spans_lines_ = true;
        } else {
          return mark;
        }
      }
    }
    return kNotFound;
  }
  bool spans_lines() const { return spans_lines_; }

 private:
  // A doubled quote closes the field and opens it again.
  void TakeQuote(Text text, size_t at) {
    if (quoted_) reopens_at_ = at + 1;
    quoted_ = !quoted_ && (at == reopens_at_ || text[at - 1] == ',');
  }

  size_t at_ = 0;
  size_t reopens_at_ = 0;
  bool quoted_ = false;
  bool spans_lines_ = false;
};

}  // namespace

void RecordReader::Open(Reader reader) {
  const std::optional<FileStatus> status = TryStatus(reader.fd());
  may_wait_ = !status || !S_ISREG(status->st_mode);
  reader_.emplace(std::move(reader));
  next_ = nullptr;
  at_start_ = true;
  at_end_ = false;
  DropIndex();
}

void RecordReader::Close() {
  before_read_(false);
  DropIndex();
  reader_.reset();
}

size_t RecordReader::SkipIndexed(uintptr_t limit) {
  const char** end = next_end_;
  while (last_end_ - end > 1 && reinterpret_cast<uintptr_t>(*end) <= limit) ++end;
  if (end != next_end_) next_ = end[-1] + 1;
  return static_cast<size_t>(end - std::exchange(next_end_, end));
}

void RecordReader::DropIndex() {
  next_end_ = last_end_ = nullptr;
  scanned_ = 0;
}

Text RecordReader::Unread() const {
  if (next_ == nullptr) return {};
  const std::string_view buffered = reader_->buffered();
  return Text(next_, static_cast<size_t>(buffered.data() + buffered.size() - next_));
}

void RecordReader::ExamineWindow() {
  is_known_ascii_ = !window().empty() && AllAscii(Text(window().data(), window().size()));
  window_is_examined_ = true;
}

bool RecordReader::Read(Text& record) {
  if (!reader_) return false;
  switch (separator_.kind) {
    case RecordSeparator::Kind::kByte: return ReadToByte(record);
    case RecordSeparator::Kind::kParagraph: return ReadParagraph(record);
    case RecordSeparator::Kind::kRegex: return ReadToMatch(record);
    case RecordSeparator::Kind::kCsv: return ReadCsv(record);
  }
  return false;
}

// One byte before the unread ones is kept, so that a regex sees that they do not start the file.
bool RecordReader::Fill() {
  if (at_end_) return false;
  before_read_(may_wait_);
  window_is_examined_ = is_known_ascii_ = false;
  const size_t unread = Unread().size();
  if (unread >= String::kLongest - (size_t{1} << 30))
    throw Error(Concat(reader_->name(), ": record longer than 3 GB"));
  const size_t context = std::min<size_t>(reader_->buffered().size() - unread, 1);
  reader_->Consume(reader_->buffered().size() - unread - context);
  next_ = nullptr;  // In case the read fails.
  at_end_ = !reader_->Fill();
  next_ = reader_->buffered().data() + context;
  return !at_end_;
}

// For a search that must start again: doubles a long text, unless waiting for the writer would
// take longer than searching twice.
void RecordReader::FillGenerously() {
  constexpr size_t kBytesSearchedPerMillisecond = 100'000;
  const size_t size = Unread().size();
  const auto patience = static_cast<int>(size / kBytesSearchedPerMillisecond);
  pollfd input{.fd = reader_->fd(), .events = POLLIN, .revents = 0};
  while (Fill() && patience > 0 && Unread().size() < 2 * size && poll(&input, 1, patience) > 0) {
  }
}

bool RecordReader::Cut(size_t size, size_t terminator_size, Text& record) {
  record = Text(next_, size);
  const std::string_view terminator(next_ + size, terminator_size);
  if (terminator_ != terminator) terminator_ = terminator;
  next_ += size + terminator_size;
  at_start_ = false;
  scanned_ = 0;
  return true;
}

bool RecordReader::CutRest(Text& record) {
  return !Unread().empty() && Cut(Unread().size(), 0, record);
}

// Most blocks have at most two ends, and those are stored without a branch.
void RecordReader::IndexEnds() {
  const Text text = Unread();
  const char separator = separator_.byte;
  const char** out = ends_.data();
  for (size_t at = scanned_; at < text.size() && out < &ends_[kIndexSize]; at += kBlockSize) {
    const char* const block = text.data() + at;
    uint64_t mask = ByteBlock(block).Equal(separator) & FirstBits(text.size() - at);
    do {
      for (int i = 0; i < 2; ++i, mask &= mask - 1) {
        *out = block + std::countr_zero(mask | uint64_t{1} << (kBlockSize - 1));
        out += mask != 0 ? 1 : 0;
      }
    } while (mask != 0);
  }
  next_end_ = ends_.data();
  last_end_ = out;
  scanned_ = next_end_ == last_end_ ? text.size() : 0;
}

bool RecordReader::ReadToByte(Text& record) {
  do {
    IndexEnds();
    if (next_end_ != last_end_) return Cut(static_cast<size_t>(*next_end_++ - next_), 1, record);
  } while (Fill());
  return CutRest(record);
}

// The terminator is the whole run of newlines, so the record is known only once that ends.
bool RecordReader::ReadParagraph(Text& record) {
  while (Unread().starts_with('\n') || (Unread().empty() && Fill())) {
    if (*next_ == '\n') ++next_;
  }
  size_t searched = 0;
  size_t end = 0;
  while ((end = Unread().find("\n\n", searched)) == kNotFound) {
    searched = std::max<size_t>(Unread().size(), 1) - 1;
    if (Fill()) continue;
    return Unread().ends_with('\n') ? Cut(searched, 1, record) : CutRest(record);
  }
  size_t after = end;
  do {
    after = std::min(Unread().find_first_not_of('\n', after), Unread().size());
  } while (after == Unread().size() && !may_wait_ && Fill());
  return Cut(end, after - end, record);
}

// The first match that is not empty, by offsets from the record's start.
regex::Span RecordReader::FindSeparator(bool is_whole) {
  const size_t context = at_start_ ? 0 : 1;
  const std::string_view text(Unread().data() - context, Unread().size() + context);
  for (size_t from = context; from < text.size();) {
    const regex::Span match =
        is_whole ? separator_.regex->Find(text, from) : separator_.regex->FindSettled(text, from);
    if (!match.matched()) break;
    if (match.size() > 0) return {match.begin - context, match.end - context};
    from = match.end + 1;
  }
  return {};
}

bool RecordReader::ReadToMatch(Text& record) {
  for (;;) {
    const regex::Span match = Unread().empty() ? regex::Span() : FindSeparator(at_end_);
    if (match.matched()) return Cut(match.begin, match.size(), record);
    if (at_end_) return CutRest(record);
    FillGenerously();
  }
}

bool RecordReader::ReadCsv(Text& record) {
  if (at_start_) DecodeByteOrderMark();
  CsvScanner scanner;
  size_t end = 0;
  while ((end = scanner.FindEnd(Unread())) == kNotFound && Fill()) {
  }
  if (end == kNotFound) {
    if (!CutRest(record)) return false;
  } else {
    const size_t carriage_returns = end > 0 && next_[end - 1] == '\r' ? 1 : 0;
    Cut(end - carriage_returns, carriage_returns + 1, record);
  }
  if (scanner.spans_lines()) record = WithPlainLineEnds(record);
  return true;
}

Text RecordReader::WithPlainLineEnds(Text record) {
  before_read_(false);
  decoded_.clear();
  for (size_t i = 0; i < record.size(); ++i) {
    if (!record.From(i).starts_with("\r\n")) decoded_ += record[i];
  }
  decoded_.append(Text::kPadding, '\0');
  return Text(decoded_.data(), decoded_.size() - Text::kPadding);
}

// UTF-16 is converted as a whole into an anonymous file, which is then read in its place.
void RecordReader::DecodeByteOrderMark() {
  constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
  while (Unread().size() < kUtf8Mark.size() && Unread().find('\n') == kNotFound && Fill()) {
  }
  at_start_ = false;
  if (Unread().starts_with(kUtf8Mark)) next_ += kUtf8Mark.size();
  const std::optional<ByteOrder> order = Utf16Mark(Unread());
  if (!order) return;
  next_ += 2;
  Fd converted = CreateAnonymousFile();
  do {
    decoded_.clear();
    next_ += AppendUtf16(decoded_, Unread(), *order);
    WriteAll(converted.get(), decoded_, "a temporary file");
  } while (Fill());
  if (!Unread().empty())
    throw Error(Concat(reader_->name(), ": UTF-16 text ends in mid-character"));
  lseek(converted.get(), 0, SEEK_SET);
  Open(Reader(std::move(converted), reader_->name()));
  at_start_ = false;
}

}  // namespace pwb::awk
