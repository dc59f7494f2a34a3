// The names and members of a C++ parser's class, and its locations.
#include "applets/yacc/output/bindings.h"
#include "applets/yacc/output/file_names.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

void BindNamespace(const Settings& settings, TemplateExpander& expander) {
  const std::vector<std::string_view> names = NamespaceNames(NamespaceOf(settings));
  std::vector<std::string> openings;
  openings.reserve(names.size());
  for (const std::string_view name : names) openings.push_back(Concat("namespace ", name, " {"));
  expander.SetValue("open_namespace", Join(openings, " "));
  expander.SetValue("close_namespace", Concat(std::string(openings.size(), '}'), "  // namespace ",
                                              Join(names, "::")));
}

// Each %parse-param is a member. The constructor's parameter has another name, so as not to hide
// it.
void BindMembers(const std::vector<Parameter>& parameters, TemplateExpander& expander) {
  constexpr std::string_view kEnding = "_yyarg";
  std::vector<std::string> declarations;
  std::string initializers;
  for (const Parameter& parameter : parameters) {
    declarations.push_back(std::string(parameter.declaration).insert(parameter.name_end, kEnding));
    Append(initializers, ", ", parameter.name, '(', parameter.name, kEnding, ')');
  }
  expander.SetValue("constructor_parameters", Join(declarations, ", "));
  expander.SetValue("member_initializers", initializers);
  expander.SetInsertion("parameter_members", [&parameters](CodeWriter& out) {
    for (const Parameter& parameter : parameters) out.Print("  ", parameter.declaration, ";\n");
  });
  expander.SetInsertion("use_members", [&parameters](CodeWriter& out) {
    for (const Parameter& parameter : parameters) out.Print("  (void) ", parameter.name, ";\n");
  });
}

std::string LocationInclude(const Settings& settings) {
  const std::string_view name =
      settings.location_include.empty() ? LocationFileName(settings) : settings.location_include;
  return name.starts_with('"') || name.starts_with('<') ? std::string(name)
                                                        : Concat('"', name, '"');
}

void BindLocations(const Settings& settings, TemplateExpander& expander) {
  expander.SetFlag("location_file", HasLocationFile(settings));
  expander.SetFlag("compares_locations", settings.compares_locations);
  expander.SetValue("location_include", LocationInclude(settings));
  expander.SetValue("location_guard", GuardName(NamespaceOf(settings), LocationFileName(settings)));
  expander.SetValue("filename_type", std::string(settings.filename_type));
  if (settings.location_type.empty()) expander.SetValue("location_type", "location");
  expander.SetValue("and_new_location", settings.locations ? ", location()" : "");
  expander.SetValue("and_copied_location",
                    settings.locations ? ", location(yyother.location)" : "");
}

}  // namespace

void BindClass(const Design& design, TemplateExpander& expander) {
  const Settings& settings = design.settings;
  expander.SetValue("Parser", std::string(settings.class_name));
  expander.SetValue("name_type", HasPlainNames(settings) ? "const char *" : "std::string");
  expander.SetFlag("token_constructors", settings.token_constructors);
  expander.SetFlag("raw_tokens", settings.raw_tokens);
  BindNamespace(settings, expander);
  BindMembers(design.grammar.parse_parameters, expander);
  BindLocations(settings, expander);
}

}  // namespace pwb::yacc
