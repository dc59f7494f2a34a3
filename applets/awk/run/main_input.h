// The files that ARGV names, read one after another, with all that happens between them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/awk/io/in_place.h"
#include "applets/awk/io/record_reader.h"

namespace pwb::awk {

class Machine;

class MainInput {
 public:
  MainInput(Machine& machine, const RecordSeparator& separator);

  // The only files that may be opened in the sandbox.
  void AllowFiles(std::vector<std::string> names) { allowed_ = std::move(names); }

  bool Next(Text& record) { return reader_.TakeIndexed(record) || Read(record); }
  // Leaves the current file, as at its end.
  void EndFile();
  // After the last record or an exit.
  void Finish();
  // After a command has been closed, for which an edited file may have been waiting.
  void CommitEdits() { edits_.CommitReady(); }

  RecordReader& reader() { return reader_; }
  // Changes whenever the reader's window does.
  uint64_t window_serial() const { return window_serial_; }

 private:
  bool Read(Text& record);
  bool OpenNextFile();
  std::optional<std::string> NextOperand();
  bool BeginFile(const std::string& name);
  std::optional<Reader> TryOpenOperand(const std::string& name);
  void RunEndFile();
  void StartEdit(const std::string& name);
  void EndEdit();

  Machine& machine_;
  uint64_t window_serial_ = 1;
  int64_t operand_index_ = 0;
  bool saw_file_ = false;
  bool finished_ = false;
  std::vector<std::string> allowed_;
  InPlaceEdits edits_;
  RecordReader reader_;
};

}  // namespace pwb::awk
