core_hot += files(
  'char_class.cc',
  'printf.cc',
  'strings.cc',
  'utf8.cc',
)
core_warm += files(
  'diff.cc',
)
core_cold += files(
  'calendar.cc',
  'escape.cc',
  'time_format.cc',
  'time_parse.cc',
  'time_zone.cc',
  'version_order.cc',
  'zone_rule.cc',
)
