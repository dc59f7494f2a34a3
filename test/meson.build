fs = import('fs')

# Cases in test/cases/NAME.cases, and in any NAME-TOPIC.cases, need only the applet NAME.
foreach name : applets
  test(name + '-cases', python, suite: 'cases', timeout: 600, depends: pwb,
       args: [files('tools/run_cases.py'), '--pwb', pwb.full_path(), '--applet', name])
endforeach

subdir('unit')
