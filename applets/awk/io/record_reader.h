// Cuts a file into records, as views of its buffer.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>

#include "applets/awk/io/splitter.h"
#include "core/os/reader.h"

namespace pwb::awk {

// The meaning of RS.
struct RecordSeparator {
  enum class Kind : uint8_t { kByte, kParagraph, kRegex, kCsv };

  Kind kind = Kind::kByte;
  char byte = '\n';
  SharedRegex regex{};
};

// For a one-byte separator, the ends of many records are found in one vector pass; taking one of
// those is then a few instructions.
class RecordReader {
 public:
  // `before_read(may_wait)` is called before the views given out become invalid.
  RecordReader(const RecordSeparator& separator, std::function<void(bool)> before_read)
      : separator_(separator), before_read_(std::move(before_read)) {}
  RecordReader(const RecordReader&) = delete;
  RecordReader& operator=(const RecordReader&) = delete;

  void Open(Reader reader);
  void Close();
  bool is_open() const { return reader_.has_value(); }

  bool Next(Text& record) { return TakeIndexed(record) || Read(record); }
  bool TakeIndexed(Text& record) {
    if (next_end_ == last_end_) return false;
    const char* const end = *next_end_++;
    record = Text(next_, static_cast<size_t>(end - next_));
    next_ = end + 1;
    return true;
  }
  // Passes over the indexed records that end by the address `limit`, and returns how many. The last
  // is left, since it may be the $0 of END.
  size_t SkipIndexed(uintptr_t limit);
  // To be called when the separator changes.
  void DropIndex();

  // What ended the last record.
  std::string_view terminator() const { return terminator_; }
  // All that is in memory, records given out included.
  std::string_view window() const { return reader_ ? reader_->buffered() : std::string_view(); }
  // One pass answers for all the records in the window, and is remembered until that changes.
  bool WindowIsAscii() {
    if (!window_is_examined_) ExamineWindow();
    return is_known_ascii_;
  }
  bool is_known_ascii() const { return is_known_ascii_; }

 private:
  static constexpr size_t kIndexSize = 256;

  Text Unread() const;
  void ExamineWindow();
  bool Read(Text& record);
  bool Fill();
  void FillGenerously();
  bool Cut(size_t size, size_t terminator_size, Text& record);
  bool CutRest(Text& record);
  void IndexEnds();
  bool ReadToByte(Text& record);
  bool ReadParagraph(Text& record);
  bool ReadToMatch(Text& record);
  regex::Span FindSeparator(bool is_whole);
  bool ReadCsv(Text& record);
  Text WithPlainLineEnds(Text record);
  void DecodeByteOrderMark();

  const char* next_ = nullptr;  // Where the next record begins.
  const char** next_end_ = nullptr;
  const char** last_end_ = nullptr;
  size_t scanned_ = 0;  // Bytes from next_ that hold no separator; 0 while ends are indexed.
  bool may_wait_ = false;
  bool at_start_ = true;
  bool at_end_ = false;
  bool window_is_examined_ = false;
  bool is_known_ascii_ = false;
  std::optional<Reader> reader_;
  std::string terminator_;
  std::string decoded_;
  const RecordSeparator& separator_;
  std::function<void(bool)> before_read_;
  std::array<const char*, kIndexSize + 64> ends_;
};

}  // namespace pwb::awk
