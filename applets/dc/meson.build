# What does not run for every command is compiled for size.
dc_cold = static_library('dc_cold', files(
  'dc.cc',
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

dc_hot = static_library('dc', files(
  'calculator.cc',
  'interpreter.cc',
  'scanner.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

dc_dep = declare_dependency(link_with: [dc_cold, dc_hot])
