// Any bytes as a bc program, run, translated or dumped.
#include <cstdint>

#include "applets/bc/run/session.h"
#include "test/fuzz/calculator_sandbox.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using enum pwb::bc::Task;
  constexpr pwb::bc::Task kTasks[] = {kRun,       kRun, kTranslate, kRun,     kRun,
                                      kTranslate, kRun, kDumpTree,  kDumpCode};
  pwb::CalculatorSandbox sandbox;
  const pwb::bc::Settings settings{
      .task = kTasks[size % std::size(kTasks)],
      .extensions = size % 7 == 0 ? pwb::bc::Extensions::kRefuse : pwb::bc::Extensions::kAllow,
      .traditional = size % 5 == 0,
      .clamps_digits = size % 5 != 0,
      .global_stacks = size % 11 < 3,
      .math_library = size % 2 == 0,
      .style = {.line_width = 68, .splits_text = true}};
  pwb::LineInput program("program", {reinterpret_cast<const char*>(data), size});
  pwb::bc::Session(settings, sandbox.standard_input, sandbox.out, sandbox.diagnostics).Run(program);
  return 0;
}
