core_hot += files(
  'reader.cc',
  'writer.cc',
)
core_cold += files(
  'atomic_file.cc',
  'fd.cc',
  'glob.cc',
  'path.cc',
  'temporary.cc',
)
