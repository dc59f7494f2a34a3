# Completion for pwb in bash, from `pwb --completions bash`. To have it for a link too:
#   complete -o bashdefault -o default -F _pwb awk

_pwb_describe() {
  case ${1##*/} in
    # The arms go here.
  esac
}

# Where it offers nothing, bash offers the names of files.
_pwb() {
  local flags=() applets=() offers=() offer
  _pwb_describe "$1"
  if ((${#applets[@]} && COMP_CWORD > 1)) && [[ " ${applets[*]} " == *" ${COMP_WORDS[1]} "* ]]; then
    applets=()
    _pwb_describe "${COMP_WORDS[1]}"
  fi
  if [[ $2 == -* ]]; then
    offers=("${flags[@]}")
  elif ((${#applets[@]})); then
    case $COMP_CWORD:${COMP_WORDS[1]} in
      1:*) offers=(help "${applets[@]}") ;;
      2:help) offers=("${applets[@]}") ;;
      [23]:--completions) offers=(bash zsh) ;;
    esac
  fi
  COMPREPLY=()
  for offer in "${offers[@]}"; do
    if [[ $offer == "$2"* ]]; then COMPREPLY+=("$offer"); fi
  done
  if [[ ${COMPREPLY[*]} == *= ]]; then compopt -o nospace 2>/dev/null || :; fi
}

complete -o bashdefault -o default -F _pwb pwb
