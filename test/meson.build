fs = import('fs')

run_cases = [files('tools/run_cases.py'), '--pwb', pwb.full_path()]
is_emulated = meson.is_cross_build() and meson.get_external_property('needs_exe_wrapper', true)
# Sanitizers and qemu need more address space than a case's limit leaves.
if sanitized or is_emulated
  run_cases += ['--skip', 'ulimit -v']
endif
# qemu opens the binary in place of a closed standard input, and makes system calls of its own.
if is_emulated
  run_cases += ['--emulated', '--skip', '<&-', '--skip', 'inject_faults']
endif

# Cases in test/cases/NAME.cases, and in any NAME-TOPIC.cases, need only the applet NAME. Those of
# multicall need every applet, and learn's courses teach the others. The suite `plain` runs them
# again with the fast paths off, and the suite `split` with every file split among workers.
is_whole = true
list_folders = 'import os, sys; print(*os.listdir(sys.argv[1]))'
foreach name : run_command(python, '-c', list_folders, meson.project_source_root() / 'applets',
                           check: true).stdout().split()
  is_whole = is_whole and name in applets
endforeach
foreach name : applets + ['multicall']
  if is_whole or name not in ['learn', 'multicall']
    test(name + '-cases', python, suite: 'cases', timeout: 1200, depends: pwb,
         args: [run_cases, '--applet', name])
    if name != 'curses'  # It is a C library, and has no fast paths.
      test(name + '-plain', python, suite: 'plain', timeout: 1200, depends: pwb,
           args: [run_cases, '--applet', name, '--plain'])
    endif
    if name in ['awk', 'sed']
      test(name + '-split', python, suite: 'split', timeout: 1200, depends: pwb,
           args: [run_cases, '--applet', name, '--split'])
    endif
  endif
endforeach

if is_whole
  test('examples', python, suite: 'cases', timeout: 1200, depends: pwb,
       args: [files('tools/run_examples.py'), '--pwb', pwb.full_path(), meson.project_source_root() / 'docs'])
endif

subdir('unit')
if get_option('fuzzers')
  subdir('fuzz')
endif
