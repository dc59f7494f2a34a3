core_cold += files(
  'chunker.cc',
  'plan.cc',
  'split.cc',
  'worker_pool.cc',
)
