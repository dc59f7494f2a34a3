core_hot += files(
  'char_class.cc',
  'diff.cc',
  'printf.cc',
  'strings.cc',
  'utf8.cc',
)
core_cold += files(
  'escape.cc',
)
