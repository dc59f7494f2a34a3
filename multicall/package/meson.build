# The links go to a folder of their own, so that installing never replaces or shadows a system tool.
# Manual pages are named pwb-APPLET for the same reason.
links = get_option('libexecdir') / 'pwb'
binary = get_option('prefix') / get_option('bindir') / 'pwb'
meson.add_install_script(python, files('install_links.py'), binary, get_option('prefix') / links,
                         applets)

pages = {'pwb.1': 'pwb.md'}
foreach applet : applets
  pages += {'pwb-@0@.@1@'.format(applet, applet == 'curses' ? 3 : 1): applet + '.md'}
endforeach
foreach page, source : pages
  custom_target(input: '../../docs' / source, output: page,
    command: [python, files('manual_page.py'), meson.project_version(), '@INPUT@', '@OUTPUT@'],
    install: true, install_dir: get_option('mandir') / 'man' + page.split('.')[1])
endforeach

# Only for the name pwb, since the shells have files of their own for make, awk and sed.
foreach shell, place : {'bash': ['bash-completion/completions', 'pwb'],
                        'zsh': ['zsh/site-functions', '_pwb']}
  folder = get_option('datadir') / place[0]
  if meson.can_run_host_binaries()
    custom_target(shell + '_completions', output: place[1], command: [pwb, '--completions', shell],
                  capture: true, install: true, install_dir: folder)
  else
    install_data('loaders/pwb.' + shell, rename: place[1], install_dir: folder)
  endif
endforeach

# musl's headers do not give its version, so a machine file may.
c_library_version = meson.get_external_property('c_library_version', '')
if c_library == 'glibc'
  c_library_version = '2.' + cxx.get_define('__GLIBC_MINOR__', prefix: '#include <features.h>')
endif
strip = find_program('strip', required: false)
configure_file(input: 'build.ini.in', output: 'build.ini', configuration: {
  'version': meson.project_version(),
  'applets': ' '.join(applets),
  'linking': linking,
  'strip': strip.found() ? strip.full_path() : '',
  'components': ' '.join(components),
  'abseil_version': abseil[0].version(),
  'gcc_version': cxx.get_id() == 'gcc' ? cxx.version() : '',
  'c_library': c_library,
  'c_library_version': c_library_version,
})
