#include "applets/make/plan/search_filter.h"

#include "applets/make/base/plain_names.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

// A prediction costs about as much as this many searches: with the built-in rules and an unknown
// extension, one took 750,000 instructions and a search 330,000.
constexpr int kSearchesBeforePredicting = 2;
// In the place of a folder, which always ends with a slash.
constexpr std::string_view kAnyGeneralFolder = "*";

}  // namespace

bool SearchFilter::Excludes(std::string_view name) {
  const std::string_view folder = FolderOf(name);
  const std::string_view leaf = name.substr(folder.size());
  const std::string_view base = leaf.substr(0, leaf.rfind('.'));
  const std::string_view extension = leaf.substr(base.size());
  if (base.empty() || !IsLiteral(name)) return false;
  Kind& kind = KindOf(folder, extension);
  if (kind.prediction == nullptr) PredictIfItPays(kind, folder, extension);
  return kind.prediction != nullptr && kind.prediction->exists &&
         !kind.prediction->IsUnusual(base) && FindSuspects(kind) && !kind.suspects.contains(base);
}

SearchFilter::Kind& SearchFilter::KindOf(std::string_view folder, std::string_view extension) {
  std::unique_ptr<Kind>& slot = kinds_[key_.assign(folder).append(extension)];
  if (slot != nullptr) return *slot;
  slot = std::make_unique<Kind>();
  Kind& kind = *slot;
  if (folder != kAnyGeneralFolder && predictor_.IsGeneral(folder))
    kind.general = &KindOf(kAnyGeneralFolder, extension);
  return kind;
}

void SearchFilter::PredictIfItPays(Kind& kind, std::string_view folder,
                                   std::string_view extension) {
  if (!disk_.IsListed(folder)) return;
  Kind& maker = kind.general != nullptr ? *kind.general : kind;
  if (!maker.own && maker.searches < kSearchesBeforePredicting) {
    ++maker.searches;
    return;
  }
  const std::string_view general_folder = kind.general != nullptr ? folder : "";
  if (!maker.own) maker.own = predictor_.Predict(Concat(folder, kBlank, extension), general_folder);
  kind.prediction = &*maker.own;
  for (const Prediction::Place& place : kind.prediction->places) {
    const std::string path = Concat(place.search_folder, general_folder, place.subfolder, kBlank);
    const std::string_view where = FolderOf(WithoutDotSlash(path));
    kind.lookouts.push_back({std::string(where), &place.questions, &TargetsIn(where)});
  }
}

// Returns false if that would take listing a folder, which Disk does when it pays.
bool SearchFilter::FindSuspects(Kind& kind) {
  if (kind.disk_generation != disk_.generation()) {
    for (const Lookout& lookout : kind.lookouts) {
      if (!disk_.IsListed(lookout.folder) || disk_.List(lookout.folder) == nullptr) return false;
    }
    for (const Lookout& lookout : kind.lookouts) {
      for (const std::string& leaf : *disk_.List(lookout.folder))
        lookout.questions->Ask(leaf, kind.suspects);
    }
    kind.disk_generation = disk_.generation();
  }
  for (const std::deque<Target>& all = database_.targets.all(); targets_sorted_ < all.size();
       ++targets_sorted_) {
    const std::string_view name = all[targets_sorted_].name;
    TargetsIn(FolderOf(name)).push_back(LeafOf(name));
  }
  for (Lookout& lookout : kind.lookouts) {
    while (lookout.targets_checked < lookout.targets->size())
      lookout.questions->Ask((*lookout.targets)[lookout.targets_checked++], kind.suspects);
  }
  return true;
}

SearchFilter::Leaves& SearchFilter::TargetsIn(std::string_view folder) {
  auto found = targets_by_folder_.find(folder);
  if (found == targets_by_folder_.end())
    found = targets_by_folder_.emplace(folder, std::make_unique<Leaves>()).first;
  return *found->second;
}

}  // namespace pwb::make
