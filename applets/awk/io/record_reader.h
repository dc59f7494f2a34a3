// Cuts a file into records, as views of its buffer.
//
// The bytes in memory are the window. It stays as it is until more must be read, so whatever is
// found out about it holds for many records: where they end, that they are all ASCII, where the
// next clue of a regex is. Before the window changes, the reader's owner is called, to copy any
// record that it still needs, and the window's serial number goes up.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "applets/awk/io/csv_input.h"
#include "applets/awk/io/splitter.h"
#include "core/bytes/block.h"
#include "core/bytes/text.h"
#include "core/os/reader.h"

namespace pwb::awk {

// The meaning of RS.
struct RecordSeparator {
  enum class Kind : uint8_t { kByte, kParagraph, kRegex, kCsv, kNone };

  Kind kind = Kind::kByte;
  char byte = '\n';
  regex::SharedRegex regex{};
  CsvInput* csv = nullptr;
};

// A file that is open for reading.
struct InputFile {
  Reader reader;
  std::optional<RecordSeparator> own_separator{};  // For one to which RS does not apply.
  // At the master's side, the end of the input shows as a failure.
  bool is_pseudo_terminal = false;
};

// For a one-byte separator, the ends of many records are found in one vector pass; taking one of
// those is then a few instructions.
class RecordReader {
 public:
  // `before_read(may_wait)` is called before the views given out become invalid.
  RecordReader(const RecordSeparator& separator, std::function<void(bool)> before_read)
      : usual_separator_(separator), before_read_(std::move(before_read)) {}
  RecordReader(const RecordReader&) = delete;
  RecordReader& operator=(const RecordReader&) = delete;

  void Open(InputFile input);
  void Close();
  bool is_open() const { return reader_.has_value(); }
  int fd() const { return reader_ ? reader_->fd() : -1; }

  bool Next(Text& record) { return TakeIndexed(record) || Read(record); }
  bool TakeIndexed(Text& record) {
    if (next_end_ == last_end_) return false;
    const char* const end = *next_end_++;
    record = Text(next_, static_cast<size_t>(end - next_));
    next_ = end + 1;
    return true;
  }
  // Passes over the indexed records that lie within the next `size` bytes, and returns how many.
  // The last of the index is left, since it may be the $0 of END.
  size_t SkipIndexed(size_t size);
  // To be called when the separator changes.
  void DropIndex();

  // The first line of a CSV file, if it only states the separator. It may have to be read for that.
  std::string_view Preamble();
  // What ended the last record.
  std::string_view terminator() const { return terminator_; }
  // The part of the window that follows the last record.
  Text Unread() const { return next_ == nullptr ? Text() : WindowFrom(next_); }
  // Whether `text` lies in the window. A record does until it is copied or assigned to.
  bool WindowHolds(Text text) const {
    return std::less_equal<>()(window_.data(), text.data()) &&
           std::less<>()(text.data(), window_.data() + window_.size());
  }
  Text WindowFrom(const char* place) const {
    return window_.From(static_cast<size_t>(place - window_.data()));
  }
  // It is never 0, and changes whenever the window does.
  uint64_t window_serial() const { return window_serial_; }
  // One pass answers for all the records in the window, and is remembered until that changes.
  bool WindowIsAscii() {
    if (!window_is_examined_) ExamineWindow();
    return is_known_ascii_;
  }
  bool is_known_ascii() const { return is_known_ascii_; }

  // The rest is for splitting a file among workers. The reader must be open.
  const Reader& file() const { return *reader_; }  // NOLINT(bugprone-unchecked-optional-access)
  // The byte that ends every record, if there is one. In CSV it may also be quoted.
  std::optional<char> line_end() const;
  char csv_separator() const { return dialect_.separator; }
  // `use` gets a regular file at the start of the next record, and leaves it at that of any.
  void Lend(const std::function<void(Reader&)>& use);
  // Reads, from now on, some whole records of the file that `whole` has begun.
  void OpenPart(const RecordReader& whole, FileRange range);
  bool has_met_quoted_line_end() const { return has_met_quoted_line_end_; }

 private:
  // The race `count`, on 40,000 lines, took 3% more instructions at 128, and 2% fewer at 512.
  static constexpr size_t kIndexSize = 256;

  void InvalidateViews(bool may_wait);
  void TakeWindowFromFile();
  void ExamineWindow();
  bool Read(Text& record);
  bool Fill();
  bool ReadMore();
  void FillGenerously();
  bool Cut(size_t size, size_t terminator_size, Text& record);
  bool CutRest(Text& record);
  void IndexEnds();
  bool ReadToByte(Text& record);
  bool ReadWhole(Text& record);
  bool ReadParagraph(Text& record);
  bool ReadToMatch(Text& record);
  regex::Span FindSeparator(bool is_whole);
  bool ReadCsv(Text& record);
  Text WithPlainLineEnds(Text record);
  void StartCsv();
  void DecodeByteOrderMark();

  Text window_;
  uint64_t window_serial_ = 1;
  const char* next_ = nullptr;       // Where the next record begins.
  const char** next_end_ = nullptr;  // These two bound the part of ends_ that is yet to be taken.
  const char** last_end_ = nullptr;
  size_t scanned_ = 0;  // Bytes from next_ that hold no separator; 0 while ends are indexed.
  bool may_wait_ = false;
  bool is_pseudo_terminal_ = false;
  bool at_start_ = true;
  bool at_end_ = false;
  bool window_is_examined_ = false;
  bool is_known_ascii_ = false;
  bool has_met_quoted_line_end_ = false;
  std::optional<Reader> reader_;
  std::string terminator_;
  CsvDialect dialect_;
  std::string preamble_;
  Buffer decoded_;  // A CSV record whose line ends had to be changed.
  const RecordSeparator& usual_separator_;
  std::optional<RecordSeparator> own_separator_;
  const RecordSeparator* separator_ = &usual_separator_;
  std::function<void(bool)> before_read_;
  // A block is always indexed whole, and may be all separators.
  std::array<const char*, kIndexSize + WideBlock::kSize> ends_;
};

}  // namespace pwb::awk
