# Installed where the build could not run pwb: the script is asked for when it is first needed.
eval "$(command pwb --completions bash)"
