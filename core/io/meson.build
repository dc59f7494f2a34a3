core_sources += files(
  'atomic_file.cc',
  'fd.cc',
  'glob.cc',
  'path.cc',
  'reader.cc',
  'temporary.cc',
  'writer.cc',
)
