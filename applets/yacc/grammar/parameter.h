#pragma once

#include "applets/yacc/grammar/grammar.h"
#include "core/lang/source.h"

namespace pwb::yacc {

// Puts the C declaration of a parameter on one line, and finds the name that it declares.
Parameter ParseParameter(const Source& source, const Code& code);

}  // namespace pwb::yacc
