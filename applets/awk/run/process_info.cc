#include "applets/awk/run/process_info.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/os/environment.h"
#include "core/os/identity.h"

namespace pwb::awk {

ProcessInfo::ProcessInfo(const Program& program, const Settings& settings, Registers& registers,
                         Converter& converter)
    : program_(program), registers_(registers), converter_(converter) {
  if (program.variables[kENVIRON].is_mentioned) FillEnviron();
  if (program.variables[kPROCINFO].is_mentioned) FillProcinfo(settings);
}

void ProcessInfo::FillEnviron() {
  Array& variables = registers_.ArrayIn(registers_[kENVIRON]);
  for (const std::string_view text : OwnEnvironment()) {
    const size_t equals = text.find('=');
    if (equals != std::string_view::npos)
      variables.Named(text.substr(0, equals)) = Value::Of(text.substr(equals + 1), Value::kInput);
  }
}

void ProcessInfo::FillProcinfo(const Settings& settings) {
  Array& facts = registers_.ArrayIn(registers_[kPROCINFO]);
  const std::pair<std::string_view, int64_t> numbers[] = {
      {"pid", OwnProcessId()},     {"ppid", ParentProcessId()}, {"pgrpid", OwnProcessGroup()},
      {"uid", RealUserId()},       {"euid", EffectiveUserId()}, {"gid", RealGroupId()},
      {"egid", EffectiveGroupId()}};
  for (const auto& [name, number] : numbers)
    facts.Named(name).SetNumber(static_cast<double>(number));
  int count = 0;
  for (const gid_t group : SupplementaryGroups())
    facts.Named(Concat("group", ++count)).SetNumber(group);
  facts.Named("prec_min").SetNumber(kPrecision);
  facts.Named("prec_max").SetNumber(kPrecision);
  facts.Named("FS") = Value::Of("FS");
  facts.Named("platform") = Value::Of("posix");
  facts.Named("strftime") = Value::Of(kDefaultTimeFormat);
  facts.Named("version") = Value::Of(kGawkVersion);
  if (settings.csv) facts.Named("CSV").SetNumber(1);
}

std::optional<std::vector<std::string>> ProcessInfo::Environment() {
  if (!registers_[kENVIRON].is_array()) return std::nullopt;
  const Array& variables = registers_[kENVIRON].array();
  std::vector<std::string> entries;
  for (const Value& name : variables.Keys()) {
    entries.push_back(Concat(std::string_view(converter_.String(name)), '=',
                             std::string_view(converter_.String(*variables.FindKey(name)))));
  }
  return entries;
}

void ProcessInfo::SetFact(std::string_view name, Value value) {
  const Value& facts = registers_[kPROCINFO];
  if (facts.is_array()) facts.array().Named(name) = std::move(value);
}

void ProcessInfo::SetErrno(Cause cause) {
  registers_[kERRNO] = Value::Of(cause ? cause.text() : "");
  SetFact("errno", Value(cause.number()));
}

void ProcessInfo::SetErrno(std::string_view message) {
  registers_[kERRNO] = Value::Of(message);
  SetFact("errno", Value(0.0));
}

Array* ProcessInfo::AddSubarray(std::string_view name) {
  const Value& facts = registers_[kPROCINFO];
  const auto is_name = [name](const Value& constant) {
    return constant.has_string() && constant.text() == name;
  };
  if (!facts.is_array() || std::ranges::none_of(program_.fixed, is_name)) return nullptr;
  return &registers_.ArrayIn(facts.array().Named(name));
}

void ProcessInfo::SetCommandLine(std::span<const std::string> words) {
  Array* const list = AddSubarray("argv");
  if (list == nullptr) return;
  int64_t index = 0;
  for (const std::string& word : words) list->At(index++) = Value::Of(word, Value::kInput);
}

std::optional<double> ProcessInfo::SettingFor(std::string_view stream, std::string_view key) {
  if (registers_[kPROCINFO].is_array()) {
    const std::string_view subsep = converter_.String(registers_[kSUBSEP]);
    const Value* setting = registers_.FindIn(kPROCINFO, Concat(stream, subsep, key));
    if (setting == nullptr) setting = registers_.FindIn(kPROCINFO, key);
    if (setting != nullptr) return converter_.Number(*setting);
  }
  const char* const inherited = key == "READ_TIMEOUT" ? std::getenv("GAWK_READ_TIMEOUT") : nullptr;
  if (inherited == nullptr) return std::nullopt;
  return converter_.Number(Value::Of(inherited));
}

}  // namespace pwb::awk
