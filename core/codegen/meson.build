core_hot += files(
  'code_writer.cc',
  'row_packing.cc',
  'template.cc',
)
core_cold += files(
  'c_scanner.cc',
  'output_files.cc',
)
