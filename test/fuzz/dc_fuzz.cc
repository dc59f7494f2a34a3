// Any bytes as a dc program.
#include <cstdint>

#include "applets/dc/interpreter.h"
#include "test/fuzz/calculator_sandbox.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  pwb::CalculatorSandbox sandbox;
  pwb::LineInput program("program", {reinterpret_cast<const char*>(data), size});
  const pwb::dc::Settings settings{
      .traditional = size % 2 == 0, .sandbox = true, .is_bsd = size % 3 == 0};
  pwb::dc::Interpreter(settings, sandbox.standard_input, sandbox.out, sandbox.diagnostics)
      .Run(program);
  return 0;
}
