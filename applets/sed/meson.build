# What does not run for every line is compiled for size.
sed_cold = static_library('sed_cold', files(
  'in_place.cc',
  'listing.cc',
  'parser.cc',
  'script_text.cc',
  'sed.cc',
  'side_files.cc',
), dependencies: core_dep, cpp_args: for_size, cpp_pch: precompiled_header,
  implicit_include_directories: false)

sed_hot = static_library('sed', files(
  'executor.cc',
  'input.cc',
  'skipper.cc',
  'substitution.cc',
  'transliteration.cc',
), dependencies: core_dep, cpp_pch: precompiled_header, implicit_include_directories: false)

sed_dep = declare_dependency(link_with: [sed_cold, sed_hot])
