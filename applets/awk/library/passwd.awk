# The users of /etc/passwd. Each function gives a line of that file, or "" if there is none.

function getpwnam(name) { return _pw_find("name", name) }
function getpwuid(id) { return _pw_find("id", id) }
function getpwent() { return _pw_find("place", ++_pw_place) }
function endpwent() { _pw_place = 0 }

function _pw_find(kind, key,    saved, line, field, count) {
  if (!_pw_is_read++) {
    saved = RS
    RS = "\n"
    while ((getline line < "/etc/passwd") > 0) {
      split(line, field, ":")
      _pw_lines["name", field[1]] = _pw_lines["id", field[3]] = _pw_lines["place", ++count] = line
    }
    close("/etc/passwd")
    RS = saved
  }
  return (kind, key) in _pw_lines ? _pw_lines[kind, key] : ""
}
