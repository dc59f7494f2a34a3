# getopt(argc, argv, letters [, names]) gives the next option, or -1 after the last.
#
# `letters` is as in C. `names` lists long options between commas. In either, a colon marks an
# option that takes a value, which goes to Optarg. For an unknown option the result is "?", and
# unless Opterr is 0 there is a message. Optopt is the option as it was found, and Optind the index
# of the next word. _opti is the place in that word, or 0 before it is begun.

BEGIN { Opterr = Optind = 1 }

function getopt(argc, argv, letters, names,    word) {
  Optarg = ""
  word = Optind < argc ? argv[Optind] : ""
  if (letters == "" && names == "") return -1
  if (word == "--") Optind++
  if (word == "--" || word !~ /^-[^:[:space:]]/) {
    _opti = 0
    return -1
  }
  if (word ~ /^--/) return _getopt_name(argv, substr(word, 3), names)
  return _getopt_letter(argv, word, letters)
}

function _getopt_letter(argv, word, letters,    place, rest, takes_value) {
  if (_opti == 0) _opti = 2
  Optopt = substr(word, _opti, 1)
  rest = substr(word, ++_opti)
  place = Optopt == ":" ? 0 : index(letters, Optopt)
  takes_value = place > 0 && substr(letters, place + 1, 1) == ":"
  if (takes_value) Optarg = rest != "" ? rest : argv[++Optind]
  if (takes_value || rest == "") {
    Optind++
    _opti = 0
  }
  return place > 0 ? Optopt : _getopt_unknown()
}

function _getopt_name(argv, word, names,    equals) {
  equals = index(word, "=")
  Optopt = equals > 0 ? substr(word, 1, equals - 1) : word
  Optind++
  names = "," names ","
  if (index(names, "," Optopt ",") > 0) return Optopt
  if (index(names, "," Optopt ":,") == 0) return _getopt_unknown()
  Optarg = equals > 0 ? substr(word, equals + 1) : argv[Optind++]
  return Optopt
}

function _getopt_unknown() {
  if (Opterr) printf "%s -- invalid option\n", Optopt > "/dev/stderr"
  return "?"
}
