#include "applets/make/syntax/rule.h"

#include "applets/make/base/lexical.h"
#include "applets/make/disk/file_names.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

// System V lets a prerequisite name its target, as `$$@`, with no .SECONDEXPANSION.
std::string WithTargetName(std::string text, std::string_view name) {
  if (!Contains(text, '$')) return text;
  const std::string_view folder = FolderOf(name);
  const std::string_view directory = folder.empty() ? "." : folder.substr(0, folder.size() - 1);
  for (const auto& [variable, value] :
       {std::pair("@", name), {"@F", LeafOf(name)}, {"@D", directory}}) {
    text = ReplaceAll(text, Concat("$(", variable, ')'), value);
    text = ReplaceAll(text, Concat("${", variable, '}'), value);
  }
  return ReplaceAll(text, "$@", name);
}

class RuleAdder {
 public:
  RuleAdder(const ParseContext& context, const Rule& rule)
      : database_(context.database),
        disk_(context.disk),
        settings_(context.settings),
        console_(context.console),
        rule_(rule),
        is_deferred_(database_.modes.second_expansion && Contains(rule.prerequisite_text, '$')) {}

  void AddPatternRule() {
    PatternRule added{
        .targets = rule_.patterns, .recipe = rule_.recipe, .terminal = rule_.double_colon};
    if (is_deferred_) {
      added.deferred = Trim(rule_.prerequisite_text);
    } else {
      added.prerequisites = ParsePatterns(rule_.prerequisite_text);
    }
    database_.pattern_rules.Add(std::move(added), PatternRules::Twin::kReplace);
  }

  void AddExplicitRule() {
    if (rule_.grouped && rule_.recipe == nullptr)
      throw ErrorAt(ErrorKind::kSyntax, rule_.location, "grouped targets must provide a recipe");
    Group* const group = rule_.grouped ? &database_.groups.emplace_back() : nullptr;
    for (Target* const named : rule_.targets) {
      Target& target = TargetOfRule(*named);
      SetRecipe(target);
      AddPrerequisites(target);
      if (named->name[0] == '.') HandleSpecial(target);
      if (group == nullptr) continue;
      if (target.group != nullptr)
        console_.Warn(rule_.location, Concat("warning: overriding group membership for target '",
                                             target.name, '\''));
      target.group = group;
      group->members.push_back(&target);
    }
  }

 private:
  static std::vector<PatternPrerequisite> ParsePatterns(std::string_view text) {
    std::vector<PatternPrerequisite> patterns;
    for (const PrerequisiteName& parsed : PrerequisiteParser(nullptr).Parse(text))
      patterns.push_back({Pattern::Parse(parsed.name), parsed.order_only, parsed.after_wait});
    return patterns;
  }

  Target& TargetOfRule(Target& named) {
    if (named.has_rule && (rule_.double_colon ? !named.double_colon : named.double_colon))
      throw ErrorAt(ErrorKind::kSyntax, rule_.location,
                    Concat("target file '", named.name, "' has both : and :: entries"));
    named.has_rule = true;
    if (!rule_.double_colon) return named;
    named.double_colon = true;
    Target& entry = database_.targets.AddUnlisted(named.name);
    entry.owner = &named;
    entry.has_rule = true;
    named.prerequisites.push_back({.target = &entry, .after_wait = true});
    return entry;
  }

  void SetRecipe(Target& target) {
    if (rule_.recipe == nullptr) return;
    if (target.recipe == rule_.recipe) {
      console_.Warn(rule_.location,
                    Concat("target '", target.name, "' given more than once in the same rule"));
    } else if (target.recipe != nullptr) {
      if (settings_.traditional && target.name[0] != '.')
        throw ErrorAt(ErrorKind::kSyntax, rule_.location,
                      Concat("too many command lines for '", target.name, '\''));
      console_.Warn(rule_.recipe->location,
                    Concat("warning: overriding recipe for target '", target.name, '\''));
      console_.Warn(target.recipe->location,
                    Concat("warning: ignoring old recipe for target '", target.name, '\''));
    }
    target.recipe = rule_.recipe;
  }

  // Those of the rule with the recipe come first, but the old makes keep the order of the text.
  void AddPrerequisites(Target& target) {
    const bool shared = !rule_.static_pattern && rule_.prerequisite_text.empty();
    const std::vector<Prerequisite> own =
        shared ? std::vector<Prerequisite>() : PrerequisitesFor(target);
    const std::vector<Prerequisite>& added = shared ? rule_.prerequisites : own;
    std::vector<Prerequisite>& list = target.prerequisites;
    const bool go_first = rule_.recipe != nullptr && !settings_.traditional;
    list.insert(go_first ? list.begin() : list.end(), added.begin(), added.end());
  }

  std::vector<Prerequisite> PrerequisitesFor(Target& target) {
    std::vector<Prerequisite> list;
    if (rule_.static_pattern && !rule_.static_pattern->Matches(target.name)) {
      console_.Warn(rule_.location,
                    Concat("target '", target.name, "' doesn't match the target pattern"));
      return list;
    }
    if (rule_.static_pattern) target.stem = rule_.static_pattern->StemOf(target.name);
    const std::string& text = rule_.prerequisite_text;
    if (is_deferred_) {
      std::vector<DeferredList>& deferred = target.Details().deferred;
      list.push_back({.target = nullptr, .deferred = static_cast<uint32_t>(deferred.size())});
      deferred.push_back({rule_.static_pattern ? ReplaceFirstPercents(text, "$*") : text,
                          target.stem, rule_.location});
    } else if (rule_.static_pattern) {
      FillPatterns(target, list);
    } else {
      database_.ParsePrerequisites(WithTargetName(text, target.name), disk_, list);
    }
    return list;
  }

  void FillPatterns(const Target& target, std::vector<Prerequisite>& list) {
    if (patterns_.empty()) patterns_ = ParsePatterns(rule_.prerequisite_text);
    std::vector<std::string> names;
    for (const PatternPrerequisite& prerequisite : patterns_) {
      names.clear();
      AppendMatches(names, WithTargetName(prerequisite.pattern.WithStem(target.stem), target.name),
                    disk_);
      for (const std::string& name : names) {
        if (!name.empty())
          list.push_back({&database_.Mention(WithoutDotSlash(name)), prerequisite.order_only,
                          prerequisite.after_wait});
      }
    }
  }

  void HandleSpecial(Target& target) {
    const bool bare = rule_.prerequisites.empty() && rule_.prerequisite_text.empty();
    if (target.name == ".SUFFIXES") {
      if (bare) database_.suffixes.clear();
      database_.keeps_builtin_suffixes &= !bare;
      for (const Prerequisite& suffix : rule_.prerequisites)
        database_.suffixes.emplace_back(suffix.target->name);
    } else if (target.name == ".DEFAULT" && bare && rule_.recipe == nullptr) {
      target.recipe = nullptr;
    } else if (target.name == ".WAIT") {
      if (!bare) console_.Warn(rule_.location, ".WAIT should not have prerequisites");
      if (rule_.recipe != nullptr) console_.Warn(rule_.location, ".WAIT should not have commands");
    }
  }

  Database& database_;
  Disk& disk_;
  const Settings& settings_;
  Console& console_;
  const Rule& rule_;
  bool is_deferred_;
  std::vector<PatternPrerequisite> patterns_;  // Of a static pattern rule.
};

}  // namespace

void Rule::Clear() {
  targets.clear();
  patterns.clear();
  static_pattern.reset();
  prerequisites.clear();
  prerequisite_text.clear();
  recipe = nullptr;
  double_colon = grouped = false;
}

void AddRule(const ParseContext& context, const Rule& rule) {
  RuleAdder adder(context, rule);
  if (rule.patterns.empty()) return adder.AddExplicitRule();
  adder.AddPatternRule();
}

void AddTargetVariable(Database& database, Expander& expander, std::string_view name,
                       const Assignment& assignment) {
  Pattern pattern = Pattern::Parse(name);
  if (!pattern.has_stem) {
    VariableSet& set = database.Mention(pattern.prefix).Details().variables;
    const Scope scope{&set, nullptr};
    TargetContext context(&scope, nullptr);
    const auto within = expander.For(&context);
    Symbol& symbol = ExpandVariableName(expander, assignment.name);
    AssignInSet(expander, set, symbol, assignment);
    return YieldToUser(set, symbol);
  }
  // What is to be expanded at once is expanded now, and protected from the expansion to come.
  const bool immediate =
      assignment.op == Operator::kSimple || assignment.op == Operator::kImmediate;
  Symbol& symbol = ExpandVariableName(expander, assignment.name);
  std::string value =
      immediate ? DoubleDollars(expander.Expand(assignment.value)) : std::string(assignment.value);
  database.pattern_variable_index.Add(pattern, database.pattern_variables.size());
  database.pattern_variables.push_back({std::move(pattern), &symbol, assignment.op,
                                        std::move(value), assignment.modifiers, expander.location(),
                                        IsSetByUser(symbol, assignment.modifiers.origin)});
}

}  // namespace pwb::make
