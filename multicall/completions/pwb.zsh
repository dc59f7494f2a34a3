#compdef pwb
# Completion for pwb in zsh, from `pwb --completions zsh`. To have it for a link too:
#   compdef _pwb awk

_pwb_describe() {
  case ${1:t} in
    # The arms go here.
  esac
}

_pwb() {
  local -a flags applets
  _pwb_describe $words[1]
  if ((CURRENT > 2 && $applets[(Ie)$words[2]])); then
    shift words
    ((CURRENT--))
    applets=()
    _pwb_describe $words[1]
  fi
  if ((!$#applets)); then
    _arguments -s -S : $flags '*:file:_files'
  elif [[ $words[2] == help && CURRENT -gt 2 ]]; then
    ((CURRENT == 3)) && compadd -a applets
  elif [[ $PREFIX != -* && CURRENT -eq 2 ]]; then
    compadd help $applets
  else
    _arguments -S : ${flags/%:SHELL:_files/:SHELL:(bash zsh)} '*:folder:_directories'
  fi
}

# The file may be read by `source`, or be loaded from $fpath as the body of _pwb.
if (($funcstack[(Ie)_pwb])); then _pwb "$@"; else compdef _pwb pwb; fi
