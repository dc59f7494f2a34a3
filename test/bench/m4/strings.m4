dnl The string builtins, ROUNDS times over.
define(`capital', `translit(substr(`$1', 0, 1), `a-z', `A-Z')substr(`$1', 1)')dnl
define(`row', `format(`%6d %-12s', `$1', capital(`item$1')) dnl
patsubst(`lib-$1.14.tar', `\([0-9]+\)\.\([0-9]+\)', `\2/\1') dnl
regexp(`key_$1 = value', `\w+$') index(`$1', 7) len(`$1')
')dnl
define(`rows', `ifelse(`$1', 0, , `row(`$1')rows(decr(`$1'))')')dnl
rows(ROUNDS)dnl
