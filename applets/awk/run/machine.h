// Runs a compiled program. The handlers of instructions (handlers.h) work on its public parts.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/data/array.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/call_stack.h"
#include "applets/awk/run/format.h"
#include "applets/awk/run/main_input.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/replacement.h"
#include "applets/awk/syntax/specials.h"
#include "core/lang/diagnostics.h"

namespace pwb::awk {

struct RandomNumbers {
  double seed = 1;
  uint64_t state = 1;
};

class Machine {
 public:
  // Throws an Error if a regex in the program is malformed.
  Machine(const Program& compiled, const Settings& options, Writer& out, Diagnostics& messages);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  // Sets ARGV and ARGC.
  void SetArguments(std::string_view name, const std::vector<std::string>& operands);
  // Carries out `name=value`; false if `text` has another form.
  bool TryAssignment(std::string_view text);
  // Runs BEGIN, the rules and END, and returns the exit status.
  int Run();

  // The rest is for handlers.

  Value& global(Special special) { return registers_[special]; }
  std::span<Value> temporaries() { return std::span(registers_).subspan(program.fixed.size()); }
  // Makes one if `holder` is unset.
  Array& ArrayIn(Value& holder) const {
    return holder.is_array() ? holder.array() : MakeArrayIn(holder);
  }
  // The name for a variable's register, else "an element".
  std::string Describe(const Value& holder) const;

  void Notify(Special assigned);
  void SetErrno(int error_number);
  void CountRecords(double count) {
    Value& total = global(kNR);
    Value& in_file = global(kFNR);
    total.SetNumber(converter.Number(total) + count);
    in_file.SetNumber(converter.Number(in_file) + count);
  }
  // `text` is that of `subject`, which is to be searched.
  regex::Regex& RegexFor(Matcher& matcher, const Value& subject, Text text) {
    if (!matcher.is_only_for_ascii() || characters.AreBytes(subject, text)) return *matcher.regex;
    return patterns.RegexForAnyText(matcher);
  }
  Matcher& MatcherFor(const Step& step, const Value& pattern) {
    return matchers[step.extra].Get(
        pattern, converter, [this](const Value& source) { return patterns.MatcherFor(source); });
  }

  const Routine* FindFunction(std::string_view name) const;
  // Starts a call whose arguments need not suit the routine, and returns its first step.
  const Step* Enter(const Step& caller, const Routine& routine);
  // Runs a routine to its end from within an instruction.
  Value Call(const Routine& routine, std::span<Value* const> arguments);
  // Gives a built-in function the arguments of a call by name.
  void CallBuiltin(const Step& caller, const Builtin& builtin);
  // For next and nextfile: leaves all functions. Throws unless a rule is running.
  void ReturnToRules(std::string_view statement);
  const Step* Exit();

  const Program& program;
  const Settings& settings;
  Diagnostics& diagnostics;
  NumberFormat conversion_format;
  NumberFormat output_format;
  Record record{conversion_format};
  Converter converter{record, conversion_format, settings};
  Patterns patterns{settings};
  RecordSeparator record_separator;
  Splitter default_splitter;  // What split uses if it is given no separator.
  Streams streams;
  MainInput input{*this, record_separator};
  Characters characters{converter, record, input.reader(), settings.utf8};
  Formatter formatter{converter, characters, settings.utf8};
  CallStack calls;
  RandomNumbers random;
  int exit_status = 0;

  std::vector<InstructionCache<Matcher>> matchers;
  std::vector<InstructionCache<Replacement>> replacements;  // One for each matcher.
  std::vector<InstructionCache<Splitter>> splitters;
  std::vector<InstructionCache<Format>> formats;

  // Working space within one instruction.
  TextBuffer scratch;
  Fields pieces;
  std::vector<regex::Span> groups;

 private:
  // Unwinds the machine's own stack, when a routine that Call runs exits.
  struct ExitRequest {};

  // machine.cc
  void Load();
  const Step* EntryOf(Label label) const {
    return &steps_[program.labels[static_cast<size_t>(label)]];
  }
  Value* AddressOf(Register operand);
  Array& MakeArrayIn(Value& holder) const;
  void RunPart(Label entry);
  void Unwind();
  Error Locate(const Error& error, const Step* step);

  // interpreter.cc
  void Execute(const Step* step);
  void BindHandlers(const void* const* handlers);
  const void* HandlerOf(Op op, bool jumps_if = true) const;

  // special_variables.cc
  void InitialiseSpecials();
  void FillEnviron();
  void FillProcinfo();
  void ChooseFieldSplitter();
  void SetIgnoreCase();
  std::optional<std::vector<std::string>> EnvironmentForCommands();

  std::vector<Value> registers_;
  const void* const* handlers_ = nullptr;
  std::vector<Step> steps_;
  std::vector<Value*> operand_lists_;
  std::vector<Value> staged_arguments_;  // For Enter, with their addresses.
  std::vector<Value*> staged_list_;
  Special field_rule_ = kFS;  // Whichever of FS, FPAT and FIELDWIDTHS was assigned last.
  int nesting_ = 0;           // Of Call.
  bool in_rules_ = false;
  bool exiting_ = false;
};

}  // namespace pwb::awk
