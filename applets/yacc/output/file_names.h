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
  // Beside a C++ parser.
  std::string location;
  std::string position;
  std::string stack;
};

FileNames NameFiles(const Settings& settings);

// Whether a C++ parser's classes for locations are in a file of their own.
bool HasLocationFile(const Settings& settings);
// That file's name, as seen from the parser's folder.
std::string_view LocationFileName(const Settings& settings);

// A path as `#line` shows it, after `--file-prefix-map`.
std::string MapPath(const Settings& settings, std::string_view path);

}  // namespace pwb::yacc
