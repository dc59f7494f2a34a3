// The files that ARGV names, read one after another, with all that happens between them.
//
// ARGV is read one element at a time, as each file ends, because the program may change it. Between
// two files come, in this order: ENDFILE, the end of an edit in place, assignments among the
// operands, the start of the next edit, BEGINFILE, and the header.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/in_place.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/columns.h"
#include "applets/awk/run/control.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/globals.h"
#include "applets/awk/run/partners.h"
#include "applets/awk/run/process_info.h"
#include "applets/awk/run/registers.h"
#include "core/lang/diagnostics.h"

namespace pwb::awk {

class MainInput {
 public:
  MainInput(const Program& program, const Settings& settings, Diagnostics& diagnostics,
            Registers& registers, Converter& converter, Globals& globals, Columns& columns,
            ProcessInfo& process, Control& control, Streams& streams, RecordReader& reader)
      : program_(program),
        settings_(settings),
        diagnostics_(diagnostics),
        registers_(registers),
        converter_(converter),
        globals_(globals),
        columns_(columns),
        process_(process),
        control_(control),
        streams_(streams),
        reader_(reader),
        edits_(streams) {}

  // The only files that may be opened in the sandbox.
  void AllowFiles(std::vector<std::string> names) { allowed_ = std::move(names); }

  bool Next(Text& record) { return reader_.TakeIndexed(record) || Read(record); }
  // For the loop over the rules, once the reader's index is used up. A sharer gets its turn here.
  bool NextForRules(Text& record) {
    if (batches_before_sharing_ > 0 && --batches_before_sharing_ == 0) [[unlikely]]
      sharer_->Share();
    return Read(record);
  }
  void ShareWith(InputSharer& sharer) { sharer_ = &sharer; }
  // For a worker: the input is what the reader is given, and no file ends with it.
  void KeepToReader() { keeps_to_reader_ = true; }
  // Leaves the current file, as at its end.
  void EndFile();
  // After the last record or an exit.
  void Finish();
  // The inplace extension calls these two, and `-i inplace` has them called for it.
  void StartEdit(const std::string& name, std::string backup_suffix = "");
  void EndEdit();
  bool has_edits() const { return !edits_.empty(); }
  // After a command has been closed, for which an edited file may have been waiting.
  void CommitEdits() { edits_.CommitReady(); }

  bool is_in_begin_file() const { return is_in_begin_file_; }
  RecordReader& reader() { return reader_; }
  const std::string& file_name() const { return file_name_; }

 private:
  bool Read(Text& record);
  bool ReadFromNextFile(Text& record);
  bool OpenNextFile();
  std::optional<std::string> NextOperand();
  bool BeginFile(const std::string& name);
  Opened<std::optional<InputFile>> TryOpenOperand(const std::string& name);
  bool RunBeginFile(Cause failure);
  void PassOverHeader();
  void RunEndFile();

  const Program& program_;
  const Settings& settings_;
  Diagnostics& diagnostics_;
  Registers& registers_;
  Converter& converter_;
  Globals& globals_;
  Columns& columns_;
  ProcessInfo& process_;
  Control& control_;
  Streams& streams_;
  RecordReader& reader_;
  InputSharer* sharer_ = nullptr;
  int batches_before_sharing_ = 0;  // Or 0 if it has had its turn for this file, or wants none.
  bool keeps_to_reader_ = false;
  int64_t operand_index_ = 0;
  std::string file_name_;
  std::string backup_suffix_;
  bool saw_file_ = false;
  bool finished_ = false;
  bool is_in_begin_file_ = false;
  std::vector<std::string> allowed_;
  InPlaceEdits edits_;
};

}  // namespace pwb::awk
