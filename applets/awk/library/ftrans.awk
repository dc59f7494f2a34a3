# Calls the program's beginfile(name) and endfile(name) around each file that has records.

FNR == 1 {
  if (_filename_ != "") endfile(_filename_)
  beginfile(_filename_ = FILENAME)
}

END { endfile(_filename_) }
