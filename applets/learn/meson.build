learn_lessons = []
foreach subject : ['awk', 'bc', 'make', 'sccs', 'sed']
  foreach number : range(1, 9)
    learn_lessons += files('courses' / subject / 'L@0@'.format(number))
  endforeach
endforeach
learn_courses = custom_target('learn_courses', output: 'course_files.cc', input: learn_lessons,
  command: [embed, 'pwb::learn::CourseFiles', meson.current_source_dir() / 'courses', '@INPUT@'])

cold_sources = files(
  'attempt.cc',
  'console.cc',
  'events.cc',
  'job.cc',
  'learn.cc',
  'lesson.cc',
  'library.cc',
  'options.cc',
  'recording.cc',
  'route.cc',
  'session.cc',
  'shell.cc',
  'work_folder.cc',
) + [learn_courses]
