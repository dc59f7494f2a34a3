core_hot += files(
  'buffer.cc',
  'scan.cc',
)
