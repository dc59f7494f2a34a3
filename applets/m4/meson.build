# What most calls do not pass through is compiled for size.
cold_sources = files(
  'buffer.cc',
  'builtins/debugging.cc',
  'builtins/files.cc',
  'builtins/format.cc',
  'builtins/patterns.cc',
  'frozen.cc',
  'loop_detector.cc',
  'm4.cc',
  'reporter.cc',
  'state.cc',
  'tracer.cc',
)

hot_sources = files(
  'arguments.cc',
  'builtins/arithmetic.cc',
  'builtins/builtin.cc',
  'builtins/control.cc',
  'builtins/definitions.cc',
  'builtins/strings.cc',
  'expander.cc',
  'expansion.cc',
  'expression.cc',
  'input.cc',
  'output.cc',
  'rope.cc',
  'symbols.cc',
  'syntax.cc',
)
