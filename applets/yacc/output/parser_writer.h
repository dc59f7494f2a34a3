#pragma once

#include <string>

#include "applets/yacc/design.h"
#include "applets/yacc/output/file_names.h"

namespace pwb::yacc {

struct ParserText {
  std::string parser;
  std::string header;  // Empty unless it is wanted.
};

ParserText WriteParser(const Design& design, const FileNames& names);

}  // namespace pwb::yacc
