// Parses and compiles a program, and loads it without running it.
#include <cstdint>

#include "applets/awk/compile/compiler.h"
#include "applets/awk/run/machine.h"
#include "applets/awk/syntax/lint.h"
#include "applets/awk/syntax/parser.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const pwb::awk::Settings settings{
      .utf8 = size % 2 == 0,
      .header = size % 3 == 0,
      .csv_output = size % 3 == 0,
      .exact_integers = size % 5 == 0,
      .lint = size % 7 == 0 ? pwb::awk::Lint::kFatal : pwb::awk::Lint::kOff,
      .profiles = size % 7 == 1,
      .octal_constants = size % 4 == 0,
      .sandbox = true};
  pwb::Writer out(-1, "nowhere");
  pwb::Diagnostics diagnostics("awk", out);
  try {
    pwb::awk::Ast ast;
    pwb::awk::Parser(settings, ast)
        .Parse({pwb::Source::FromBytes("input", {reinterpret_cast<const char*>(data), size})});
    const pwb::awk::Program program = pwb::awk::Compile(ast, settings);
    LintTree(ast, settings, {settings, diagnostics});
    const pwb::awk::Machine machine(program, settings, out, diagnostics);
  } catch (const pwb::Error&) {
  }
  return 0;
}
