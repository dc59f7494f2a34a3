# The groups of /etc/group. Each function gives a line of that file, or "" if there is none.

function getgrnam(name) { return _gr_find("name", name) }
function getgrgid(id) { return _gr_find("id", id) }
function getgrent() { return _gr_find("place", ++_gr_place) }
function endgrent() { _gr_place = 0 }

# All the groups that list the user, a line for each.
function getgruser(user) { return _gr_find("member", user) }

function _gr_find(kind, key,    saved, line, count) {
  if (!_gr_is_read++) {
    saved = RS
    RS = "\n"
    while ((getline line < "/etc/group") > 0) _gr_add(line, ++count)
    close("/etc/group")
    RS = saved
  }
  return (kind, key) in _gr_lines ? _gr_lines[kind, key] : ""
}

function _gr_add(line, place,    field, member, i, before) {
  split(line, field, ":")
  _gr_lines["name", field[1]] = _gr_lines["id", field[3]] = _gr_lines["place", place] = line
  for (i = split(field[4], member, ","); i > 0; i--) {
    before = _gr_lines["member", member[i]]
    _gr_lines["member", member[i]] = (before == "" ? "" : before "\n") line
  }
}
