# The fuzz targets of each library; target NAME is in NAME_fuzz.cc.
targets = {
  'awk': ['awk', 'awk_records'],
  'bc': ['bc'],
  'core': ['core_regex'],
  'csh': ['csh'],
  'curses': ['terminfo'],
  'dc': ['dc'],
  'learn': ['learn'],
  'lex': ['lex'],
  'm4': ['m4', 'm4_frozen'],
  'make': ['make', 'make_archive', 'make_journal', 'make_json'],
  'mkmf': ['mkmf'],
  'sccs': ['sccs'],
  'sed': ['sed'],
  'yacc': ['yacc'],
}

foreach library : ['core'] + applets
  tested = library == 'curses' ? curses_c_dep : get_variable(library + '_dep')
  foreach target : targets[library]
    executable(target + '_fuzz', target + '_fuzz.cc', dependencies: [core_dep, tested],
               link_args: '-fsanitize=fuzzer', implicit_include_directories: false)
  endforeach
endforeach
