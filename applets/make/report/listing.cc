#include "applets/make/report/listing.h"

#include "applets/make/base/lexical.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

std::string FromWhere(LineLocation location) {
  return location.is_known() ? Concat(" (from '", location.file, "', line ", location.line, ')')
                             : "";
}

// `lead` is empty, or a target and its colon.
void ListVariable(std::string& out, std::string_view lead, std::string_view name,
                  const Variable& variable) {
  if (!variable.defined()) return;
  Append(out, "# ", variable.origin == Origin::kFile ? "makefile" : OriginName(variable.origin),
         variable.is_private ? " private" : "", FromWhere(variable.location), '\n');
  const bool simple = variable.flavor == Flavor::kSimple;
  const std::string value = simple ? DoubleDollars(variable.value) : variable.value;
  if (Contains(value, '\n') && lead.empty())
    return Append(out, "define ", name, simple ? " :=\n" : "\n", value, "\nendef\n");
  const std::string_view assigns = simple ? " := " : " = ";
  Append(out, lead, name, variable.appends ? " += " : assigns, value, '\n');
}

void ListRecipe(std::string& out, const Recipe* recipe) {
  if (recipe != nullptr) {
    Append(out, "#  recipe to execute",
           recipe->location.is_known() ? FromWhere(recipe->location) : " (built-in)", ":\n");
    for (const RecipeLine* const line : recipe->lines)
      Append(out, '\t', ReplaceAll(line->text(), "\n", "\n\t"), '\n');
  }
  out += '\n';
}

void ListPrerequisites(std::string& out, const Target& target) {
  std::string order_only;
  for (const Prerequisite& each : target.prerequisites) {
    if (each.hidden || (each.target == nullptr && each.deferred >= target.details->deferred.size()))
      continue;
    const std::string_view text = each.target != nullptr
                                      ? each.target->name
                                      : Trim(target.details->deferred[each.deferred].text);
    Append(each.order_only ? order_only : out, each.after_wait ? " .WAIT " : " ", text);
  }
  Append(out, order_only.empty() ? "" : " |", order_only, '\n');
}

void ListTarget(std::string& out, const Target& target) {
  if (target.details != nullptr) {
    for (const VariableSet::Entry& entry : target.details->variables.entries())
      ListVariable(out, Concat(target.name, ": "), entry.symbol->name, entry.variable);
  }
  if (target.double_colon) return;
  Append(out, target.has_rule ? "" : "# Not a target:\n", target.name,
         target.owner != nullptr ? "::" : ":");
  ListPrerequisites(out, target);
  if (target.file().precious) out += "#  Precious file (prerequisite of .PRECIOUS).\n";
  if (target.file().phony) out += "#  Phony target (prerequisite of .PHONY).\n";
  if (target.intermediate) out += "#  File is an intermediate prerequisite.\n";
  if (!target.stem.empty()) Append(out, "#  Implicit/static pattern stem: '", target.stem, "'\n");
  ListRecipe(out, target.recipe);
}

}  // namespace

std::string ListDatabase(const Database& database, Variables& variables) {
  constexpr std::string_view kSpellings[] = {" = ", " := ", " :::= ", " += ", " ?= ", " != "};
  std::string out = "\n# Make data base\n\n# Variables\n\n";
  for (const Symbol& symbol : variables.all()) ListVariable(out, "", symbol.name, symbol.global);
  out += "\n# Pattern-specific Variable Values\n\n";
  for (const PatternVariable& each : database.pattern_variables)
    Append(out, each.pattern.Text(), ": ", each.symbol->name,
           kSpellings[static_cast<size_t>(each.op)], each.value, '\n');
  out += "\n# Implicit Rules\n\n";
  for (const PatternRule& rule : database.pattern_rules.all()) {
    if (rule.replaced) continue;
    Append(out, rule.Heading(), '\n');
    ListRecipe(out, rule.recipe);
  }
  out += "# Files\n\n";
  for (const Target& target : database.targets.all()) {
    if (target.name != ".SUFFIXES") ListTarget(out, target);
  }
  Append(out, ".SUFFIXES: ", Join(database.suffixes, " "),
         "\n\n# files hash-table stats:\n# VPATH Search Paths\n\n");
  for (const SearchPath& path : database.search_paths)
    Append(out, "vpath ", path.pattern.Text(), ' ', Join(path.folders, ":"), '\n');
  return out + "\n# Finished Make data base\n\n";
}

}  // namespace pwb::make
