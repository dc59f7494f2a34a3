core_sources += files(
  'accounts.cc',
  'signals.cc',
  'spawn.cc',
)
