curses_c_sources = files(
  'lib/attributes.c',
  'lib/builtin.c',
  'lib/capabilities.c',
  'lib/cookies.c',
  'lib/database.c',
  'lib/draw.c',
  'lib/edit.c',
  'lib/entry.c',
  'lib/expand.c',
  'lib/input.c',
  'lib/keyboard.c',
  'lib/motion.c',
  'lib/names.c',
  'lib/output.c',
  'lib/padding.c',
  'lib/paint.c',
  'lib/pen.c',
  'lib/refresh.c',
  'lib/screen.c',
  'lib/scrolling.c',
  'lib/setup.c',
  'lib/shorthands.c',
  'lib/signals.c',
  'lib/tty.c',
  'lib/update.c',
  'lib/window.c',
)
curses_c_headers = files('lib/curses.h', 'lib/screen.h', 'lib/term.h', 'lib/terminal.h')

curses_files = custom_target('curses_files', input: curses_c_sources + curses_c_headers,
  output: 'library_files.cc',
  command: [embed, 'pwb::curses::LibraryFiles', meson.current_source_dir(), '@INPUT@'])

cold_sources = files('library.cc') + [curses_files]

# The library itself, for the compiler's warnings and the fuzz target. pwb does not link it. Its
# files are compiled one by one, as they are for users.
curses_c_dep = declare_dependency(link_with: static_library('curses_c', curses_c_sources,
  override_options: ['unity=off'], implicit_include_directories: false))
