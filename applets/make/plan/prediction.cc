#include "applets/make/plan/prediction.h"

#include <algorithm>

#include "applets/make/base/plain_names.h"
#include "core/base/check.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// A bound, since chains of rules multiply. Past it there is no prediction, and each file is
// searched.
constexpr size_t kMostPredictionSteps = 2000;

}  // namespace

bool IsLiteral(std::string_view text) {
  return !text.ends_with(')') && std::ranges::none_of(text, [](char c) {
    return c == '*' || c == '?' || c == '[' || c == kBlank;
  });
}

void Questions::Add(std::string_view prefix, std::string_view suffix) {
  const Pattern pattern = Pattern::Around(prefix, suffix);
  for (size_t i = 0; i < kGroups; ++i) {
    std::vector<Pattern>& group = by_last_byte_[i];
    const bool belongs = suffix.empty() || static_cast<uint8_t>(suffix.back()) % kGroups == i;
    if (belongs && std::ranges::count(group, pattern) == 0) group.push_back(pattern);
  }
}

void Questions::Ask(std::string_view leaf, StringSet& names) const {
  if (leaf.empty()) return;
  for (const Pattern& pattern : by_last_byte_[static_cast<uint8_t>(leaf.back()) % kGroups]) {
    if (pattern.Matches(leaf)) names.emplace(pattern.StemOf(leaf));
  }
}

bool Prediction::IsUnusual(std::string_view name) const {
  return unusual_first.Has(static_cast<uint8_t>(name.front())) ||
         unusual_last.Has(static_cast<uint8_t>(name.back())) ||
         (dots_are_unusual && Contains(name, '.'));
}

Predictor::Predictor(Database& database) : database_(database) {
  for (const PatternRule& rule : database.pattern_rules.all()) {
    for (const Pattern& target : rule.targets) {
      if (!rule.usable() || target.matches_anything()) continue;
      all_targets_.push_back(&target);
      if (!target.prefix.empty() || target.suffix.rfind('.') != 0)
        irregular_targets_.push_back(&target);
      if (target.has_folder()) targets_with_folders_.push_back(&target);
    }
  }
}

// Every name in a chain then starts with `folder`, so no target with a folder can match it.
bool Predictor::IsGeneral(std::string_view folder) const {
  const auto may_match = [folder](const Pattern* target) {
    return folder.starts_with(target->prefix) || target->prefix.starts_with(folder);
  };
  return !folder.empty() && !folder.starts_with("./") &&
         targets_with_folders_.size() < kMostPredictionSteps &&
         std::ranges::none_of(targets_with_folders_, may_match);
}

Prediction Predictor::Predict(const std::string& name, std::string_view general_folder) {
  PWB_CHECK(Contains(name, kBlank) && name.starts_with(general_folder));
  general_size_ = general_folder.size();
  steps_left_ = kMostPredictionSteps;
  Prediction prediction;
  prediction.exists =
      irregular_targets_.size() < kMostPredictionSteps && FollowRules(prediction, name, 0);
  return prediction;
}

// Follows each rule as far as its first prerequisite with a stem, where it fails if the answer is
// no. Returns false if a rule might apply whatever the answers are.
bool Predictor::FollowRules(Prediction& prediction, const std::string& name, int depth) {
  NoteNearMisses(prediction, name);
  for (const RuleMatch& match : database_.pattern_rules.Candidates(name, depth)) {
    PatternRule& rule = *match.rule;
    const auto first = std::ranges::find_if(
        rule.prerequisites, [](const PatternPrerequisite& p) { return p.pattern.has_stem; });
    if (first == rule.prerequisites.end() || steps_left_ == 0 || StackIsLow()) return false;
    --steps_left_;
    const std::string input(WithoutDotSlash(match.Fill(first->pattern)));
    if (!AddQuestion(prediction, "", input)) return false;
    for (const SearchPath& search_path : database_.search_paths) {
      for (const std::string& folder : search_path.folders) AddQuestion(prediction, folder, input);
    }
    const ScopedValue in_use(rule.in_use, true);
    if (!rule.terminal && !FollowRules(prediction, input, depth + 1)) return false;
  }
  return true;
}

bool Predictor::AddQuestion(Prediction& prediction, std::string_view search_folder,
                            std::string_view name) const {
  name.remove_prefix(general_size_);
  const std::string_view subfolder = FolderOf(name);
  const std::string_view leaf = LeafOf(name);
  const size_t blank = leaf.find(kBlank);
  if (blank == kNowhere || !IsLiteral(name.substr(0, subfolder.size() + blank)) ||
      !IsLiteral(leaf.substr(blank + 1)))
    return false;
  std::vector<Prediction::Place>& places = prediction.places;
  const auto place = std::ranges::find_if(places, [&](const Prediction::Place& known) {
    return known.search_folder == search_folder && known.subfolder == subfolder;
  });
  Prediction::Place& found = place != places.end()
                                 ? *place
                                 : places.emplace_back(Prediction::Place{std::string(search_folder),
                                                                         std::string(subfolder)});
  found.questions.Add(leaf.substr(0, blank), leaf.substr(blank + 1));
  return true;
}

// Looks for the patterns whose fixed text would reach into the blank.
void Predictor::NoteNearMisses(Prediction& prediction, std::string_view name) const {
  const std::string_view path_head = name.substr(0, name.find(kBlank));
  const std::string_view tail = name.substr(path_head.size() + 1);
  for (const Pattern* const target : Contains(tail, '.') ? irregular_targets_ : all_targets_) {
    const std::string_view head = target->has_folder() ? path_head : LeafOf(path_head);
    const std::string_view prefix = target->prefix;
    const std::string_view suffix = target->suffix;
    const bool prefix_reaches = prefix.size() > head.size() && prefix.starts_with(head) &&
                                !Contains(prefix.substr(head.size()), '/');
    const bool suffix_reaches = suffix.size() > tail.size() && suffix.ends_with(tail);
    if (!(prefix_reaches || head.starts_with(prefix)) ||
        !(suffix_reaches || tail.ends_with(suffix)))
      continue;
    if (prefix_reaches) {
      prediction.unusual_first.Add(static_cast<uint8_t>(prefix[head.size()]));
    } else if (suffix_reaches) {
      const std::string_view reach = suffix.substr(0, suffix.size() - tail.size());
      const bool dot_is_in_blank = Contains(reach, '.') && !Contains(head, '.');
      prediction.dots_are_unusual |= dot_is_in_blank;
      if (!dot_is_in_blank) prediction.unusual_last.Add(static_cast<uint8_t>(reach.back()));
    }
  }
}

}  // namespace pwb::make
