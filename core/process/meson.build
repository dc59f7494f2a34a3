core_cold += files(
  'accounts.cc',
  'child.cc',
  'signals.cc',
  'spawn.cc',
)
