#pragma once

#include "applets/yacc/syntax/grammar.h"

namespace pwb::yacc {

// Puts the C declaration of a parameter on one line, and finds the name that it declares.
Parameter ParseParameter(const Code& code);

}  // namespace pwb::yacc
