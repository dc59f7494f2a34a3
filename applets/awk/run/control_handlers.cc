// Instructions that leave or enter parts of the program, and those about the types of variables.
#include <array>
#include <string>
#include <utility>

#include "applets/awk/data/long_integer.h"
#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"

namespace pwb::awk::handlers {

namespace {

// As in gawk, sub and gsub can then change only $0, since an argument is passed by value.
void SubstituteInRecord(const Step& s, const Builtin& builtin, Control& control, Record& record) {
  if (s.count != 2)
    throw Error(Concat("an indirect call of ", builtin.name, " takes two arguments"));
  Value text = record.Copy(0);
  control.CallBuiltin(builtin, std::array{s.list[0], s.list[1], &text}, *s.a);
  if (s.a->number() > 0) record.Assign(0, std::move(text));
}

}  // namespace

const Step* CallByName(const Step& s, Control& control, Converter& converter, Record& record,
                       ArraySplitter& array_splitter, Substituter& substituter) {
  std::string_view name = converter.String(*s.b);
  ConsumePrefix(name, "awk::");
  if (const Routine* const function = control.FindFunction(name))
    return control.Enter(s, *function);
  const Builtin* const builtin = control.FindBuiltin(name);
  if (builtin == nullptr) throw Error(Concat("function ", name, " is not defined"));
  if (builtin->changes_its_target()) {
    SubstituteInRecord(s, *builtin, control, record);
  } else {
    control.CallBuiltin(*builtin, s.operands(), *s.a);
  }
  array_splitter.ForgetSpare();
  substituter.ForgetSpare();
  return &s + 1;
}

const Step* Next(const Step& s, Control& control) {
  control.ReturnToRules("next");
  return s.target;
}

const Step* NextFile(const Step& s, Control& control, MainInput& input) {
  if (input.is_in_begin_file()) throw Control::Abandonment();
  control.ReturnToRules("nextfile");
  input.EndFile();
  return s.target;
}

const Step* Exit(const Step& s, Control& control, Converter& converter) {
  if (s.b != nullptr)
    control.set_exit_status(static_cast<uint8_t>(ToClampedInteger(converter.Number(*s.b))));
  return control.Exit();
}

void Fail(const Step& s) { throw Error(std::string(s.b->text())); }

void RequireScalar(const Step& s, const Registers& registers) {
  if (s.b->is_array())
    throw Error(Concat("attempt to use ", registers.Describe(*s.b), ", an array, as a scalar"));
}

void Notify(const Step& s, SpecialVariables& specials) {
  specials.Notify(static_cast<Special>(s.extra));
}

void NoteScalarUse(const Step& s) {
  if (s.b->is_unset()) *s.b = Value::Unassigned();
}

void ReadSymbol(const Step& s, Globals& globals) { globals.Read(*s.b, *s.c, s.extra != 0); }

void ReadAllSymbols(const Step& s, Globals& globals) { globals.ReadAll(*s.b); }

void WriteSymbol(const Step& s, Globals& globals) { globals.Write(*s.b, *s.c, *s.d); }

void ProtectSymbols(const Step& s, const Globals& globals) { globals.Protect(*s.b); }

void Mkbool(const Step& s, Converter& converter) {
  *s.a = converter.Boolean(converter.IsTrue(*s.b));
}

void WarnIfUnset(const Step& s, Linter& linter) {
  if (s.b->is_unset()) linter.WarnOfUnset(s);
}

void WarnOfArguments(const Step& s, Linter& linter) { linter.CheckFormat(s); }

void Count(const Step& s, Profiler& profiler) { profiler.Count(s.extra); }

void Resume(const Step& s, Profiler& profiler) { profiler.Resume(s.extra); }

void Isarray(const Step& s) { s.a->SetNumber(s.b->is_array() ? 1 : 0); }

void Typeof(const Step& s, Converter& converter, Record& record) {
  const auto name = [&converter](const Value& value) {
    double ignored = 0;
    if (value.is_number() || IsLongInteger(value)) return "number";
    if (converter.IsBoolean(value)) return "number|bool";
    if (value.Is(Value::Unassigned())) return "unassigned";
    if (value.is_unset()) return "untyped";
    if (value.is_array()) return "array";
    if (value.tag() == Value::kRegex) return "regexp";
    return converter.IsNumeric(value, ignored) ? "strnum" : "string";
  };
  const bool is_missing_field = s.b->is_field() && record.IsUnassigned(s.b->field());
  *s.a = Value::Of(is_missing_field ? "unassigned" : name(converter.Share(*s.b)));
}

}  // namespace pwb::awk::handlers
