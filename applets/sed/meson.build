sed_sources = files(
  'executor.cc',
  'in_place.cc',
  'input.cc',
  'listing.cc',
  'parser.cc',
  'script_text.cc',
  'sed.cc',
  'side_files.cc',
  'skipper.cc',
  'substitution.cc',
  'transliteration.cc',
)

sed_dep = declare_dependency(link_with: static_library('sed', sed_sources, dependencies: core_dep,
  cpp_pch: precompiled_header, implicit_include_directories: false))
