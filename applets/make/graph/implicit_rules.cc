// Suffix rules become pattern rules, so that there is one search for both.
//
// Whether `.c.o` is a suffix rule or a file depends on the last word of .SUFFIXES, so this waits
// until all has been read. The name of each target with a recipe is then split in every way, to see
// whether both halves are suffixes.
#include "applets/make/graph/implicit_rules.h"

#include <algorithm>
#include <map>

#include "applets/make/base/words.h"
#include "applets/make/graph/builtins.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

const Recipe* MakeBuiltinRecipe(Database& database, std::string_view text) {
  Recipe& recipe = database.recipes.emplace_back();
  for (const std::string_view line : Split(text, '\n'))
    recipe.lines.push_back(&database.recipe_lines.Intern(line));
  return &recipe;
}

// The suffix `.c~` stands for the SCCS file s.NAME.c.
Pattern SourcePattern(std::string_view suffix) {
  return suffix.ends_with('~') ? Pattern::Around("s.", suffix.substr(0, suffix.size() - 1))
                               : Pattern::Around("", suffix);
}

class SuffixRules {
 public:
  SuffixRules(Database& database, Console& console) : database_(database), console_(console) {
    for (const std::string& suffix : database.suffixes) AddSuffix(suffix);
    targets_end_ = suffixes_.size();
  }

  void CollectFromMakefile() {
    std::string initials;
    for (const std::string& suffix : suffixes_) {
      if (!Contains(initials, suffix[0])) initials += suffix[0];
    }
    for (const Target& target : database_.targets.all()) {
      if (target.recipe != nullptr && Contains(initials, target.name[0])) Collect(target);
    }
  }

  void Collect(const BuiltinSuffixRule& rule) {
    const auto from = positions_.find(rule.from);
    const std::optional<size_t> to = TargetKey(rule.to);
    if (from == positions_.end() || !to) return;
    const Recipe*& recipe = recipes_[{from->second, *to}];
    if (recipe == nullptr) recipe = MakeBuiltinRecipe(database_, rule.recipe);
  }

  // Rules are tried in the order of their source's suffix.
  void AddAsPatterns() {
    for (size_t i = 0; i < targets_end_; ++i) Add({.targets = {Pattern::Around("", suffixes_[i])}});
    for (const auto& [key, recipe] : recipes_) {
      const Pattern source = SourcePattern(suffixes_[key.first]);
      const std::string_view to = key.second == 0 ? std::string_view() : suffixes_[key.second - 1];
      // An SCCS file is never made: s.x.c does not come from s.x.l as x.c does from x.l.
      const bool terminal = suffixes_[key.first].ends_with('~');
      if (to == ".a") Add({{Pattern::Around("(", ".o)")}, {{source}}, "", recipe, terminal});
      Add({{Pattern::Around("", to)}, {{source}}, "", recipe, terminal});
    }
  }

 private:
  size_t AddSuffix(std::string_view suffix) {
    const auto [entry, is_new] = positions_.try_emplace(std::string(suffix), suffixes_.size());
    if (is_new) suffixes_.emplace_back(suffix);
    return entry->second;
  }

  // 0 for no suffix, and otherwise its position plus 1.
  std::optional<size_t> TargetKey(std::string_view suffix) const {
    if (suffix.empty()) return 0;
    const auto found = positions_.find(suffix);
    if (found == positions_.end() || found->second >= targets_end_) return std::nullopt;
    return found->second + 1;
  }

  void Collect(const Target& target) {
    for (size_t size = 1; size <= target.name.size(); ++size) {
      const std::string_view from = target.name.substr(0, size);
      const bool known = positions_.contains(from) ||
                         (from.ends_with('~') && positions_.contains(from.substr(0, size - 1)));
      const std::optional<size_t> to = known ? TargetKey(target.name.substr(size)) : std::nullopt;
      if (!to || from == target.name.substr(size)) continue;
      if (*to != 0 && !target.prerequisites.empty()) {
        if (database_.modes.posix) continue;
        console_.Warn(target.recipe->location,
                      "warning: ignoring prerequisites on suffix rule definition");
      }
      recipes_[{AddSuffix(from), *to}] = target.recipe;
    }
  }

  void Add(PatternRule rule) {
    database_.pattern_rules.Add(std::move(rule), PatternRules::Twin::kKeep);
  }

  Database& database_;
  Console& console_;
  std::vector<std::string> suffixes_;  // Those from `targets_end_` on are implied `~` suffixes.
  size_t targets_end_;
  StringMap<size_t> positions_;
  std::map<std::pair<size_t, size_t>, const Recipe*> recipes_;
};

void AddBuiltinPatternRule(Database& database, const BuiltinPatternRule& builtin) {
  PatternRule rule{.targets = {Pattern::Parse(builtin.target)},
                   .recipe = MakeBuiltinRecipe(database, builtin.recipe),
                   .terminal = builtin.terminal};
  for (const std::string_view word : Words(builtin.prerequisites))
    rule.prerequisites.push_back({Pattern::Parse(word)});
  database.pattern_rules.Add(std::move(rule), PatternRules::Twin::kKeep);
}

// It takes the place of the built-in rule. That leaves it to get to spare a file which is being
// edited, but the makefile's commands might not.
void AddRuleOfSccsGet(Database& database) {
  const Target* const special = database.targets.Find(".SCCS_GET");
  if (special == nullptr || special->recipe == nullptr) return;
  database.pattern_rules.Add({.targets = {Pattern::Parse("%")},
                              .prerequisites = {{Pattern::Parse("SCCS/s.%")}},
                              .recipe = special->recipe,
                              .terminal = true,
                              .spares_writable = true},
                             PatternRules::Twin::kKeep);
}

}  // namespace

void AddImplicitRules(Database& database, const Settings& settings, Console& console) {
  const Builtins builtins = settings.no_builtin_rules ? Builtins{} : BuiltinsFor(settings);
  if (database.keeps_builtin_suffixes) {
    const std::vector<std::string_view> words = SplitWords(builtins.suffixes);
    database.suffixes.insert(database.suffixes.begin(), words.begin(), words.end());
  }
  SuffixRules suffix_rules(database, console);
  suffix_rules.CollectFromMakefile();
  for (const BuiltinSuffixRule& rule : builtins.suffix_rules) suffix_rules.Collect(rule);
  suffix_rules.AddAsPatterns();
  AddRuleOfSccsGet(database);
  for (const BuiltinPatternRule& rule : builtins.pattern_rules)
    AddBuiltinPatternRule(database, rule);
}

}  // namespace pwb::make
