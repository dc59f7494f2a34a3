// The files that ARGV names, read one after another, with all that happens between them.
//
// ARGV is read one element at a time, as each file ends, because the program may change it. Between
// two files come, in this order: ENDFILE, the end of an edit in place, assignments among the
// operands, the start of the next edit, and BEGINFILE.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/in_place.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/control.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/special_variables.h"
#include "core/lang/diagnostics.h"

namespace pwb::awk {

class MainInput {
 public:
  MainInput(const Program& program, const Settings& settings, Diagnostics& diagnostics,
            Registers& registers, Converter& converter, SpecialVariables& specials,
            Control& control, Streams& streams, RecordReader& reader)
      : program_(program),
        settings_(settings),
        diagnostics_(diagnostics),
        registers_(registers),
        converter_(converter),
        specials_(specials),
        control_(control),
        streams_(streams),
        reader_(reader),
        edits_(streams) {}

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

 private:
  bool Read(Text& record);
  bool OpenNextFile();
  std::optional<std::string> NextOperand();
  bool BeginFile(const std::string& name);
  Opened<std::optional<Reader>> TryOpenOperand(const std::string& name);
  void RunEndFile();
  void StartEdit(const std::string& name);
  void EndEdit();

  const Program& program_;
  const Settings& settings_;
  Diagnostics& diagnostics_;
  Registers& registers_;
  Converter& converter_;
  SpecialVariables& specials_;
  Control& control_;
  Streams& streams_;
  RecordReader& reader_;
  int64_t operand_index_ = 0;
  bool saw_file_ = false;
  bool finished_ = false;
  std::vector<std::string> allowed_;
  InPlaceEdits edits_;
};

}  // namespace pwb::awk
