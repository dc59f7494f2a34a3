// The global variables by their names: for assignments on the command line, for SYMTAB and FUNCTAB,
// and for --dump-variables.
//
// A variable lives in its register, and SYMTAB is an ordinary array with a copy of each. Wherever
// an array may be SYMTAB, the compiler has the element brought up to date before it is read, and
// the register before the element is assigned. So no other array pays for it. A variable that has
// no register, because only `-v` names it, lives in that array alone.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/io/record.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/process_info.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/special_variables.h"
#include "core/base/hash_map.h"

namespace pwb::awk {

class Globals {
 public:
  Globals(const Program& program, const Settings& settings, Registers& registers,
          Converter& converter, Record& record, SpecialVariables& specials, ProcessInfo& process);

  // Carries out `name=value`; false if `text` has another form.
  bool TryAssignment(std::string_view text);

  // These four are the instructions of opcodes.h, and do nothing to an ordinary array.
  void Read(const Value& array, const Value& subscript, bool wants_array);
  void ReadAll(const Value& array);
  void Write(const Value& array, const Value& subscript, const Value& value);
  void Protect(const Value& array) const;

  // A line for each, in the order of their names. It needs Settings::dumps_variables.
  std::string Dump();

 private:
  bool IsSymbols(const Value& array) const { return array.is_array() && array.Is(symbols_); }
  bool IsFunctions(const Value& array) const { return array.is_array() && array.Is(functions_); }
  std::optional<uint32_t> NumberOf(std::string_view name) const;
  Value& ElementOf(const Value& table, Text name) const;
  Value ValueOf(uint32_t variable);
  void Assign(std::string_view name, Value value);
  void Preset(std::string_view name, Value value);
  void MakeTables();
  void PresetForExtensions();
  void ListIdentifiers(Array& kinds);
  std::string Describe(const Value& value);

  const Program& program_;
  Registers& registers_;
  Converter& converter_;
  Record& record_;
  SpecialVariables& specials_;
  // These three are empty unless the program needs the tables.
  Value symbols_;
  Value functions_;
  StringMap<uint32_t> numbers_;
};

}  // namespace pwb::awk
