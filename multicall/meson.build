multicall_sources = files('applets.cc', 'front_end.cc', 'install_libraries.cc', 'install_links.cc', 'main.cc')
