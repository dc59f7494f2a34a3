core_hot += files(
  'char_class.cc',
  'diff.cc',
  'printf.cc',
  'strings.cc',
  'utf8.cc',
)
core_cold += files(
  'escape.cc',
  'source.cc',
)
core_hot += custom_target(output: 'unicode_tables.inc', input: 'unicode_tables.py',
                          command: [python, '@INPUT@', '@OUTPUT@'])
