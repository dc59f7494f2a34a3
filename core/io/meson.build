core_hot += files(
  'reader.cc',
  'writer.cc',
)
core_cold += files(
  'access.cc',
  'atomic_file.cc',
  'fd.cc',
  'glob.cc',
  'overwrite.cc',
  'path.cc',
  'status.cc',
  'temporary.cc',
)
