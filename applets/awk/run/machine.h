// Runs a compiled program.
//
// The machine is a set of parts, each with one job, and a loop that runs instructions. No part and
// no handler sees the machine. A part is given the others that it needs when it is made; a handler
// (handlers.h) names those that it needs as its parameters, and the loop passes them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/record.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/array_splitter.h"
#include "applets/awk/run/call_stack.h"
#include "applets/awk/run/characters.h"
#include "applets/awk/run/code.h"
#include "applets/awk/run/columns.h"
#include "applets/awk/run/control.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/elements.h"
#include "applets/awk/run/format.h"
#include "applets/awk/run/globals.h"
#include "applets/awk/run/joiner.h"
#include "applets/awk/run/linter.h"
#include "applets/awk/run/main_input.h"
#include "applets/awk/run/matchers.h"
#include "applets/awk/run/partners.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/process_info.h"
#include "applets/awk/run/profiler.h"
#include "applets/awk/run/random_numbers.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/sorting.h"
#include "applets/awk/run/special_variables.h"
#include "applets/awk/run/substituter.h"
#include "core/base/error.h"
#include "core/lang/diagnostics.h"
#include "core/os/writer.h"

namespace pwb::awk {

class Machine {
 public:
  // Those that splitting a file needs.
  struct Parts {
    Registers& registers;
    Converter& converter;
    Elements& elements;
    SpecialVariables& specials;
    ProcessInfo& process;
    Streams& streams;
    RecordReader& reader;
  };

  // Throws an Error if a regex in the program is malformed.
  Machine(const Program& program, const Settings& settings, Writer& out, Diagnostics& diagnostics);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  // Sets ARGV and ARGC.
  void SetArguments(std::string_view name, const std::vector<std::string>& operands);
  void SetCommandLine(std::span<const std::string> words) { process_.SetCommandLine(words); }
  // Carries out `name=value`; false if `text` has another form.
  bool TryAssignment(std::string_view text) { return globals_.TryAssignment(text); }
  // Runs BEGIN, the rules and END, and returns the exit status.
  int Run();
  // These two are for after the run.
  const std::vector<Tally>& FinishProfile() { return profiler_.Finish(); }
  std::string DumpVariables() { return globals_.Dump(); }

  // The rest is for splitting a file among workers.
  Parts parts() {
    return {registers_, converter_, elements_, specials_, process_, streams_, reader_};
  }
  void ShareInputWith(InputSharer& sharer) { input_.ShareWith(sharer); }
  // For a worker's machine. `original` has the same variables, and is between two records.
  void TakeOverFrom(Machine& original);
  void DeferTo(EffectSink& sink) { deferrals_.sink = &sink; }
  // On what the reader has been given. False if they exit.
  bool RunRulesAlone();

 private:
  void BeforeRead(bool may_wait);
  Error Locate(const Error& error, const Step* step);

  // interpreter.cc
  void Execute(const Step* step);
  template <auto kHandler, typename Result, typename... Needed>
  Result Perform(Result (*signature)(const Step&, Needed&...), const Step& step);

  const Program& program_;
  const Settings& settings_;

  // Each part is made from those above it. The callbacks run only once all are made.
  Registers registers_;
  Code code_;
  CallStack calls_;
  RandomNumbers random_;
  NumberFormats formats_;
  Record record_;
  Converter converter_;
  Control control_;
  Elements elements_;
  Sorter sorter_;
  Joiner joiner_;
  ProcessInfo process_;
  Linter linter_;
  Profiler profiler_;
  Columns columns_;
  CsvInput csv_;
  RecordSeparator record_separator_;
  Streams streams_;
  RecordReader reader_;  // That of the main input.
  Characters characters_;
  Formatter formatter_;
  Patterns patterns_;
  Matchers matchers_;
  Substituter substituter_;
  ArraySplitter array_splitter_;
  SpecialVariables specials_;
  Globals globals_;
  MainInput input_;
  Deferrals deferrals_;

  // What a handler may ask for. No two are of one type.
  static constexpr std::tuple kParts{
      &Machine::registers_,      &Machine::calls_,     &Machine::random_,   &Machine::formats_,
      &Machine::record_,         &Machine::converter_, &Machine::control_,  &Machine::elements_,
      &Machine::sorter_,         &Machine::joiner_,    &Machine::streams_,  &Machine::reader_,
      &Machine::characters_,     &Machine::formatter_, &Machine::matchers_, &Machine::substituter_,
      &Machine::array_splitter_, &Machine::specials_,  &Machine::input_,    &Machine::process_,
      &Machine::globals_,        &Machine::columns_,   &Machine::linter_,   &Machine::profiler_,
      &Machine::deferrals_};
  template <typename Part>
  static constexpr Part Machine::*kPart = std::get<Part Machine::*>(kParts);
};

}  // namespace pwb::awk
