#include "applets/sed/syntax/script_dump.h"

#include "core/base/concat.h"
#include "core/text/escape.h"

namespace pwb::sed {
namespace {

void AppendRegex(std::string& out, const regex::Regex* regex) {
  if (regex == nullptr) return Append(out, "//");
  Append(out, '/', regex->pattern(), '/', regex->syntax().ignore_case ? "I" : "",
         regex->syntax().multiline ? "M" : "");
}

void AppendAddress(std::string& out, char lead, const Address& address) {
  switch (address.kind) {
    case Address::Kind::kNone: return;
    case Address::Kind::kLine: return Append(out, lead, address.line);
    case Address::Kind::kStep: return Append(out, lead, address.line, '~', address.step);
    case Address::Kind::kLast: return Append(out, lead, '$');
    case Address::Kind::kMatch: return AppendRegex(out += lead, address.regex);
    case Address::Kind::kCount: return Append(out, lead, '+', address.step);
    case Address::Kind::kMultiple: return Append(out, lead, '~', address.step);
  }
}

void AppendArguments(std::string& out, const Script& script, const Command& command) {
  const Form form = TraitsOf(command.verb).form;
  if (form == Form::kBlock || form == Form::kLabel) return Append(out, " -> ", command.jump);
  if (command.number) Append(out, ' ', *command.number);
  if (!command.text.empty()) Append(out, ' ', QuoteForC(command.text));
  if (command.transliteration) Append(out, ' ', command.transliteration->Dump());
  if (command.substitution) {
    AppendRegex(out += ' ', command.regex);
    out += command.substitution->Dump();
  }
  if (command.file) Append(out, " file=", QuoteForC(script.files[*command.file].path));
}

}  // namespace

std::string DumpCommands(const Script& script) {
  std::string out;
  for (size_t i = 0; i < script.commands.size(); ++i) {
    const Command& command = script.commands[i];
    Append(out, i);
    AppendAddress(out, ' ', command.first);
    AppendAddress(out, ',', command.second);
    Append(out, command.is_negated ? " ! " : " ", static_cast<char>(command.verb));
    AppendArguments(out, script, command);
    out += '\n';
  }
  return out;
}

std::string DumpRegexes(const Script& script) {
  std::string out;
  for (const auto& regex : script.regexes) {
    AppendRegex(out, regex.get());
    Append(out, '\n', regex->Dump());
  }
  return out;
}

}  // namespace pwb::sed
