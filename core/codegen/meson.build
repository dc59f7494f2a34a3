core_hot += files(
  'inflate.cc',
)
core_warm += files(
  'code_writer.cc',
  'row_packing.cc',
  'template.cc',
)
core_cold += files(
  'c_scanner.cc',
  'embedded_file.cc',
  'output_files.cc',
)

# The command of a custom_target that embeds files; see embed.py.
embed = [python, files('embed.py'), '@OUTPUT@']
