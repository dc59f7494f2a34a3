#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/yacc/automaton/design.h"

namespace pwb::yacc {

// Numbers the types that a grammar's variants have, told apart by their spelling. Without variants
// there are none.
class VariantTypes {
 public:
  explicit VariantTypes(const Design& design);

  const std::vector<std::string_view>& spellings() const { return spellings_; }
  // kNone for a symbol with no value.
  int Of(SymbolId symbol) const { return types_[symbol]; }
  // Its typedef within the parser's `yytypes`. Unlike its spelling, that can be given to a macro.
  static std::string NameOf(int type);

 private:
  std::vector<std::string_view> spellings_;
  std::vector<int> types_;
};

}  // namespace pwb::yacc
