divert(-1)
# A large library of macros that call each other in layers, and a long file that uses it, in the
# shape of a security policy: long names, many short lines, and comments that name each call.
# Run it as `m4 -DMODULES=N library.m4` to write that text.
changequote([, ])changecom
define([state], 1)
define([random], [define([state], eval((state * 75 + 74) % 65537))eval(state % ($1))])
define([pick], [ifelse([$1], 0, [$2], [pick(decr([$1]), shift(shift($@)))])])
define([repeat], [ifelse(eval([$1]), 0, , [$2[]repeat(eval([$1] - 1), [$2])])])
define([each], [ifelse([$2], [$3], , [define([$1], [$2])$4[]each([$1], incr([$2]), [$3], [$4])])])

define([area], [pick(eval(($1) % 8), disk, net, kernel, mail, web, account, timer, printer)$1])
define([action], [pick($1, read, write, list, search, create, remove, watch, connect, signal, manage)])
define([object], [pick($1, config, log_files, sockets, runtime_folders)])
define([kind], [pick(random(5), file, folder, link, socket, pipe)])
define([grant], [	grant_[]action(random(10))(DOLLAR[]1, area(module)_data_t, kind)
])
define([lower], [area(random(MODULES))_[]action(random(10))_[]object(random($1))])
define([DOLLAR], [$])

divert(0)dnl
[divert(-1)]
[define(`level', 0)
define(`note', `
## $2 at level $1
')
define(`needs', `ifdef(`in_section', `
		assume {
			$1
		} # assumed
	')')
define(`section', `
	optionally {pushdef(`in_section')
		$1
	popdef(`in_section')} ifdef(`in_section', `', `# outermost')
')]
each([verb], 0, 10, [[define](`action(verb)_rights', `{ open inspect action(verb) }')
[define](`grant_[]action(verb)', `
	permit DOLLAR[]1 DOLLAR[]2:folder search_rights;
	permit DOLLAR[]1 DOLLAR[]2:DOLLAR[]3 action(verb)_rights;
')
])
each([module], 0, MODULES, [each([layer], 0, 4, [each([verb], 0, 10, [
define([name], area(module)_[]action(verb)_[]object(layer))dnl
# Lets its first argument action(verb) the object(layer) of area(module).
[define](`name', ` [dnl]
	[pushdef(`level', incr(level)) dnl]
	note(level, enter `name'(DOLLAR*)) [dnl]

	needs(`
		class area(module)_data_t;
	')

repeat(1 + random(2), [grant])ifelse(layer, 0, , [repeat(random(3), [	lower(layer)(DOLLAR[]1)
])])	[popdef(`level') dnl]
	note(level, leave `name'(DOLLAR*)) [dnl]
')
])])])
[divert(0)dnl]
each([module], 0, MODULES, [
# The rules of area(module).
class area(module)_t;
repeat(30, [permit area(module)_t self:kind action(random(10))_rights;
lower(4)(area(module)_t)
section(`
repeat(3, [	lower(4)(area(module)_t)
])')
])])
