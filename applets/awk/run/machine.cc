#include "applets/awk/run/machine.h"

#include "core/base/concat.h"

namespace pwb::awk {

Machine::Machine(const Program& program, const Settings& settings, Writer& out,
                 Diagnostics& diagnostics)
    : program_(program),
      settings_(settings),
      registers_(program),
      code_(program, registers_),
      record_(formats_.conversion, settings.fast_paths),
      converter_(record_, formats_.conversion, settings),
      control_(program, code_, registers_, calls_, converter_,
               [this](const Step* step) { Execute(step); }),
      elements_(registers_, converter_),
      sorter_(settings, registers_, converter_, control_),
      joiner_(settings, registers_, converter_),
      process_(program, settings, registers_, converter_),
      linter_(settings, diagnostics, code_, registers_, converter_),
      profiler_(program),
      columns_(registers_, converter_, record_, formats_),
      csv_(settings.csv_separator, diagnostics, [this] { specials_.ChooseFieldSplitter(); }),
      streams_(out, settings, record_separator_, process_),
      reader_(record_separator_, [this](bool may_wait) { BeforeRead(may_wait); }),
      characters_(converter_, record_, reader_, settings),
      formatter_(program, settings, converter_, characters_),
      patterns_(settings),
      matchers_(program, settings, patterns_, converter_, characters_, reader_),
      substituter_(program, settings, converter_),
      array_splitter_(program, patterns_, converter_),
      specials_(program, settings, registers_, converter_,
                {formats_, record_, record_separator_, reader_, streams_, patterns_, matchers_,
                 array_splitter_, process_, csv_}),
      globals_(program, settings, registers_, converter_, record_, specials_, process_),
      input_(program, settings, diagnostics, registers_, converter_, globals_, columns_, process_,
             control_, streams_, reader_) {
  for (const RegexConstant& constant : program.regex_constants) patterns_.Compile(constant);
}

// $0 may be a view of what is about to be overwritten.
void Machine::BeforeRead(bool may_wait) {
  record_.Detach();
  if (may_wait) streams_.BeforeWaiting(reader_.fd(), input_.file_name());
}

void Machine::SetArguments(std::string_view name, const std::vector<std::string>& operands) {
  specials_.SetArguments(name, operands);
  if (settings_.sandbox) input_.AllowFiles(operands);
}

int Machine::Run() {
  try {
    control_.RunActions(program_.begin);
    const bool skips_end = control_.is_exiting() && settings_.traditional;
    if (program_.rules && !control_.is_exiting()) control_.RunRules(*program_.rules);
    if (control_.is_exiting()) input_.Finish();
    if (!skips_end) control_.RunActions(program_.end);
    input_.Finish();
    const std::vector<std::string> unclosed = streams_.CloseAll();
    input_.CommitEdits();
    linter_.WarnOfUnclosed(unclosed);
  } catch (const Error& error) {
    if (error.cause().is_broken_pipe()) streams_.DieIfOutputIsBroken();
    throw;
  }
  return control_.exit_status();
}

// What the watched variables stand for is copied, since it may depend on the order of assignments.
void Machine::TakeOverFrom(Machine& original) {
  // A getline may have read a file with another separator.
  if (settings_.csv) original.csv_.Use(original.reader_.csv_separator());
  for (uint32_t variable = 0; variable < program_.variables.size(); ++variable)
    registers_[variable] = original.registers_[variable];
  specials_.Notify(kIGNORECASE);
  formats_ = original.formats_;
  record_separator_ = original.record_separator_;
  record_.SetSplitter(original.record_.splitter());
  record_.SetOutputSeparator(original.record_.output_separator());
  array_splitter_.set_default(original.array_splitter_.default_splitter());
  input_.KeepToReader();
}

bool Machine::RunRulesAlone() {
  if (program_.rules) control_.RunRules(*program_.rules);
  return !control_.is_exiting();
}

// Adds the line of the program and, while a file is being read, the place in that.
Error Machine::Locate(const Error& error, const Step* step) {
  const SourceLocation location = code_.LocationOf(step);
  if (location.source == nullptr || !error.position().file.empty()) return error;
  Error located = error.At({location.source->name(), location.line()});
  const Value& file = registers_[kFILENAME];
  const Value& line = registers_[kFNR];
  const bool is_reading = control_.is_in_rules() && file.has_string() && line.is_number();
  if (error.kind() == ErrorKind::kSystem || !is_reading) return located;
  return located.WithMessage(Concat(error.message(), " (FILENAME=", std::string_view(file.text()),
                                    " FNR=", ToClampedInteger(line.number()), ')'));
}

}  // namespace pwb::awk
