#include "applets/awk/run/special_variables.h"

#include <utility>

#include "applets/awk/syntax/lexer.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/environment.h"
#include "core/os/identity.h"

namespace pwb::awk {
namespace {

// gawk takes `@/re/` on its command line for a regex.
Value ValueOfAssignment(std::string_view text) {
  if (text.size() >= 3 && text.starts_with("@/") && text.ends_with('/'))
    return Value::Of(text.substr(2, text.size() - 3), Value::kRegex);
  return Value::Of(Unescape(text), Value::kInput);
}

}  // namespace

SpecialVariables::SpecialVariables(const Program& program, const Settings& settings,
                                   Registers& registers, Converter& converter, Watchers watchers)
    : program_(program),
      settings_(settings),
      registers_(registers),
      converter_(converter),
      watchers_(watchers) {
  constexpr std::pair<Special, std::string_view> kStrings[] = {
      {kFS, " "},         {kRS, "\n"},        {kOFS, " "},     {kORS, "\n"},
      {kSUBSEP, "\034"},  {kCONVFMT, "%.6g"}, {kOFMT, "%.6g"}, {kFPAT, "[^[:space:]]+"},
      {kFIELDWIDTHS, ""}, {kFILENAME, ""},    {kRT, ""},       {kERRNO, ""}};
  for (const auto& [special, text] : kStrings) registers_[special] = Value::Of(text);
  for (const Special special : {kNR, kFNR, kRSTART, kIGNORECASE, kARGIND})
    registers_[special].SetNumber(0);
  registers_[kRLENGTH].SetNumber(-1);
  registers_[kInplaceEnable].SetNumber(1);
  if (program_.variables[kENVIRON].is_mentioned) FillEnviron();
  if (program_.variables[kPROCINFO].is_mentioned) FillProcinfo();
  if (settings_.csv) Notify(kRS);
}

void SpecialVariables::FillEnviron() {
  Array& variables = registers_.ArrayIn(registers_[kENVIRON]);
  for (const std::string_view text : OwnEnvironment()) {
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.Named(text.substr(0, equals)) = Value::Of(text.substr(equals + 1), Value::kInput);
  }
}

void SpecialVariables::FillProcinfo() {
  Array& facts = registers_.ArrayIn(registers_[kPROCINFO]);
  const std::pair<std::string_view, int64_t> numbers[] = {
      {"pid", OwnProcessId()},     {"ppid", ParentProcessId()}, {"pgrpid", OwnProcessGroup()},
      {"uid", RealUserId()},       {"euid", EffectiveUserId()}, {"gid", RealGroupId()},
      {"egid", EffectiveGroupId()}};
  for (const auto& [name, number] : numbers)
    facts.Named(name).SetNumber(static_cast<double>(number));
  facts.Named("FS") = Value::Of("FS");
  facts.Named("platform") = Value::Of("posix");
  facts.Named("strftime") = Value::Of(kDefaultTimeFormat);
  facts.Named("version") = Value::Of(kGawkVersion);
  if (settings_.csv) facts.Named("CSV").SetNumber(1);
}

std::optional<std::vector<std::string>> SpecialVariables::EnvironmentForCommands() {
  if (!registers_[kENVIRON].is_array()) return std::nullopt;
  const Array& variables = registers_[kENVIRON].array();
  std::vector<std::string> entries;
  for (const Value& name : variables.Keys()) {
    entries.push_back(Concat(std::string_view(converter_.String(name)), '=',
                             std::string_view(converter_.String(*variables.FindKey(name)))));
  }
  return entries;
}

void SpecialVariables::SetArguments(std::string_view name,
                                    const std::vector<std::string>& operands) {
  Array& arguments = registers_.ArrayIn(registers_[kARGV]);
  int64_t count = 0;
  arguments.At(count++) = Value::Of(name);
  for (const std::string& operand : operands)
    arguments.At(count++) = Value::Of(operand, Value::kInput);
  registers_[kARGC].SetNumber(static_cast<double>(count));
}

bool SpecialVariables::TryAssignment(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) return false;
  if (!IsVariableName(text.substr(0, equals))) return false;
  const std::string name = QualifyName(text.substr(0, equals), kDefaultNamespace);
  if (program_.function_numbers.contains(name))
    throw Error(Concat("cannot assign to function ", name));
  for (uint32_t i = 0; i < program_.variables.size(); ++i) {
    if (program_.variables[i].is_local || program_.variables[i].name != name) continue;
    if (registers_[i].is_array() || IsSpecialArray(i))
      throw Error(Concat("cannot assign to array ", name));
    registers_[i] = ValueOfAssignment(text.substr(equals + 1));
    if (IsWatched(i)) Notify(static_cast<Special>(i));
    break;
  }
  return true;
}

void SpecialVariables::SetFact(std::string_view name, Value value) {
  const Value& facts = registers_[kPROCINFO];
  if (facts.is_array()) facts.array().Named(name) = std::move(value);
}

void SpecialVariables::SetErrno(Cause cause) {
  registers_[kERRNO] = Value::Of(cause ? cause.text() : "");
  SetFact("errno", Value(cause.number()));
}

void SpecialVariables::Notify(Special assigned) {
  const Value& value = registers_[assigned];
  switch (assigned) {
    case kNF: {
      const int64_t count = ToClampedInteger(converter_.Number(value));
      if (count < 0) throw Error("attempt to make NF negative");
      return watchers_.record.SetFieldCount(static_cast<size_t>(count));
    }
    case kOFS: return watchers_.record.SetOutputSeparator(converter_.String(value));
    case kCONVFMT: return watchers_.formats.conversion.Set(converter_.String(value));
    case kOFMT: return watchers_.formats.output.Set(converter_.String(value));
    case kIGNORECASE: return SetIgnoreCase();
    case kRS:
      watchers_.record_separator = watchers_.patterns.RecordSeparatorFor(converter_.String(value));
      watchers_.reader.DropIndex();
      watchers_.streams.RecordSeparatorChanged();
      return ChooseFieldSplitter();
    case kFS:
    case kFPAT:
    case kFIELDWIDTHS:
      field_rule_ = assigned;
      SetFact("FS", Value::Of(kSpecialNames[assigned]));
      return ChooseFieldSplitter();
    default: Unreachable();  // No other is watched.
  }
}

// split without a separator follows FS, even while records are cut by another rule.
void SpecialVariables::ChooseFieldSplitter() {
  const Splitter at_separator =
      settings_.csv ? Splitter::AsCsv()
                    : watchers_.patterns.SplitterFor(converter_.AsString(registers_[kFS]));
  watchers_.array_splitter.set_default(at_separator);
  if (settings_.csv) return watchers_.record.SetSplitter(at_separator);
  const Value rule = converter_.AsString(registers_[field_rule_]);
  if (field_rule_ == kFPAT)
    return watchers_.record.SetSplitter(
        Splitter::IntoMatches(watchers_.patterns.Compile(rule.text())));
  if (field_rule_ == kFIELDWIDTHS)
    return watchers_.record.SetSplitter(Splitter::IntoWidths(rule.text(), settings_.utf8));
  const bool in_paragraphs = watchers_.record_separator.kind == RecordSeparator::Kind::kParagraph;
  watchers_.record.SetSplitter(in_paragraphs ? watchers_.patterns.SplitterFor(rule, true)
                                             : at_separator);
}

void SpecialVariables::SetIgnoreCase() {
  const bool ignores = converter_.IsTrue(registers_[kIGNORECASE]);
  if (ignores == converter_.ignores_case()) return;
  converter_.set_ignores_case(ignores);
  watchers_.patterns.set_ignores_case(ignores);
  watchers_.matchers.Forget();
  watchers_.array_splitter.Forget();
  Notify(kRS);
}

}  // namespace pwb::awk
