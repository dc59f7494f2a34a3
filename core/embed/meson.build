core_cold += files('embedded_file.cc')

# The command of a custom_target that embeds files; see embed.py.
embed = [python, files('embed.py'), '@OUTPUT@']
