#pragma once

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/output/file_names.h"
#include "core/codegen/code_writer.h"

namespace pwb::yacc {

struct ParserText {
  CodeWriter parser;
  CodeWriter header;  // Empty unless it is wanted.
};

ParserText WriteParser(const Design& design, const FileNames& names);

}  // namespace pwb::yacc
