// The routines input, unput and output, which a source for AT&T lex may call, or replace.
#pragma once

#include "applets/lex/base/specification.h"

namespace pwb::lex {

// Notes those that a traditional source has as functions of its own. Any other source is warned if
// it seems to expect a traditional scanner.
void ExamineRoutines(Specification& specification);

}  // namespace pwb::lex
