# ord(s) is the code of the first character of s, for codes up to 255, and chr(n) is the reverse.

BEGIN { _ord_init() }

function _ord_init(    code) {
  for (code = 0; code < 256; code++) _ord_[chr(code)] = code
}

function ord(s) { return _ord_[substr(s, 1, 1)] }
function chr(code) { return sprintf("%c", +code) }
