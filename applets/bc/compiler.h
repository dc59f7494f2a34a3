// From the tree to bytecode.
#pragma once

#include <span>
#include <string>

#include "applets/bc/bytecode.h"
#include "applets/bc/store.h"
#include "applets/bc/tree.h"

namespace pwb::bc {

Code CompileStatements(std::span<const Statement> statements, const std::string& file,
                       Store& store);

// Replaces any function of that name in the store.
void CompileDefinition(const Definition& definition, const std::string& file, Store& store);

}  // namespace pwb::bc
