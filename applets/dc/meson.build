dc_sources = files(
  'calculator.cc',
  'dc.cc',
  'interpreter.cc',
  'scanner.cc',
)

dc_dep = declare_dependency(link_with: static_library('dc', dc_sources, dependencies: core_dep,
  cpp_pch: precompiled_header, implicit_include_directories: false))
