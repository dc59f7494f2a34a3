# readfile(name) is all the text of a file.

function readfile(name,    saved, text) {
  saved = RS
  RS = "^$"  # It matches nowhere in a file that is not empty.
  getline text < name
  close(name)
  RS = saved
  return text
}
