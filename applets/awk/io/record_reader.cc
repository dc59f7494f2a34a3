#include "applets/awk/io/record_reader.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>
#include <bit>
#include <chrono>

#include "applets/awk/data/string.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bytes/block.h"
#include "core/lang/source.h"
#include "core/os/await.h"
#include "core/os/descriptor_state.h"
#include "core/os/status.h"
#include "core/os/temporary.h"

namespace pwb::awk {
namespace {

constexpr size_t kNotFound = std::string_view::npos;
// One more read may add a gigabyte, and the record must still fit a string.
constexpr size_t kLongestRecord = String::kLongest - (size_t{1} << 30);

}  // namespace

void RecordReader::Open(InputFile input) {
  const std::optional<FileStatus> status = TryStatus(input.reader.fd());
  may_wait_ = !status || !S_ISREG(status->st_mode);
  reader_.emplace(std::move(input.reader));
  own_separator_ = std::move(input.own_separator);
  separator_ = own_separator_ ? &*own_separator_ : &usual_separator_;
  is_pseudo_terminal_ = input.is_pseudo_terminal;
  window_ = {};
  next_ = nullptr;
  preamble_.clear();
  at_start_ = true;
  at_end_ = false;
  DropIndex();
}

void RecordReader::Close() {
  InvalidateViews(false);
  DropIndex();
  window_ = {};
  next_ = nullptr;
  reader_.reset();
}

void RecordReader::InvalidateViews(bool may_wait) {
  before_read_(may_wait);
  ++window_serial_;
}

std::optional<char> RecordReader::line_end() const {
  if (own_separator_) return std::nullopt;
  if (separator_->kind == RecordSeparator::Kind::kByte) return separator_->byte;
  if (separator_->kind == RecordSeparator::Kind::kCsv) return dialect_.line_end;
  return std::nullopt;
}

void RecordReader::Lend(const std::function<void(Reader&)>& use) {
  InvalidateViews(false);
  reader_->Consume(reader_->buffered().size() - Unread().size());
  const absl::Cleanup take_back = [this] { TakeWindowFromFile(); };
  use(*reader_);
}

void RecordReader::OpenPart(const RecordReader& whole, FileRange range) {
  InvalidateViews(false);
  if (!reader_) reader_.emplace(whole.fd(), whole.file().name());
  reader_->Confine(range);
  dialect_ = whole.dialect_;
  at_start_ = false;
  TakeWindowFromFile();
}

void RecordReader::TakeWindowFromFile() {
  window_ = reader_->buffered();
  next_ = window_.data();
  at_end_ = window_is_examined_ = is_known_ascii_ = false;
  DropIndex();
}

size_t RecordReader::SkipIndexed(size_t size) {
  PWB_CHECK(size <= Unread().size());
  const char* const limit = next_ + size;
  const char** end = next_end_;
  while (last_end_ - end > 1 && *end <= limit) ++end;
  const auto count = static_cast<size_t>(end - next_end_);
  if (count > 0) next_ = end[-1] + 1;
  next_end_ = end;
  return count;
}

void RecordReader::DropIndex() {
  next_end_ = last_end_ = nullptr;
  scanned_ = 0;
}

void RecordReader::ExamineWindow() {
  is_known_ascii_ = !window_.empty() && AllAscii(window_);
  window_is_examined_ = true;
}

bool RecordReader::Read(Text& record) {
  if (!reader_) return false;
  switch (separator_->kind) {
    case RecordSeparator::Kind::kByte: return ReadToByte(record);
    case RecordSeparator::Kind::kParagraph: return ReadParagraph(record);
    case RecordSeparator::Kind::kRegex: return ReadToMatch(record);
    case RecordSeparator::Kind::kCsv: return ReadCsv(record);
    case RecordSeparator::Kind::kNone: return ReadWhole(record);
  }
  Unreachable();
}

// One byte before the unread ones is kept, so that a regex sees that they do not start the file.
bool RecordReader::Fill() {
  if (at_end_) return false;
  InvalidateViews(may_wait_);
  window_is_examined_ = is_known_ascii_ = false;
  const size_t unread = Unread().size();
  if (unread >= kLongestRecord)
    throw Error(ErrorKind::kLimit, Concat(reader_->name(), ": record longer than 3 GB"));
  const size_t context = std::min<size_t>(reader_->buffered().size() - unread, 1);
  reader_->Consume(reader_->buffered().size() - unread - context);
  // In case the read fails.
  next_ = nullptr;
  window_ = {};
  at_end_ = !ReadMore();
  window_ = reader_->buffered();
  next_ = window_.data() + context;
  return !at_end_;
}

bool RecordReader::ReadMore() {
  try {
    return reader_->Fill();
  } catch (const Error& error) {
    if (!is_pseudo_terminal_ || !error.cause().is_hang_up()) throw;
    return false;
  }
}

// For a search that must start again: doubles a long text, unless waiting for the writer would
// take longer than searching twice.
void RecordReader::FillGenerously() {
  // Reading prose with RS set to `(a|b)*[0-9]c+` took 24 instructions a byte.
  constexpr size_t kBytesSearchedPerMillisecond = 100'000;
  const size_t size = Unread().size();
  const std::chrono::milliseconds patience(size / kBytesSearchedPerMillisecond);
  while (Fill()) {
    if (patience.count() == 0 || Unread().size() >= 2 * size) return;
    if (AwaitInput(reader_->fd(), {.timeout = patience}) != Awaited::kReady) return;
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
  const char separator = separator_->byte;
  const char** out = ends_.data();
  for (size_t at = scanned_; at < text.size() && out < &ends_[kIndexSize]; at += WideBlock::kSize) {
    const char* const block = text.data() + at;
    uint64_t mask = WideBlock(block).Equal(separator) & WideBlock::FirstBits(text.size() - at);
    do {
      for (int i = 0; i < 2; ++i, mask &= mask - 1) {
        *out = block + std::countr_zero(mask | uint64_t{1} << (WideBlock::kSize - 1));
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

bool RecordReader::ReadWhole(Text& record) {
  while (Fill()) {
  }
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
        is_whole ? separator_->regex->Find(text, from) : separator_->regex->FindSettled(text, from);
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
  if (at_start_) StartCsv();
  CsvScanner scanner(dialect_);
  size_t end = 0;
  while ((end = scanner.FindEnd(Unread())) == kNotFound && Fill()) {
  }
  if (end == kNotFound) {
    if (!CutRest(record)) return false;
  } else {
    const size_t carriage_returns = end > 0 && next_[end - 1] == '\r' ? 1 : 0;
    Cut(end - carriage_returns, carriage_returns + 1, record);
  }
  separator_->csv->Use(dialect_.separator);
  if (scanner.spans_lines()) record = WithPlainLineEnds(record);
  return true;
}

void RecordReader::StartCsv() {
  DecodeByteOrderMark();
  std::optional<CsvStart> start;
  while (!(start = separator_->csv->Examine(Unread(), at_end_, reader_->name()))) FillGenerously();
  dialect_ = start->dialect;
  preamble_ = Unread().substr(0, start->preamble_size);
  next_ += start->preamble_size;
  at_start_ = false;
}

std::string_view RecordReader::Preamble() {
  if (at_start_ && separator_->kind == RecordSeparator::Kind::kCsv) StartCsv();
  return preamble_;
}

Text RecordReader::WithPlainLineEnds(Text record) {
  has_met_quoted_line_end_ = true;
  InvalidateViews(false);
  decoded_.Clear();
  for (size_t i = 0; i < record.size(); ++i) {
    if (!record.From(i).starts_with("\r\n")) decoded_.Append(record[i]);
  }
  return decoded_.text();
}

// UTF-16 is converted as a whole into an anonymous file, which is then read in its place.
void RecordReader::DecodeByteOrderMark() {
  constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
  while (Unread().size() < kUtf8Mark.size() && Unread().find('\n') == kNotFound && Fill()) {
  }
  if (Unread().starts_with(kUtf8Mark)) next_ += kUtf8Mark.size();
  const std::optional<ByteOrder> order = Utf16Mark(Unread());
  if (!order) return;
  next_ += 2;
  Fd converted = CreateAnonymousFile();
  do {
    std::string piece;
    next_ += AppendUtf16(piece, Unread(), *order);
    WriteAll(converted.get(), piece, "a temporary file");
  } while (Fill());
  if (!Unread().empty())
    throw Error(ErrorKind::kCorrupt,
                Concat(reader_->name(), ": UTF-16 text ends in mid-character"));
  if (!TrySeekTo(converted.get(), 0)) throw Error::System("a temporary file", Cause::Last());
  Open({Reader(std::move(converted), reader_->name())});
}

}  // namespace pwb::awk
