project('pwb', 'cpp', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['cpp_std=c++20', 'c_std=c99', 'debug=false', 'optimization=2', 'warning_level=2',
                    'b_ndebug=true', 'b_staticpic=false', 'b_lto=true',
                    # Each library is one unit: headers are read once, and calls between files inline.
                    'unity=on', 'unity_size=1000'])

cxx = meson.get_compiler('cpp')
python = find_program('python3')
applets = get_option('applets')
sanitized = get_option('b_sanitize') != 'none'
for_size = get_option('optimization') in ['2', '3'] and not sanitized ? ['-Os'] : []
unity = get_option('unity') == 'on'

add_project_arguments(
  '-DPWB_VERSION="@0@"'.format(meson.project_version()),
  '-Wshadow', '-fno-rtti', '-ffunction-sections', '-fdata-sections',
  # GCC 12 reports impossible overlaps in std::string's concatenation (its bug 105329).
  cxx.get_supported_arguments('-Wno-restrict'),
  language: 'cpp')
if sanitized
  add_project_arguments('-DPWB_SANITIZE', '-fno-sanitize-recover=all', language: 'cpp')
else
  add_project_arguments('-fno-pie', language: 'cpp')
endif
if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: ['c', 'cpp'])
endif

subdir('core')

# Each folder lists its cold_sources, which are compiled for size, and may list hot_sources, with
# hot_args for the compiler. This makes NAME_dep of them.
applet_settings = {'dependencies': core_dep, 'cpp_pch': precompiled_header,
                   'implicit_include_directories': false}
applet_deps = []
foreach applet : applets
  hot_sources = []
  hot_args = []
  subdir('applets' / applet)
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
static_link = ['-static', '-Wl,--gc-sections', '-Wl,--fatal-warnings',
               # A static program registers its unwind tables at start, and its first exception then
               # sorts them all, for 2 ms. With those weak references left unresolved, the unwinder
               # uses the linker's sorted index instead.
               '-Wl,--eh-frame-hdr', '-Wl,--wrap=__register_frame_info',
               '-Wl,--wrap=__deregister_frame_info',
               # libstdc++'s handler of uncaught exceptions would bring a demangler of 46 KB.
               '-Wl,--defsym=_ZN9__gnu_cxx27__verbose_terminate_handlerEv=abort']
pwb = executable('pwb', multicall_sources,
  dependencies: [core_dep, applet_deps],
  # The sanitizers' runtimes cannot be linked statically.
  link_args: sanitized ? [] : static_link,
  install: true)

subdir('multicall/package')
subdir('test')
