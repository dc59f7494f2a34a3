catch2 = dependency('catch2', required: get_option('tests'), include_type: 'system')
gmp = dependency('gmpxx', required: get_option('tests'), include_type: 'system')
mpfr = dependency('mpfr', required: get_option('tests'), include_type: 'system')
if not (catch2.found() and gmp.found() and mpfr.found())
  subdir_done()
endif

# Tests are compiled without optimisation, which takes a third of the time; what they test is not.
unit_options = ['optimization=0']
# With link-time optimisation, Catch2 would be compiled again for each program.
unit_main = static_library('unit_main', 'main.cc', dependencies: [catch2, core_dep], cpp_args: '-fno-lto',
                           override_options: unit_options, build_by_default: false)

# Each folder sets unit_sources, and may add libraries to unit_deps.
foreach name : ['core'] + applets
  folder = name == 'core' ? name : 'applets' / name
  if fs.is_dir(folder)
    unit_deps = [catch2, core_dep, get_variable(name + '_dep')]
    subdir(folder)
    program = executable(name + '_test', unit_sources, link_with: unit_main, dependencies: unit_deps,
                         cpp_pch: unity ? [] : 'pch/unit.h', override_options: unit_options,
                         link_args: linking == 'static' ? '-no-pie' : [],
                         implicit_include_directories: false, build_by_default: false)
    test(name + '-unit', program, suite: 'unit', timeout: 600,
         priority: name == 'core' ? 1 : 0)  # The longest would otherwise run alone at the end.
  endif
endforeach
