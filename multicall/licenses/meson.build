# What this build holds of others' work. The binary, the install and the release all take their
# list from here. Each name has its text in NAME.txt, and a row in ../package/spdx.py.
components = ['abseil', 'unicode', 'gcc-runtime']
# Abseil and libstdc++ are mostly templates, which are compiled in however the binary is linked.
if linking != 'dynamic'
  components += c_library
endif

license_texts = files('../../COPYING')
foreach name : components
  license_texts += files(name + '.txt')
endforeach
install_data(license_texts, install_dir: get_option('datadir') / 'licenses/pwb')

embedded_licenses = custom_target('licenses', input: license_texts, output: 'license_texts.cc',
  command: [embed, 'pwb::LicenseTexts', meson.current_source_dir(), '@INPUT@'])
