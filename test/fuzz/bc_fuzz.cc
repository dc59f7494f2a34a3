// Any bytes as a bc program, run or translated.
#include <cstdint>

#include "applets/bc/session.h"
#include "test/fuzz/calculator_sandbox.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  pwb::CalculatorSandbox sandbox;
  const pwb::bc::Settings settings{
      .extensions = size % 7 == 0 ? pwb::bc::Extensions::kRefuse : pwb::bc::Extensions::kAllow,
      .traditional = size % 5 == 0,
      .math_library = size % 2 == 0,
      .compile_only = size % 3 == 0,
      .style = {.line_width = 68, .splits_text = true}};
  pwb::LineInput program("program", {reinterpret_cast<const char*>(data), size});
  pwb::bc::Session(settings, sandbox.standard_input, sandbox.out, sandbox.diagnostics).Run(program);
  return 0;
}
