// The builtins whose work is their output.
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/file_test.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/syntax/word.h"
#include "core/lang/cursor.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// Up to three digits, or none.
char TakeOctalByte(std::string_view& text) {
  return static_cast<char>(TakeDigits(text, 8, 3).value_or(0));
}

// Returns false at a `\c` that names no control character, which ends the word.
bool WriteWithEscapes(Io& io, std::string_view text) {
  Cursor cursor(text);
  std::string out;
  bool is_whole = true;
  while (is_whole && !cursor.AtEnd()) {
    const char c = cursor.TakeByte();
    if (c != '\\' || cursor.AtAnyOf("'\"")) {
      out += c;
    } else if (cursor.Accept('0')) {
      out += cursor.TakeWith(TakeOctalByte);
    } else if (!TakeEscape(cursor, out)) {
      is_whole = !cursor.At('c');
      if (is_whole) out += c;
    }
  }
  io.Write(out);
  return is_whole;
}

// Returns false if a `\c` has asked for no newline.
bool WriteWords(Shell& shell, Fields words, std::string_view separator) {
  const std::string_view style = shell.state.switches.echo_style.first();
  const bool has_escapes = style == "both" || style == "sysv";
  bool wants_newline = true;
  for (const Field& word : words) {
    if (&word != words.data()) shell.io.Write(separator);
    if (has_escapes && Contains(word.text, '\\')) {
      wants_newline &= WriteWithEscapes(shell.io, word.text);
    } else {
      shell.io.Write(word.text);
    }
  }
  return wants_newline;
}

void Echo(const Call& call) {
  const std::string_view style = call.shell.state.switches.echo_style.first();
  Fields words = call.ExpandedArguments();
  const bool omits_newline =
      !words.empty() && words[0].text == "-n" && style != "sysv" && style != "none";
  if (omits_newline) words = words.subspan(1);
  if (WriteWords(call.shell, words, " ") && !omits_newline) call.shell.io.Write("\n");
}

void GlobBuiltin(const Call& call) { WriteWords(call.shell, call.ExpandedArguments(), {"\0", 1}); }

void Filetest(const Call& call) {
  const Fields words = call.ExpandedArguments();
  if (words.empty() || !IsFileTest(words[0].text)) call.Reject("Malformed file inquiry.");
  std::vector<std::string> results;
  for (const Field& path : words.subspan(1))
    results.push_back(TestFile(call.shell.expansion, words[0].text, std::string(path.text)));
  call.shell.io.Write(Join(results, " ") + '\n');
}

void Alloc(const Call& call) {
  call.shell.io.Write(Concat("Peak memory: ", Usage::Now().peak_kilobytes, " kbytes\n"));
}

// The first word of `listflags` may hold `x`, `a` and `A`, and the second names the program.
void ListWithMarks(const Call& call) {
  const Variables& variables = call.shell.state.variables;
  Workspace& workspace = call.shell.expansion.workspace;
  const std::span<const std::string> setting = variables.WordsOf("listflags");
  std::string flags = "-CF";
  for (const char letter : variables.FirstOf("listflags")) {
    if (Contains("xaA", letter)) flags += letter;
  }
  FieldList& command = workspace.NewList();
  command = {{.text = setting.size() > 1 ? workspace.Keep(setting[1]) : "ls", .quoted = true},
             {workspace.Keep(flags)}};
  if (variables.IsSet("color")) command.push_back({"--color=auto"});
  command.insert(command.end(), call.arguments().begin(), call.arguments().end());
  RunWords(call.shell, command, call.turn);
}

constexpr Builtin kPrintingBuiltins[] = {
    {"echo", Echo, 0, Builtin::kAny, Builtin::kOnlyPrints},
    {"glob", GlobBuiltin, 0, Builtin::kAny, Builtin::kOnlyPrints},
    {"filetest", Filetest, 2, Builtin::kAny, Builtin::kOnlyPrints},
    {"alloc", Alloc, 0, 1, Builtin::kOnlyPrints},
    {"ls-F", ListWithMarks},
};

}  // namespace

std::span<const Builtin> PrintingBuiltins() { return kPrintingBuiltins; }

}  // namespace pwb::csh
