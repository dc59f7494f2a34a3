# The links go to a folder of their own, so that installing never replaces or shadows a system tool.
# Manual pages are named pwb-APPLET for the same reason.
links = get_option('libexecdir') / 'pwb'
binary = get_option('prefix') / get_option('bindir') / 'pwb'
meson.add_install_script(python, files('install_links.py'), binary, get_option('prefix') / links)

pages = {'pwb.1': 'pwb.md'}
foreach applet : applets
  pages += {'pwb-@0@.@1@'.format(applet, applet == 'curses' ? 3 : 1): applet + '.md'}
endforeach
foreach page, source : pages
  custom_target(input: '../../docs' / source, output: page,
    command: [python, files('manual_page.py'), meson.project_version(), '@INPUT@', '@OUTPUT@'],
    install: true, install_dir: get_option('mandir') / 'man' + page.split('.')[1])
endforeach
