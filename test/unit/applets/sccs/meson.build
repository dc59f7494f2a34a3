unit_sources = files('gathering_writer_test.cc', 'history_test.cc', 'lock_test.cc', 'replay_test.cc')
unit_deps += dependency('threads')
