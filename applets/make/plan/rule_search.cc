#include "applets/make/plan/rule_search.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/plan/automatic.h"
#include "applets/make/plan/scopes.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/os/glob.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// n rules that each lengthen a name can be chained in n! ways.
constexpr size_t kMostSearchSteps = 1'000'000;

// Counts a reference as part of a word, and a `|` as a word of its own.
std::string_view TakeUnexpandedWord(Cursor& cursor) {
  cursor.SkipWhile(IsSpace);
  return cursor.Take(cursor.At('|') ? 1
                                    : FindUnescaped(cursor.rest(), " \t\n|", References::kSkip));
}

}  // namespace

RuleSearch::RuleSearch(const PlanContext& context, Locator& locator)
    : database_(context.database),
      expander_(context.expander),
      disk_(context.disk),
      settings_(context.settings),
      console_(context.console),
      locator_(locator) {
  if (settings_.fast_paths) filter_.emplace(database_, disk_);
}

void RuleSearch::Infer(Target& target) {
  target.searched = true;
  if (filter_ && filter_->Excludes(target.name)) return;
  subject_ = &target;
  impossible_.clear();
  steps_ = 0;
  std::unique_ptr<Inference> inference = Search({target.name, 0, false});
  const std::optional<MemberName> member = MemberName::Parse(target.name);
  if (inference == nullptr && member)
    inference = Search({target.name.substr(member->archive.size()), 0, false});
  if (inference != nullptr) Adopt(target, *inference);
}

std::unique_ptr<RuleSearch::Inference> RuleSearch::Search(Attempt attempt) {
  CheckStack("implicit rules");
  const std::vector<RuleMatch> matches =
      database_.pattern_rules.Candidates(attempt.name, attempt.depth);
  for (const bool chains : {false, true}) {
    attempt.chains = chains;
    for (const RuleMatch& match : matches) {
      if (chains && match.rule->terminal) continue;
      if (std::unique_ptr<Inference> inference = Try(match, attempt)) return inference;
    }
  }
  return attempt.saw_mention ? Search({attempt.name, attempt.depth, true}) : nullptr;
}

std::unique_ptr<RuleSearch::Inference> RuleSearch::Try(const RuleMatch& match, Attempt& attempt) {
  if (++steps_ > kMostSearchSteps)
    throw Error(ErrorKind::kLimit,
                Concat("too many chains of implicit rules to try for '", subject_->name, '\''));
  if (match.rule->spares_writable && disk_.FactsOf(attempt.name).is_writable) return nullptr;
  const ScopedValue in_use(match.rule->in_use, true);
  std::vector<Input> inputs;
  const bool applies = match.rule->deferred.empty() ? GatherInputs(match, attempt, inputs)
                                                    : GatherDeferredInputs(match, attempt, inputs);
  if (!applies) return nullptr;
  return std::make_unique<Inference>(Inference{match.rule, match.target, std::string(match.folder),
                                               std::string(match.stem), std::move(inputs)});
}

bool RuleSearch::GatherInputs(const RuleMatch& match, Attempt& attempt,
                              std::vector<Input>& inputs) {
  for (const auto& [pattern, order_only, after_wait] : match.rule->prerequisites) {
    std::string name = match.Fill(pattern);
    if (name.starts_with("./")) name = std::string(WithoutDotSlash(name));
    if (!HasWildcard(name)) {
      if (!name.empty() &&
          !AddInput({{std::move(name), order_only, after_wait}, pattern.has_stem}, attempt, inputs))
        return false;
      continue;
    }
    std::vector<std::string> names;
    AppendMatches(names, std::move(name), disk_);
    for (std::string& each : names) {
      if (!AddInput({{std::move(each), order_only, after_wait}, pattern.has_stem}, attempt, inputs))
        return false;
    }
  }
  return true;
}

// Expands one word at a time, so that a rule that fails early has no further effects.
bool RuleSearch::GatherDeferredInputs(const RuleMatch& match, Attempt& attempt,
                                      std::vector<Input>& inputs) {
  Target stand_in{attempt.name};
  Target* target = attempt.depth == 0 ? subject_ : database_.targets.Find(attempt.name);
  if (target == nullptr) target = &stand_in;
  if (attempt.depth > 0 && !target->scoped) LinkScope(*target, subject_, database_, expander_);
  AutomaticVariables context(*target, database_, settings_);
  context.ForPrerequisites(Concat(match.folder, match.stem));
  PrerequisiteParser parser(&disk_);
  for (Cursor cursor(match.rule->deferred); !cursor.AtEnd();) {
    const std::string_view word = TakeUnexpandedWord(cursor);
    const auto within = expander_.For(&context);
    const std::string expanded =
        expander_.Expand(ReplaceFirstPercents(word, match.folder.empty() ? "$*" : "$(*F)"));
    const bool from_stem = Contains(word, '%');
    for (PrerequisiteName& spelled : parser.Parse(expanded)) {
      if (from_stem) spelled.name.insert(0, match.folder);
      if (!AddInput({std::move(spelled), from_stem}, attempt, inputs)) return false;
    }
  }
  return true;
}

bool RuleSearch::AddInput(Input input, Attempt& attempt, std::vector<Input>& inputs) {
  if (!IsAvailable(input, attempt)) return false;
  inputs.push_back(std::move(input));
  return true;
}

bool RuleSearch::IsAvailable(Input& input, Attempt& attempt) {
  const std::string& name = input.spelled.name;
  if (impossible_.contains(name)) return false;
  const Target* const known = database_.targets.Find(name);
  if (known != nullptr && (known->has_rule || (attempt.depth == 0 && IsNamedPrerequisite(*known))))
    return true;
  if (disk_.Exists(name) || locator_.IsOnSearchPath(name)) return true;
  if (known != nullptr && attempt.trusts_mentions) return true;
  attempt.saw_mention |= known != nullptr;
  if (!attempt.chains) return false;
  input.made_by = Search({name, attempt.depth + 1, attempt.trusts_mentions});
  if (input.made_by == nullptr && known == nullptr) impossible_.insert(name);
  return input.made_by != nullptr;
}

bool RuleSearch::IsNamedPrerequisite(const Target& target) const {
  return std::ranges::find(subject_->prerequisites, &target, &Prerequisite::target) !=
         subject_->prerequisites.end();
}

void RuleSearch::Adopt(Target& target, const Inference& inference) {
  if (settings_.debug.verbose)
    console_.Print(
        Concat("Found implicit rule '", inference.rule->Heading(), "' for '", target.name, "'.\n"));
  target.recipe = inference.rule->recipe;
  target.stem = database_.targets.Keep(inference.folder + inference.stem);
  target.has_rule = target.searched = target.inferred = true;
  InheritAttributes(target, *inference.matched);
  std::vector<Prerequisite> added;
  added.reserve(inference.inputs.size() + target.prerequisites.size());
  for (const Input& input : inference.inputs)
    added.push_back(
        {&AdoptInput(input, *inference.rule), input.spelled.order_only, input.spelled.after_wait});
  added.insert(added.end(), target.prerequisites.begin(), target.prerequisites.end());
  target.prerequisites = std::move(added);
  if (inference.rule->targets.size() > 1) AddPeers(target, inference);
}

Target& RuleSearch::AdoptInput(const Input& input, const PatternRule& rule) {
  Target& target = database_.targets.Intern(input.spelled.name);
  target.mentioned |= !input.from_stem;
  const bool is_peer = target.has_rule && !target.inferred;  // Unless it is mentioned.
  if (input.made_by != nullptr && target.recipe == nullptr && !target.planned)
    Adopt(target, *input.made_by);
  if ((input.made_by != nullptr || is_peer) && !target.mentioned)
    target.intermediate = !target.not_intermediate && !database_.modes.no_intermediates;
  target.searched |= rule.terminal;
  return target;
}

void RuleSearch::AddPeers(Target& target, const Inference& inference) {
  Group& group = database_.groups.emplace_back(Group{{&target}, true});
  target.group = &group;
  for (const Pattern& pattern : inference.rule->targets) {
    if (&pattern == inference.matched) continue;
    Target& peer = database_.targets.Intern(inference.folder + pattern.WithStem(inference.stem));
    peer.has_rule = true;
    InheritAttributes(peer, pattern);
    group.members.push_back(&peer);
  }
}

// .PRECIOUS and .NOTINTERMEDIATE may name a rule's pattern.
void RuleSearch::InheritAttributes(Target& target, const Pattern& pattern) const {
  if (const Target* const named = database_.targets.Find(pattern.Text())) {
    target.precious |= named->precious;
    target.not_intermediate |= named->not_intermediate;
  }
}

}  // namespace pwb::make
