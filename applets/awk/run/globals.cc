#include "applets/awk/run/globals.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "applets/awk/extensions/flags.h"
#include "applets/awk/syntax/lexer.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sort.h"
#include "core/text/escape.h"

namespace pwb::awk {
namespace {

// gawk takes `@/re/` on its command line for a regex.
Value ValueOfAssignment(std::string_view text) {
  if (text.size() >= 3 && text.starts_with("@/") && text.ends_with('/'))
    return Value::Of(text.substr(2, text.size() - 3), Value::kRegex);
  return Value::Of(Unescape(text), Value::kInput);
}

// Those of editing in place are a library's in gawk, and so absent unless they are used.
bool IsInSymbolTable(const Variable& variable, uint32_t number) {
  if (variable.is_local || variable.may_be_table || variable.name.empty()) return false;
  return variable.is_mentioned || number < kInplaceEnable || number > kINPLACE_SUFFIX;
}

}  // namespace

Globals::Globals(const Program& program, const Settings& settings, Registers& registers,
                 Converter& converter, Record& record, SpecialVariables& specials,
                 ProcessInfo& process)
    : program_(program),
      registers_(registers),
      converter_(converter),
      record_(record),
      specials_(specials) {
  Array* const identifiers = process.AddSubarray("identifiers");
  if (identifiers != nullptr || settings.dumps_variables ||
      std::ranges::any_of(program.variables, &Variable::may_be_table))
    MakeTables();
  PresetForExtensions();
  if (identifiers != nullptr) ListIdentifiers(*identifiers);
}

// Without the tables there are only a few look-ups, which would not repay an index.
std::optional<uint32_t> Globals::NumberOf(std::string_view name) const {
  if (symbols_.is_array()) {
    const auto found = numbers_.find(name);
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
  }
  for (uint32_t i = 0; i < program_.variables.size(); ++i) {
    if (!program_.variables[i].is_local && program_.variables[i].name == name) return i;
  }
  return std::nullopt;
}

void Globals::MakeTables() {
  symbols_ = Value::NewArray();
  functions_ = Value::NewArray();
  for (uint32_t i = 0; i < program_.variables.size(); ++i) {
    const Variable& variable = program_.variables[i];
    if (!variable.is_local) numbers_.try_emplace(variable.name, i);
    if (IsInSymbolTable(variable, i)) symbols_.array().Named(variable.name);
    if (variable.may_be_table && !variable.is_local)
      registers_[i] = variable.name == kSymbolTableName ? symbols_ : functions_;
  }
  for (const Builtin* const builtin : AllBuiltins(program_.extensions))
    functions_.array().Named(builtin->name) = Value::Of(builtin->name);
  for (const Routine& function : program_.functions)
    functions_.array().Named(function.name) = Value::Of(function.name);
  // gawk's variables that mean nothing to us. Unless the program has them, they are only listed.
  const std::pair<std::string_view, Value> listed[] = {{"BINMODE", Value(0.0)},
                                                       {"LINT", Value(0.0)},
                                                       {"PREC", Value(kPrecision)},
                                                       {"ROUNDMODE", Value::Of("N")},
                                                       {"TEXTDOMAIN", Value::Of("messages")}};
  for (const auto& [name, value] : listed) {
    if (!NumberOf(name)) symbols_.array().Named(name) = value;
  }
}

void Globals::Preset(std::string_view name, Value value) {
  if (symbols_.is_array()) symbols_.array().Named(name) = value;
  if (const std::optional<uint32_t> number = NumberOf(name)) registers_[*number] = std::move(value);
}

void Globals::PresetForExtensions() {
  if (program_.extensions.Has("filefuncs")) {
    for (const auto& [name, flag] : kWalkFlags) Preset(name, Value(flag));
  }
  if (program_.extensions.Has("fnmatch")) {
    Value flags = Value::NewArray();
    for (const auto& [name, flag] : kMatchFlags) flags.array().Named(name) = Value(flag);
    Preset("FNM", std::move(flags));
    Preset("FNM_NOMATCH", Value(kNoMatch));
  }
}

// As they are before anything runs.
void Globals::ListIdentifiers(Array& kinds) {
  ReadAll(symbols_);
  for (const Value& name : symbols_.array().Keys()) {
    const Value& value = *symbols_.array().FindKey(name);
    const char* const if_set = value.is_array() ? "array" : "scalar";
    kinds.At(name.text()) = Value::Of(value.is_unset() ? "untyped" : if_set);
  }
  kinds.Named("ARGC") = Value::Of("scalar");
  for (const std::string_view name :
       {kSpecialNames[kARGV], kSpecialNames[kENVIRON], kSymbolTableName, kFunctionTableName})
    kinds.Named(name) = Value::Of("array");
  for (const Builtin* const builtin : AllBuiltins(program_.extensions))
    kinds.Named(builtin->name) = Value::Of(builtin->extension.empty() ? "builtin" : "extension");
  for (const Routine& function : program_.functions) kinds.Named(function.name) = Value::Of("user");
}

bool Globals::TryAssignment(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos || !IsVariableName(text.substr(0, equals))) return false;
  const std::string name = QualifyName(text.substr(0, equals), kDefaultNamespace);
  if (program_.function_numbers.contains(name))
    throw Error(Concat("cannot assign to function ", name));
  Assign(name, ValueOfAssignment(text.substr(equals + 1)));
  return true;
}

void Globals::Assign(std::string_view name, Value value) {
  const std::optional<uint32_t> number = NumberOf(name);
  if (!number) {
    if (symbols_.is_array()) symbols_.array().Named(name) = std::move(value);
    return;
  }
  if (registers_[*number].is_array() || IsSpecialArray(*number))
    throw Error(Concat("cannot assign to array ", name));
  registers_[*number] = std::move(value);
  if (IsWatched(*number)) specials_.Notify(static_cast<Special>(*number));
}

// As in gawk, a table gets no new elements by mention.
Value& Globals::ElementOf(const Value& table, Text name) const {
  Value* const element = table.array().Find(name);
  if (element != nullptr) return *element;
  throw Error(Concat(IsSymbols(table) ? "SYMTAB has no variable '" : "FUNCTAB has no function '",
                     std::string_view(name), '\''));
}

Value Globals::ValueOf(uint32_t variable) {
  return variable == kNF ? Value(static_cast<double>(record_.FieldCount())) : registers_[variable];
}

void Globals::Read(const Value& array, const Value& subscript, bool wants_array) {
  if (!IsSymbols(array) && !IsFunctions(array)) return;
  const Text name = converter_.String(subscript);
  Value& element = ElementOf(array, name);
  const std::optional<uint32_t> number = IsSymbols(array) ? NumberOf(name) : std::nullopt;
  if (!number) return;
  if (wants_array && ValueOf(*number).is_unset()) registers_[*number] = Value::NewArray();
  element = ValueOf(*number);
}

void Globals::ReadAll(const Value& array) {
  if (!IsSymbols(array)) return;
  for (const Value& name : array.array().Keys()) Read(array, name, false);
}

void Globals::Write(const Value& array, const Value& subscript, const Value& value) {
  if (!IsSymbols(array)) return Protect(array);
  const Value name = converter_.AsString(subscript);
  ElementOf(array, name.text());
  Assign(name.text(), converter_.Copy(value));
}

void Globals::Protect(const Value& array) const {
  if (IsSymbols(array)) throw Error("the elements of SYMTAB cannot be removed");
  if (IsFunctions(array)) throw Error("FUNCTAB cannot be changed");
}

std::string Globals::Describe(const Value& value) {
  if (value.is_array()) return Concat("array, ", value.array().size(), " elements");
  if (value.is_unset()) return "untyped variable";
  const std::string_view text = converter_.String(value);
  if (value.tag() == Value::kRegex) return Concat("@/", text, '/');
  return converter_.ComparesAsNumber(value) ? std::string(text) : QuoteForC(text);
}

std::string Globals::Dump() {
  ReadAll(symbols_);
  std::vector<std::pair<std::string, std::string>> rows = {
      {std::string(kSymbolTableName), Describe(symbols_)},
      {std::string(kFunctionTableName), Describe(functions_)}};
  for (const Value& name : symbols_.array().Keys())
    rows.emplace_back(name.text(), Describe(*symbols_.array().FindKey(name)));
  SortCompactly(rows);
  std::string out;
  for (const auto& [name, description] : rows) Append(out, name, ": ", description, '\n');
  return out;
}

}  // namespace pwb::awk
