# Options, messages, traces and what waits for the system are compiled for size.
m4_front_end = static_library('m4_front_end', files(
  'builtins/debugging.cc',
  'builtins/files.cc',
  'm4.cc',
  'reporter.cc',
  'state.cc',
  'tracer.cc',
), dependencies: core_dep, cpp_args: '-Os', cpp_pch: precompiled_header,
  implicit_include_directories: false)

m4_expander = static_library('m4', files(
  'arguments.cc',
  'buffer.cc',
  'builtins/arithmetic.cc',
  'builtins/builtin.cc',
  'builtins/control.cc',
  'builtins/definitions.cc',
  'builtins/format.cc',
  'builtins/patterns.cc',
  'builtins/strings.cc',
  'expander.cc',
  'expansion.cc',
  'expression.cc',
  'frozen.cc',
  'input.cc',
  'loop_detector.cc',
  'output.cc',
  'rope.cc',
  'symbols.cc',
  'syntax.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

m4_dep = declare_dependency(link_with: [m4_front_end, m4_expander])
