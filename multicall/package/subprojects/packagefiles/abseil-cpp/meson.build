# Builds only the little of Abseil that pwb links with. The rest of what it uses is in headers.
project('abseil-cpp', 'cpp', version: '20220623.1', license: 'Apache-2.0', meson_version: '>= 1.0')

headers = include_directories('.', is_system: true)
# This release counts on other headers to bring in <cstdint>, which those of GCC 15 do not.
arguments = ['-include', 'cstdint']

library = static_library('abseil',
  'absl/base/internal/raw_logging.cc',
  'absl/base/internal/throw_delegate.cc',
  'absl/container/internal/raw_hash_set.cc',
  'absl/hash/internal/city.cc',
  'absl/hash/internal/hash.cc',
  'absl/hash/internal/low_level_hash.cc',
  cpp_args: [arguments, '-ffunction-sections', '-fdata-sections'],
  include_directories: headers,
  override_options: ['cpp_std=c++20', 'unity=off', 'warning_level=0', 'werror=false'])

abseil_dep = declare_dependency(link_with: library, include_directories: headers,
                                compile_args: arguments)
