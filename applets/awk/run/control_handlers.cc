// Instructions that leave or enter parts of the program, and those about the types of variables.
#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"

namespace pwb::awk::handlers {

const Step* CallByName(Machine& m, const Step& s) {
  const std::string_view name = m.converter.String(*s.b);
  if (const Routine* const function = m.FindFunction(name)) return m.Enter(s, *function);
  const Builtin* const builtin = FindBuiltin(name);
  if (builtin == nullptr) throw Error(Concat("function ", name, " is not defined"));
  m.CallBuiltin(s, *builtin);
  return &s + 1;
}

const Step* Next(Machine& m, const Step& s) {
  m.ReturnToRules("next");
  return s.target;
}

const Step* NextFile(Machine& m, const Step& s) {
  m.ReturnToRules("nextfile");
  m.input.EndFile();
  return s.target;
}

const Step* Exit(Machine& m, const Step& s) {
  if (s.b != nullptr)
    m.exit_status = static_cast<uint8_t>(ToClampedInteger(m.converter.Number(*s.b)));
  return m.Exit();
}

void Fail(Machine&, const Step& s) { throw Error(std::string(s.b->text())); }

void RequireScalar(Machine& m, const Step& s) {
  if (s.b->is_array())
    throw Error(Concat("attempt to use ", m.Describe(*s.b), ", an array, as a scalar"));
}

void Notify(Machine& m, const Step& s) { m.Notify(static_cast<Special>(s.extra)); }

void Isarray(Machine&, const Step& s) { s.a->SetNumber(s.b->is_array() ? 1 : 0); }

void Typeof(Machine& m, const Step& s) {
  const auto name = [&m](const Value& value) {
    double ignored = 0;
    if (value.is_number()) return "number";
    if (value.is_unset()) return "untyped";
    if (value.is_array()) return "array";
    if (value.tag() == Value::kRegex) return "regexp";
    return m.converter.IsNumeric(value, ignored) ? "strnum" : "string";
  };
  const bool is_missing_field = s.b->is_field() && s.b->field() > m.record.FieldCount();
  *s.a = Value::Of(is_missing_field ? "unassigned" : name(m.converter.Share(*s.b)));
}

}  // namespace pwb::awk::handlers
