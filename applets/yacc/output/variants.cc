// What a class with variants has for each type, and for each token.
#include <set>

#include "applets/yacc/output/bindings.h"

namespace pwb::yacc {
namespace {

// The parameter for a location, or its use, to stand in a list.
struct PlaceTexts {
  explicit PlaceTexts(const Settings& settings)
      : parameter(settings.locations ? "location_type yywhere" : ""),
        and_parameter(settings.locations ? Concat(", ", parameter) : ""),
        and_reference(settings.locations ? ", location_type &yywhere" : ""),
        and_argument(settings.locations ? ", yywhere" : ""),
        and_moved(settings.locations ? ", YY_MOVE(yywhere)" : "") {}

  std::string parameter;
  std::string and_parameter;
  std::string and_reference;
  std::string and_argument;
  std::string and_moved;
};

void PrintCasesByType(const Design& design, const VariantTypes& types, CodeWriter& out) {
  std::vector<std::string> labels(types.spellings().size());
  for (SymbolId id = 0; id < design.grammar.symbol_count(); ++id) {
    if (types.Of(id) != kNone)
      Append(labels[types.Of(id)], "      case ", SymbolKindName(design, id), ":\n");
  }
  for (int type = 0; type < std::ssize(labels); ++type) {
    out.Print(labels[type],
              "        YYOperation::template yyon<yytypes::", VariantTypes::NameOf(type),
              ">(yyto, yyfrom);\n        break;\n");
  }
}

void PrintSymbolConstructors(const Design& design, const VariantTypes& types, CodeWriter& out) {
  const PlaceTexts place(design.settings);
  std::set<int> done = {kNone};
  for (SymbolId id = 0; id < design.grammar.token_count; ++id) {
    if (!done.insert(types.Of(id)).second) continue;
    out.Print("    symbol_type(int yycode, ", design.grammar.symbols[id].tag, " yyvalue",
              place.and_parameter, ") { yyfill(yycode, yyvalue", place.and_argument, "); }\n");
  }
}

void PrintTokenMakers(const Design& design, CodeWriter& out) {
  const PlaceTexts place(design.settings);
  for (const TokenConstant& constant : TokenConstants(design)) {
    if (constant.symbol == kNone) continue;
    const std::string_view type = design.grammar.symbols[constant.symbol].tag;
    const std::string_view name =
        std::string_view(constant.name).substr(design.settings.token_prefix.size());
    out.Print("  static symbol_type make_", name, '(');
    if (type.empty()) {
      out.Print(place.parameter, ") { return symbol_type(token::", constant.name, place.and_moved);
    } else {
      out.Print(type, " yyvalue", place.and_parameter, ") { return yymake(token::", constant.name,
                ", yyvalue", place.and_argument);
    }
    out.Print("); }\n");
  }
}

}  // namespace

void BindVariants(const Design& design, const VariantTypes& types, TemplateExpander& expander) {
  const PlaceTexts place(design.settings);
  expander.SetValue("and_place_parameter", place.and_parameter);
  expander.SetValue("and_place_reference", place.and_reference);
  expander.SetValue("and_place", place.and_argument);
  expander.SetInsertion("type_names", [&](CodeWriter& out) {
    for (int type = 0; type < std::ssize(types.spellings()); ++type)
      out.Print("    typedef ", types.spellings()[type], ' ', VariantTypes::NameOf(type), ";\n");
  });
  expander.SetInsertion("room_for_types", [&](CodeWriter& out) {
    for (int type = 0; type < std::ssize(types.spellings()); ++type)
      out.Print("      YYROOM_FOR(", VariantTypes::NameOf(type), ");\n");
  });
  expander.SetInsertion("cases_by_type",
                        [&](CodeWriter& out) { PrintCasesByType(design, types, out); });
  expander.SetInsertion("symbol_constructors",
                        [&](CodeWriter& out) { PrintSymbolConstructors(design, types, out); });
  expander.SetInsertion("token_makers", [&](CodeWriter& out) { PrintTokenMakers(design, out); });
}

}  // namespace pwb::yacc
