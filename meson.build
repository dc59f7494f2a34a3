project('pwb', 'cpp', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  subproject_dir: 'multicall/package/subprojects',
  default_options: ['cpp_std=c++20', 'c_std=c99', 'debug=false', 'optimization=2', 'warning_level=2',
                    'b_ndebug=true', 'b_staticpic=false', 'b_lto=true',
                    # Each library is one unit: headers are read once, and calls between files inline.
                    'unity=on', 'unity_size=1000'])

cxx = meson.get_compiler('cpp')
python = find_program('python3')
applets = get_option('applets')
sanitized = get_option('b_sanitize') != 'none'
unity = get_option('unity') == 'on'
c_library = cxx.get_define('__GLIBC__', prefix: '#include <unistd.h>') != '' ? 'glibc' : 'musl'

subdir('multicall/toolchain')
subdir('multicall/toolchain/size')

add_project_arguments(
  '-DPWB_VERSION="@0@"'.format(meson.project_version()),
  '-Wshadow', '-fno-rtti', '-ffunction-sections', '-fdata-sections',
  # A fused multiply and add would round differently on the processors that have one.
  '-ffp-contract=off',
  # GCC 12 reports impossible overlaps in std::string's concatenation (its bug 105329).
  cxx.get_supported_arguments('-Wno-restrict'),
  language: 'cpp')
if sanitized
  add_project_arguments('-DPWB_SANITIZE', '-fno-sanitize-recover=all', language: 'cpp')
endif
if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: ['c', 'cpp'])
endif

subdir('core')

# Each folder lists its cold_sources, which are compiled for size, and may list hot_sources, with
# hot_args for the compiler. Its warm_sources count as hot, but as cold in a compact build. This makes
# NAME_dep of them.
applet_settings = {'dependencies': core_dep, 'cpp_pch': precompiled_header,
                   'implicit_include_directories': false}
applet_deps = []
foreach applet : applets
  hot_sources = []
  hot_args = []
  warm_sources = []
  subdir('applets' / applet)
  if is_compact
    cold_sources += warm_sources
  else
    hot_sources += warm_sources
  endif
  cold = static_library(applet + '_cold', cold_sources, cpp_args: for_size, kwargs: applet_settings)
  hot = []
  if hot_sources.length() > 0
    hot = static_library(applet + '_hot', hot_sources, cpp_args: hot_args, kwargs: applet_settings)
  endif
  # Hot code is linked whole, and so first. The linker keeps the first copy of an inline function,
  # and one that was compiled for size would not be inlined in the hot loops.
  applet_dep = declare_dependency(link_whole: hot, link_with: cold,
                                  compile_args: '-DPWB_WITH_' + applet.to_upper())
  set_variable(applet + '_dep', applet_dep)
  applet_deps += applet_dep
endforeach

subdir('multicall')
pwb = executable('pwb', multicall_sources,
  dependencies: [core_dep, applet_deps],
  cpp_args: for_size,
  link_whole: libc_parts,
  link_args: link_flags,
  install: true)

subdir('multicall/package')
subdir('test')
