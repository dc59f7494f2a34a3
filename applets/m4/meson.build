# What most calls do not pass through is compiled for size.
m4_front_end = static_library('m4_front_end', files(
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
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

m4_expander = static_library('m4', files(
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
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

m4_dep = declare_dependency(link_with: [m4_front_end, m4_expander])
