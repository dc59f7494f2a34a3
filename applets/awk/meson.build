# What runs once, or once a file, is compiled for size.
awk_cold = static_library('awk_cold', files(
  'awk.cc',
  'compile/assignments.cc',
  'compile/calls.cc',
  'compile/compiler.cc',
  'compile/conditions.cc',
  'compile/emitter.cc',
  'compile/expressions.cc',
  'run/control_handlers.cc',
  'run/machine.cc',
  'run/main_input.cc',
  'run/patterns.cc',
  'run/special_variables.cc',
  'syntax/builtins.cc',
  'syntax/expression_parser.cc',
  'syntax/lexer.cc',
  'syntax/parser.cc',
  'syntax/resolver.cc',
  'syntax/statement_parser.cc',
  'syntax/token_stream.cc',
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

awk_machine = static_library('awk', files(
  'data/array.cc',
  'data/key_table.cc',
  'data/memory.cc',
  'data/number.cc',
  'data/string.cc',
  'data/value.cc',
  'io/record.cc',
  'io/record_reader.cc',
  'io/splitter.cc',
  'io/streams.cc',
  'run/array_handlers.cc',
  'run/call_stack.cc',
  'run/characters.cc',
  'run/converter.cc',
  'run/format.cc',
  'run/interpreter.cc',
  'run/io_handlers.cc',
  'run/number_handlers.cc',
  'run/regex_handlers.cc',
  'run/replacement.cc',
  'run/sorting.cc',
  'run/string_handlers.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false,
  # A fused multiply and add would round differently from other awks. Nothing reads errno after
  # a mathematical function. Pairing words into vectors stalls on the stores that made them.
  cpp_args: ['-ffp-contract=off', '-fno-math-errno', '-fno-tree-slp-vectorize'])

awk_dep = declare_dependency(link_with: [awk_cold, awk_machine])
