core_hot += files(
  'decimal.cc',
  'everyday.cc',
  'integer.cc',
  'limbs.cc',
  'multiply.cc',
  'ntt.cc',
  'word_ball.cc',
)
core_warm += files(
  'divide.cc',
  'radix.cc',
)
core_cold += files(
  'ball.cc',
  'bits.cc',
  'elementary.cc',
  'integer_functions.cc',
  'limits.cc',
  'math_library.cc',
  'named_functions.cc',
  'places.cc',
  'power.cc',
  'random.cc',
  'series.cc',
)
