// The files that ARGV names, read one after another, with all that happens between them.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/awk/io/record_reader.h"
#include "core/io/atomic_file.h"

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

  RecordReader& reader() { return reader_; }
  // Changes whenever the reader's window does.
  uint64_t window_serial() const { return window_serial_; }

 private:
  bool Read(Text& record);
  bool OpenNextFile();
  std::optional<std::string> NextOperand();
  bool BeginFile(const std::string& name);
  std::optional<Reader> TryOpenOperand(const std::string& name);
  void StartEdit(const std::string& name);
  void CommitEdit();
  void StopEditing();

  Machine& machine_;
  uint64_t window_serial_ = 1;
  int64_t operand_index_ = 0;
  bool saw_file_ = false;
  bool finished_ = false;
  std::vector<std::string> allowed_;
  std::unique_ptr<AtomicFile> edited_;
  std::string edited_path_;
  RecordReader reader_;
};

}  // namespace pwb::awk
