#include "applets/make/plan/search_filter.h"

#include <algorithm>

#include "applets/make/base/plain_names.h"

namespace pwb::make {
namespace {

constexpr char kBlank = '\1';
// A prediction costs about as much as this many searches.
constexpr int kSearchesBeforePredicting = 2;
constexpr size_t kMostPredictionSteps = 2000;

// Whether `text` has no wildcard or blank, and is no archive's member.
bool IsLiteral(std::string_view text) {
  return !text.ends_with(')') && std::ranges::none_of(text, [](char c) {
    return c == '*' || c == '?' || c == '[' || c == kBlank;
  });
}

// The last eight bytes, with the very last as the lowest.
uint64_t EndingOf(std::string_view text) {
  uint64_t ending = 0;
  for (const char c : text.substr(text.size() - std::min(text.size(), sizeof ending)))
    ending = ending << 8 | static_cast<uint8_t>(c);
  return ending;
}

uint64_t MaskOfEnding(std::string_view text) {
  return text.size() >= sizeof(uint64_t) ? UINT64_MAX : (uint64_t{1} << 8 * text.size()) - 1;
}

}  // namespace

SearchFilter::SearchFilter(Database& database, Disk& disk) : database_(database), disk_(disk) {
  for (const PatternRule& rule : database.pattern_rules.all()) {
    for (const Pattern& target : rule.targets) {
      if (!rule.usable() || target.matches_anything()) continue;
      all_targets_.push_back(&target);
      if (!target.prefix.empty() || target.suffix.rfind('.') != 0)
        irregular_targets_.push_back(&target);
    }
  }
}

bool SearchFilter::Excludes(std::string_view name) {
  const std::string_view folder = FolderOf(name);
  const std::string_view leaf = name.substr(folder.size());
  const std::string_view base = leaf.substr(0, leaf.rfind('.'));
  if (base.empty() || !IsLiteral(name)) return false;
  key_.assign(folder).append(1, kBlank).append(leaf.substr(base.size()));
  std::unique_ptr<Kind>& slot = kinds_[key_];
  if (slot == nullptr) slot = std::make_unique<Kind>();
  Kind& kind = *slot;
  if (kind.searches <= kSearchesBeforePredicting && disk_.IsListed(folder) &&
      kind.searches++ == kSearchesBeforePredicting) {
    steps_left_ = kMostPredictionSteps;
    kind.predictable = irregular_targets_.size() < kMostPredictionSteps && Predict(kind, key_, 0);
  }
  const bool unusual = kind.unusual_first[static_cast<uint8_t>(base.front())] ||
                       kind.unusual_last[static_cast<uint8_t>(base.back())] ||
                       (kind.dots_are_unusual && Contains(base, '.'));
  return kind.predictable && !unusual && FindSuspects(kind) && !kind.suspects.contains(base);
}

// Follows each rule as far as its first prerequisite with a stem, where it fails if the answer is
// no. Returns false if a rule might apply whatever the answers are.
bool SearchFilter::Predict(Kind& kind, const std::string& name, int depth) {
  NoteNearMisses(kind, name);
  for (const RuleMatch& match : database_.pattern_rules.Candidates(name, depth)) {
    PatternRule& rule = *match.rule;
    const auto first = std::ranges::find_if(
        rule.prerequisites, [](const PatternPrerequisite& p) { return p.pattern.has_stem; });
    if (first == rule.prerequisites.end() || steps_left_-- == 0) return false;
    const std::string input(WithoutDotSlash(match.Fill(first->pattern)));
    if (!AddQuestion(kind, input)) return false;
    for (const SearchPath& search_path : database_.search_paths) {
      for (const std::string& folder : search_path.folders) {
        if (!AddQuestion(kind, WithoutDotSlash(folder + input))) return false;
      }
    }
    const ScopedValue in_use(rule.in_use, true);
    if (!rule.terminal && !Predict(kind, input, depth + 1)) return false;
  }
  return true;
}

bool SearchFilter::AddQuestion(Kind& kind, std::string_view name) {
  const std::string_view folder = FolderOf(name);
  const std::string_view leaf = LeafOf(name);
  const size_t blank = leaf.find(kBlank);
  if (blank == kNowhere || !IsLiteral(name.substr(0, folder.size() + blank)) ||
      !IsLiteral(leaf.substr(blank + 1)))
    return false;
  auto questions = std::ranges::find(kind.questions, folder, &Questions::folder);
  if (questions == kind.questions.end())
    questions = kind.questions.insert(questions, {std::string(folder), {}, &TargetsIn(folder)});
  const std::string_view suffix = leaf.substr(blank + 1);
  Question added{Pattern::Around(leaf.substr(0, blank), suffix), EndingOf(suffix),
                 MaskOfEnding(suffix)};
  const auto is_same = [&](const Question& known) {
    return known.ending == added.ending && known.pattern == added.pattern;
  };
  if (std::ranges::none_of(questions->list, is_same)) questions->list.push_back(std::move(added));
  return true;
}

// Looks for the patterns whose fixed text would reach into the blank.
void SearchFilter::NoteNearMisses(Kind& kind, std::string_view name) const {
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
      kind.unusual_first.set(static_cast<uint8_t>(prefix[head.size()]));
    } else if (suffix_reaches) {
      const std::string_view reach = suffix.substr(0, suffix.size() - tail.size());
      const bool dot_is_in_blank = Contains(reach, '.') && !Contains(path_head, '.');
      kind.dots_are_unusual |= dot_is_in_blank;
      if (!dot_is_in_blank) kind.unusual_last.set(static_cast<uint8_t>(reach.back()));
    }
  }
}

// Returns false if that would take listing a folder, which Disk does when it pays.
bool SearchFilter::FindSuspects(Kind& kind) {
  if (kind.disk_generation != disk_.generation()) {
    for (const Questions& questions : kind.questions) {
      if (!disk_.IsListed(questions.folder) || disk_.List(questions.folder) == nullptr)
        return false;
    }
    for (const Questions& questions : kind.questions) {
      for (const std::string& leaf : *disk_.List(questions.folder)) Ask(kind, questions, leaf);
    }
    kind.disk_generation = disk_.generation();
  }
  for (const std::deque<Target>& all = database_.targets.all(); targets_sorted_ < all.size();
       ++targets_sorted_) {
    const std::string_view name = all[targets_sorted_].name;
    TargetsIn(FolderOf(name)).push_back(LeafOf(name));
  }
  for (Questions& questions : kind.questions) {
    while (questions.targets_checked < questions.targets->size())
      Ask(kind, questions, (*questions.targets)[questions.targets_checked++]);
  }
  return true;
}

void SearchFilter::Ask(Kind& kind, const Questions& questions, std::string_view leaf) {
  const uint64_t leaf_ending = EndingOf(leaf);
  for (const auto& [pattern, ending, mask] : questions.list) {
    if ((leaf_ending & mask) == ending && pattern.Matches(leaf))
      kind.suspects.emplace(pattern.StemOf(leaf));
  }
}

SearchFilter::Leaves& SearchFilter::TargetsIn(std::string_view folder) {
  auto found = targets_by_folder_.find(folder);
  if (found == targets_by_folder_.end())
    found = targets_by_folder_.emplace(folder, std::make_unique<Leaves>()).first;
  return *found->second;
}

}  // namespace pwb::make
