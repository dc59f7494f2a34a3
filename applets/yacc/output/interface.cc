#include <algorithm>

#include "applets/yacc/output/bindings.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// Each after a comma.
std::string ListOf(const std::vector<Parameter>& parameters, std::string Parameter::*part) {
  std::string list;
  for (const Parameter& parameter : parameters) Append(list, ", ", parameter.*part);
  return list;
}

std::string WithoutFirstComma(const std::string& list, std::string_view if_empty = "") {
  return list.empty() ? std::string(if_empty) : list.substr(2);
}

void BindKind(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  expander.SetFlag("cxx", settings.IsClass());
  expander.SetFlag("variants", settings.HasVariants());
  expander.SetFlag("glr", settings.HasGlrInterface());
  expander.SetFlag("splits", design.Splits());
  expander.SetFlag("pure", settings.purity != Purity::kImpure);
  expander.SetFlag("push", settings.calling != Calling::kPull);
  expander.SetFlag("pull", settings.calling != Calling::kPush);
  expander.SetFlag("locations", settings.locations);
  expander.SetFlag("lac", settings.lookahead_correction);
  expander.SetFlag("traditional", settings.traditional);
  expander.SetFlag("external_result", settings.traditional && !settings.IsClass() &&
                                          settings.purity == Purity::kImpure);
  expander.SetFlag("token_table", settings.token_table);
  expander.SetFlag("simple_errors", settings.error_style == ErrorStyle::kSimple);
  expander.SetFlag("verbose_errors", settings.error_style == ErrorStyle::kVerbose);
  expander.SetFlag("detailed_errors", settings.error_style == ErrorStyle::kDetailed);
  expander.SetFlag("custom_errors", settings.error_style == ErrorStyle::kCustom);
  expander.SetValue("trace", settings.trace ? "1" : "0");
  expander.SetValue("purity", Concat(static_cast<int>(settings.purity)));
  expander.SetValue("pushes", settings.calling != Calling::kPull ? "1" : "0");
  expander.SetValue("pulls", settings.calling != Calling::kPush ? "1" : "0");
}

std::string GuardOwner(const Settings& settings) {
  if (!settings.IsClass()) return std::string(ExternalPrefix(settings));
  return Concat(NamespaceOf(settings), '_',
                settings.class_name == "parser" ? "" : settings.class_name);
}

void BindPrefixes(const Settings& settings, std::string_view header_path,
                  TemplateExpander& expander) {
  const std::string_view external = ExternalPrefix(settings);
  expander.SetFlag("renames_types", TypePrefix(settings) != "YY");
  expander.SetFlag("renames_externals", external != "yy");
  expander.SetValue("API", TypePrefix(settings));
  expander.SetValue("api", std::string(ApiPrefix(settings)));
  expander.SetValue("yy", std::string(external));
  expander.SetValue("guard", GuardName(GuardOwner(settings), header_path));
  expander.SetFlag("includes_header", settings.header.wanted && !settings.header_include.empty());
  expander.SetValue("header_include", std::string(settings.header_include));
}

// With tags but no %union, the grammar's own code defines the type of values, perhaps by a typedef.
// Where nothing uses a tag or names the type, int will do as well.
bool DefinesOwnValueType(const Grammar& grammar) {
  const auto names_type = [](const Code& code) { return Contains(code.text, "STYPE"); };
  const auto uses_member = [](const Rule& rule) {
    return rule.action && std::ranges::any_of(rule.action->references, [](const Reference& each) {
             return !each.member.empty();
           });
  };
  if (std::ranges::any_of(grammar.rules, uses_member)) return true;
  return grammar.is_typed && std::ranges::any_of(grammar.sections, [&](const auto& pieces) {
           return std::ranges::any_of(pieces, names_type);
         });
}

void BindTypes(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  const bool has_members =
      !design.grammar.sections[kUnionMembers].empty() || !design.grammar.union_of_tags.empty();
  expander.SetFlag("value_union", has_members);
  expander.SetFlag("users_value_type", !has_members && settings.value_type != ValueType::kNamed &&
                                           DefinesOwnValueType(design.grammar));
  expander.SetValue("union_name", settings.union_name.empty() ? TypePrefix(settings) + "STYPE"
                                                              : std::string(settings.union_name));
  expander.SetValue(
      "value_type",
      std::string(settings.value_type == ValueType::kNamed ? settings.value_type_name : "int"));
  expander.SetFlag("own_location_type", !settings.location_type.empty());
  expander.SetValue("location_type", std::string(settings.location_type));
}

bool PassesLocationToError(const Design& design) {
  const Settings& settings = design.settings;
  if (!settings.locations || settings.purity == Purity::kImpure) return false;
  return settings.purity == Purity::kFull || settings.HasGlrInterface() ||
         !design.grammar.parse_parameters.empty();
}

// The parser's helpers pass on what the grammar's code may refer to: its parameters, or its object.
void BindHelperParameters(const Design& design, TemplateExpander& expander) {
  const bool is_class = design.settings.IsClass();
  const std::vector<Parameter>& parameters = design.grammar.parse_parameters;
  const std::string arguments = ListOf(parameters, &Parameter::name);
  expander.SetValue("parameters", is_class ? ", yyparser_t &yyself"
                                           : ListOf(parameters, &Parameter::declaration));
  expander.SetValue("arguments", is_class ? ", yyself" : arguments);
  expander.SetValue("self", is_class ? "yyself." : "");
  expander.SetValue("handler_arguments", is_class ? "" : arguments);
  expander.SetInsertion("use_parameters", [&parameters](CodeWriter& out) {
    for (const Parameter& parameter : parameters) out.Print("  (void) ", parameter.name, ";\n");
  });
  expander.SetValue("location_parameter",
                    design.settings.locations ? ", yylocation_t *yylocationp" : "");
}

void BindVariables(const Settings& settings, TemplateExpander& expander) {
  expander.SetValue("yychar", settings.IsClass() ? "yyla.kind_" : "yychar");
  expander.SetValue("yylval", std::string(LookaheadScope(settings).value));
  expander.SetValue("yylloc", std::string(LookaheadScope(settings).location));
  expander.SetValue("yyval", std::string(RuleScope(settings).value));
  expander.SetValue("yyloc", std::string(RuleScope(settings).location));
}

// Where yylex is to put a token's value and location, each after a comma.
std::string TokenPlaces(const Settings& settings) {
  if (settings.IsClass() ? settings.token_constructors : settings.purity == Purity::kImpure)
    return "";
  const CodeScope token = LookaheadScope(settings);
  return Concat(", &", token.value, settings.locations ? Concat(", &", token.location) : "");
}

void BindCalls(const Design& design, TemplateExpander& expander) {
  const std::vector<Parameter>& parameters = design.grammar.parse_parameters;
  const std::string token_places = TokenPlaces(design.settings);
  expander.SetValue("parse_parameters",
                    WithoutFirstComma(ListOf(parameters, &Parameter::declaration), "void"));
  expander.SetValue("token_places", token_places);
  expander.SetValue(
      "lex_arguments",
      WithoutFirstComma(token_places + ListOf(design.grammar.lex_parameters, &Parameter::name)));
  expander.SetValue("error_arguments",
                    WithoutFirstComma(Concat(PassesLocationToError(design) ? ", &yylloc" : "",
                                             ListOf(parameters, &Parameter::name), ", ")));
}

// The declarations of yylex and yyerror.
void BindCallees(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  const std::string prefix = TypePrefix(settings);
  const std::string location = settings.locations ? Concat(", ", prefix, "LTYPE *") : "";
  const std::string token_places =
      settings.purity != Purity::kImpure ? Concat(", ", prefix, "STYPE *", location) : "";
  const std::string error_place =
      PassesLocationToError(design) ? Concat(", const ", prefix, "LTYPE *") : "";
  const auto declare = [](const std::vector<Parameter>& parameters) {
    return ListOf(parameters, &Parameter::declaration);
  };
  expander.SetFlag("declares_callees", settings.posix_names && settings.posixly_correct);
  expander.SetValue(
      "lex_parameters",
      WithoutFirstComma(token_places + declare(design.grammar.lex_parameters), "void"));
  expander.SetValue(
      "error_parameters",
      WithoutFirstComma(error_place + declare(design.grammar.parse_parameters) + ", "));
}

}  // namespace

void BindInterface(const Design& design, std::string_view header_path, TemplateExpander& expander) {
  BindKind(design, expander);
  BindPrefixes(design.settings, header_path, expander);
  BindTypes(design, expander);
  BindHelperParameters(design, expander);
  BindVariables(design.settings, expander);
  BindCalls(design, expander);
  BindCallees(design, expander);
}

}  // namespace pwb::yacc
