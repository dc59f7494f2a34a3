core_sources += files(
  'c_scanner.cc',
  'code_writer.cc',
  'row_packing.cc',
  'template.cc',
)
