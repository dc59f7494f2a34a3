# What does not run for every instruction is compiled for size.
bc_cold = static_library('bc_cold', files(
  'bc.cc',
  'compiler.cc',
  'dc_writer.cc',
  'expression_parser.cc',
  'lexer.cc',
  'parser.cc',
  'session.cc',
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

bc_hot = static_library('bc', files(
  'machine.cc',
  'store.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

bc_dep = declare_dependency(link_with: [bc_cold, bc_hot])
