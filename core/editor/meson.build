core_cold += files(
  'completion.cc',
  'display.cc',
  'edit_session.cc',
  'keys.cc',
  'line_editor.cc',
  'line_input.cc',
)
