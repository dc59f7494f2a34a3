#include "applets/yacc/output/variant_types.h"

#include "core/base/concat.h"
#include "core/base/hash_map.h"

namespace pwb::yacc {

VariantTypes::VariantTypes(const Design& design) : types_(design.grammar.symbols.size(), kNone) {
  if (!design.settings.HasVariants()) return;
  StringMap<int> numbers;
  for (SymbolId id = 0; id < design.grammar.symbol_count(); ++id) {
    const std::string_view tag = design.grammar.symbols[id].tag;
    if (tag.empty()) continue;
    const auto [entry, is_new] =
        numbers.try_emplace(std::string(tag), static_cast<int>(spellings_.size()));
    if (is_new) spellings_.push_back(tag);
    types_[id] = entry->second;
  }
}

std::string VariantTypes::NameOf(int type) { return Concat("yytype", type); }

}  // namespace pwb::yacc
