// The variables that the machine sets for a program, and obeys.
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "applets/awk/run/machine.h"
#include "applets/awk/syntax/lexer.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// gawk takes `@/re/` on its command line for a regex.
Value ValueOfAssignment(std::string_view text) {
  if (text.size() >= 3 && text.starts_with("@/") && text.ends_with('/'))
    return Value::Of(text.substr(2, text.size() - 3), Value::kRegex);
  return Value::Of(Unescape(text), Value::kInput);
}

}  // namespace

void Machine::InitialiseSpecials() {
  constexpr std::pair<Special, std::string_view> kStrings[] = {
      {kFS, " "},         {kRS, "\n"},        {kOFS, " "},     {kORS, "\n"},
      {kSUBSEP, "\034"},  {kCONVFMT, "%.6g"}, {kOFMT, "%.6g"}, {kFPAT, "[^[:space:]]+"},
      {kFIELDWIDTHS, ""}, {kFILENAME, ""},    {kRT, ""},       {kERRNO, ""}};
  for (const auto& [special, text] : kStrings) global(special) = Value::Of(text);
  for (const Special special : {kNR, kFNR, kRSTART, kIGNORECASE, kARGIND})
    global(special).SetNumber(0);
  global(kRLENGTH).SetNumber(-1);
  global(kInplaceEnable).SetNumber(1);
  if (program.variables[kENVIRON].is_mentioned) FillEnviron();
  if (program.variables[kPROCINFO].is_mentioned) FillProcinfo();
  if (settings.csv) Notify(kRS);
}

void Machine::FillEnviron() {
  Array& variables = ArrayIn(global(kENVIRON));
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.Named(text.substr(0, equals)) = Value::Of(text.substr(equals + 1), Value::kInput);
  }
}

void Machine::FillProcinfo() {
  Array& facts = ArrayIn(global(kPROCINFO));
  const std::pair<std::string_view, int64_t> numbers[] = {
      {"pid", getpid()},   {"ppid", getppid()}, {"pgrpid", getpgrp()}, {"uid", getuid()},
      {"euid", geteuid()}, {"gid", getgid()},   {"egid", getegid()}};
  for (const auto& [name, number] : numbers)
    facts.Named(name).SetNumber(static_cast<double>(number));
  facts.Named("FS") = Value::Of("FS");
  facts.Named("platform") = Value::Of("posix");
  facts.Named("strftime") = Value::Of(kDefaultTimeFormat);
  facts.Named("version") = Value::Of(kGawkVersion);
  if (settings.csv) facts.Named("CSV").SetNumber(1);
}

std::optional<std::vector<std::string>> Machine::EnvironmentForCommands() {
  if (!global(kENVIRON).is_array()) return std::nullopt;
  const Array& variables = global(kENVIRON).array();
  std::vector<std::string> entries;
  for (const Value& name : variables.Keys()) {
    entries.push_back(Concat(std::string_view(converter.String(name)), '=',
                             std::string_view(converter.String(*variables.FindKey(name)))));
  }
  return entries;
}

void Machine::SetArguments(std::string_view name, const std::vector<std::string>& operands) {
  Array& arguments = ArrayIn(global(kARGV));
  int64_t count = 0;
  arguments.At(count++) = Value::Of(name);
  for (const std::string& operand : operands)
    arguments.At(count++) = Value::Of(operand, Value::kInput);
  global(kARGC).SetNumber(static_cast<double>(count));
  if (settings.sandbox) input.AllowFiles(operands);
}

bool Machine::TryAssignment(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) return false;
  if (!IsVariableName(text.substr(0, equals))) return false;
  const std::string name = QualifyName(text.substr(0, equals), kDefaultNamespace);
  if (FindFunction(name) != nullptr) throw Error(Concat("cannot assign to function ", name));
  for (uint32_t i = 0; i < program.variables.size(); ++i) {
    if (program.variables[i].is_local || program.variables[i].name != name) continue;
    if (registers_[i].is_array() || IsSpecialArray(i))
      throw Error(Concat("cannot assign to array ", name));
    registers_[i] = ValueOfAssignment(text.substr(equals + 1));
    if (IsWatched(i)) Notify(static_cast<Special>(i));
    break;
  }
  return true;
}

void Machine::SetErrno(int error_number) {
  global(kERRNO) = Value::Of(error_number == 0 ? "" : std::strerror(error_number));
  if (global(kPROCINFO).is_array())
    global(kPROCINFO).array().Named("errno").SetNumber(error_number);
}

void Machine::Notify(Special assigned) {
  const Value& value = global(assigned);
  switch (assigned) {
    case kNF: {
      const int64_t count = ToClampedInteger(converter.Number(value));
      if (count < 0) throw Error("attempt to make NF negative");
      return record.SetFieldCount(static_cast<size_t>(count));
    }
    case kOFS: return record.SetOutputSeparator(converter.String(value));
    case kCONVFMT: return conversion_format.Set(converter.String(value));
    case kOFMT: return output_format.Set(converter.String(value));
    case kIGNORECASE: return SetIgnoreCase();
    case kRS:
      record_separator = patterns.RecordSeparatorFor(converter.String(value));
      input.reader().DropIndex();
      streams.RecordSeparatorChanged();
      return ChooseFieldSplitter();
    default:
      field_rule_ = assigned;
      if (global(kPROCINFO).is_array())
        global(kPROCINFO).array().Named("FS") = Value::Of(kSpecialNames[assigned]);
      return ChooseFieldSplitter();
  }
}

void Machine::ChooseFieldSplitter() {
  if (settings.csv) return record.SetSplitter(default_splitter = Splitter::AsCsv());
  default_splitter = patterns.SplitterFor(converter.AsString(global(kFS)));
  const Value rule = converter.AsString(global(field_rule_));
  if (field_rule_ == kFPAT)
    return record.SetSplitter(Splitter::IntoMatches(patterns.Compile(rule.text()), settings.utf8));
  if (field_rule_ == kFIELDWIDTHS)
    return record.SetSplitter(Splitter::IntoWidths(rule.text(), settings.utf8));
  const bool in_paragraphs = record_separator.kind == RecordSeparator::Kind::kParagraph;
  record.SetSplitter(in_paragraphs ? patterns.SplitterFor(rule, true) : default_splitter);
}

void Machine::SetIgnoreCase() {
  const bool ignores = converter.IsTrue(global(kIGNORECASE));
  if (ignores == converter.ignores_case()) return;
  converter.set_ignores_case(ignores);
  patterns.set_ignores_case(ignores);
  for (auto& cache : matchers) cache.Forget();
  for (auto& cache : splitters) cache.Forget();
  Notify(kRS);
}

}  // namespace pwb::awk
