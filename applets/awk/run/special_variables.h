// The variables that awk sets for a program, and those that it obeys.
//
// Most are read from their registers when they are needed. The watched ones (see specials.h) stand
// for something that is costly to make, such as a splitter, so each assignment to one is followed
// by Notify, which makes that thing anew and hands it to the part that uses it.
#pragma once

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/record.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/array_splitter.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/matchers.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/process_info.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/syntax/specials.h"

namespace pwb::awk {

class SpecialVariables {
 public:
  // The parts that obey a watched variable.
  struct Watchers {
    NumberFormats& formats;
    Record& record;
    RecordSeparator& record_separator;
    RecordReader& reader;
    Streams& streams;
    Patterns& patterns;
    Matchers& matchers;
    ArraySplitter& array_splitter;
    ProcessInfo& process;
    CsvInput& csv;
  };

  // Gives each its first value.
  SpecialVariables(const Program& program, const Settings& settings, Registers& registers,
                   Converter& converter, Watchers watchers);

  // Sets ARGV and ARGC.
  void SetArguments(std::string_view name, const std::vector<std::string>& operands);
  void Notify(Special assigned);
  // Also for when the separator of CSV changes.
  void ChooseFieldSplitter();

  void CountRecords(double count) {
    const double total = total_records_.number() + count;
    const double in_file = file_records_.number() + count;
    if (std::isunordered(total, in_file)) [[unlikely]]
      return CountAfterAssignment(count);
    total_records_.SetNumber(total);
    file_records_.SetNumber(in_file);
  }
  // Sets RT from the reader that has just given a record, if the program mentions it.
  void NoteTerminator(const RecordReader& reader) {
    if (!mentions_terminator_) return;
    Value& terminator = registers_[kRT];
    if (!terminator.has_string() || terminator.text() != reader.terminator())
      terminator = Value::Of(reader.terminator());
  }

 private:
  void CountAfterAssignment(double count);
  void SetIgnoreCase();

  const Program& program_;
  const Settings& settings_;
  Registers& registers_;
  Converter& converter_;
  Watchers watchers_;
  Value& total_records_ = registers_[kNR];
  Value& file_records_ = registers_[kFNR];
  bool mentions_terminator_ = program_.variables[kRT].is_mentioned;
  Special field_rule_ = kFS;  // Whichever of FS, FPAT and FIELDWIDTHS was assigned last.
};

}  // namespace pwb::awk
