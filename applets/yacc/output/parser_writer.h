#pragma once

#include <string>
#include <vector>

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/output/file_names.h"
#include "core/codegen/code_writer.h"

namespace pwb::yacc {

struct GeneratedFile {
  std::string path;
  CodeWriter code;
};

// The parser, and then the headers that are wanted.
std::vector<GeneratedFile> WriteParser(const Design& design, const FileNames& names);

}  // namespace pwb::yacc
