#include "applets/awk/compile/code_dump.h"

#include <string_view>
#include <vector>

#include "core/base/concat.h"
#include "core/text/escape.h"
#include "core/text/printf.h"

namespace pwb::awk {
namespace {

#define PWB_AWK_QUOTE(name) #name,
constexpr const char* kOpNames[] = {PWB_AWK_INSTRUCTIONS(PWB_AWK_QUOTE) "Halt"};
#undef PWB_AWK_QUOTE

// A variable by its name and a constant by its value. The others have only numbers: %0 is a
// temporary, and @30 a variable of the compiler's own.
void AppendRegister(std::string& out, const Program& program, Register operand) {
  if (operand.bank == Register::Bank::kTemporary) return Append(out, '%', operand.index);
  if (operand.index < program.variables.size())
    return Append(out, program.variables[operand.index].name);
  const Value& value = program.fixed[operand.index];
  if (value.is_number()) return AppendFloat(out, {.precision = 15, .letter = 'g'}, value.number());
  if (value.is_field()) return Append(out, '$', value.field());
  if (value.is_unset()) return Append(out, '@', operand.index);
  const std::string_view text = value.text();
  if (value.tag() == Value::kIndex) return Append(out, text);
  out += value.tag() == Value::kRegex ? Concat('/', text, '/') : QuoteForC(text);
}

void AppendInstruction(std::string& out, const Program& program, const Instruction& instruction) {
  const auto append_operand = [&](const char* lead, Register operand) {
    if (operand) AppendRegister(out += lead, program, operand);
  };
  if (!instruction.jumps_if) out += "not ";
  out += kOpNames[static_cast<size_t>(instruction.op)];
  append_operand(" a=", instruction.a);
  append_operand(" b=", instruction.b);
  append_operand(" c=", instruction.c);
  append_operand(" d=", instruction.d);
  for (size_t i = 0; i < instruction.list.size(); ++i)
    append_operand(i == 0 ? " list=" : ",", instruction.list[i]);
  if (instruction.extra != 0) Append(out, " extra=", instruction.extra);
  if (instruction.target) Append(out, " -> ", program.PlaceOf(*instruction.target));
}

// For each instruction, the line that names the part of the program that is entered there.
std::vector<std::string> EntryHeadings(const Program& program) {
  std::vector<std::string> headings(program.code.size());
  const auto add = [&](Label entry, std::string_view name) {
    Append(headings[program.PlaceOf(entry)], name, ":\n");
  };
  add(program.begin, "BEGIN");
  if (program.rules) add(*program.rules, "next record");
  add(program.end, "END");
  if (program.begin_file) add(program.begin_file->entry, "BEGINFILE");
  if (program.end_file) add(program.end_file->entry, "ENDFILE");
  for (const Routine& function : program.functions)
    add(function.entry, Concat("function ", function.name));
  return headings;
}

}  // namespace

std::string DumpCode(const Program& program) {
  const std::vector<std::string> headings = EntryHeadings(program);
  std::string out;
  for (size_t i = 0; i < program.code.size(); ++i) {
    Append(out, headings[i], "  ", i, ' ');
    AppendInstruction(out, program, program.code[i]);
    out += '\n';
  }
  return out;
}

}  // namespace pwb::awk
