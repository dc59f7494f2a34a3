// Instructions that leave or enter parts of the program, and those about the types of variables.
#include <string>

#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk::handlers {

const Step* CallByName(const Step& s, Control& control, Converter& converter,
                       ArraySplitter& array_splitter) {
  const std::string_view name = converter.String(*s.b);
  if (const Routine* const function = control.FindFunction(name))
    return control.Enter(s, *function);
  const Builtin* const builtin = FindBuiltin(name);
  if (builtin == nullptr) throw Error(Concat("function ", name, " is not defined"));
  control.CallBuiltin(s, *builtin);
  array_splitter.ForgetSpare();
  return &s + 1;
}

const Step* Next(const Step& s, Control& control) {
  control.ReturnToRules("next");
  return s.target;
}

const Step* NextFile(const Step& s, Control& control, MainInput& input) {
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

void Isarray(const Step& s) { s.a->SetNumber(s.b->is_array() ? 1 : 0); }

void Typeof(const Step& s, Converter& converter, Record& record) {
  const auto name = [&converter](const Value& value) {
    double ignored = 0;
    if (value.is_number()) return "number";
    if (value.is_unset()) return "untyped";
    if (value.is_array()) return "array";
    if (value.tag() == Value::kRegex) return "regexp";
    return converter.IsNumeric(value, ignored) ? "strnum" : "string";
  };
  const bool is_missing_field = s.b->is_field() && s.b->field() > record.FieldCount();
  *s.a = Value::Of(is_missing_field ? "unassigned" : name(converter.Share(*s.b)));
}

}  // namespace pwb::awk::handlers
