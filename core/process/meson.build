core_cold += files(
  'accounts.cc',
  'signals.cc',
  'spawn.cc',
)
