core_sources += files(
  'char_class.cc',
  'diff.cc',
  'escape.cc',
  'printf.cc',
  'source.cc',
  'strings.cc',
  'utf8.cc',
)
core_sources += custom_target(output: 'unicode_tables.inc', input: 'unicode_tables.py',
                              command: [python, '@INPUT@', '@OUTPUT@'])
