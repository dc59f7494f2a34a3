# What most calls do not pass through is compiled for size.
cold_sources = files(
  'base/limits.cc',
  'base/reporter.cc',
  'builtins/catalog.cc',
  'builtins/debugging.cc',
  'builtins/files.cc',
  'builtins/format.cc',
  'builtins/patterns.cc',
  'data/shared_text.cc',
  'frozen.cc',
  'm4.cc',
  'options.cc',
  'output/tracer.cc',
  'run/loop_detector.cc',
  'run/state.cc',
)

hot_sources = files(
  'data/arguments.cc',
  'data/definition.cc',
  'data/expansion.cc',
  'data/symbols.cc',
  'run/call.cc',
  'run/expander.cc',
  'run/input.cc',
  'syntax/expression.cc',
  'syntax/integer.cc',
  'syntax/syntax.cc',
)
warm_sources = files(
  'builtins/arithmetic.cc',
  'builtins/control.cc',
  'builtins/definitions.cc',
  'builtins/strings.cc',
  'data/rope.cc',
  'output/output.cc',
)
# At its usual 40, GCC runs out of room to inline before it has reached the appends to buffers.
if cxx.get_id() == 'gcc'
  hot_args = ['--param=inline-unit-growth=70']
endif
