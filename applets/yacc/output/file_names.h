#pragma once

#include <string>
#include <string_view>

#include "applets/yacc/base/settings.h"

namespace pwb::yacc {

// Each is set, whether or not that file is wanted.
struct FileNames {
  std::string parser;
  std::string header;
  std::string report;
  std::string graph;
  std::string html;
};

FileNames NameFiles(const Settings& settings);

// A path as `#line` shows it, after `--file-prefix-map`.
std::string MapPath(const Settings& settings, std::string_view path);

}  // namespace pwb::yacc
