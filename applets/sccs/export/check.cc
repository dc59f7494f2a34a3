#include "applets/sccs/export/check.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/export/content.h"
#include "applets/sccs/export/stream.h"
#include "applets/sccs/history/checksum.h"

namespace pwb::sccs {
namespace {

// The v6 format records the sum of each text, which is a witness from the day that it was stored.
bool SumAgrees(const Delta& delta, const Runs& runs) {
  const std::optional<uint32_t> recorded = delta.RecordedSum();
  if (!recorded) return true;
  uint16_t sum = 0;
  for (const Run& run : runs) sum += SumPlainly(run.text, Bytes::kUnsigned);
  return sum == *recorded;
}

}  // namespace

void TrunkCheck::ExpectHistory(const TreeFile& file) {
  Expect(file, [&]() -> std::optional<GitEntry> {
    const SFile s_file(FileNames::OfLiveOrRetired(file.path));
    const Delta* const last = LastOfTrunk(s_file.history());
    if (last == nullptr) return std::nullopt;
    const Runs runs = Extract(s_file.archive(), *last);
    if (!SumAgrees(*last, runs))
      Report(file.path, "the text lacks the sum that its delta recorded");
    GitEntry entry{std::string(GitModeOf(s_file)), {}};
    entry.text.Add(TextOf(s_file, *last, runs, time_of_get_));
    return entry;
  });
}

void TrunkCheck::ExpectPlain(const TreeFile& file) {
  Expect(file, [&]() -> std::optional<GitEntry> {
    PlainFile plain(file.path);
    GitEntry entry{std::string(plain.git_mode()), {}};
    for (std::string_view piece = plain.NextPiece(); !piece.empty(); piece = plain.NextPiece())
      entry.text.Add(piece);
    return entry;
  });
}

void TrunkCheck::Expect(const TreeFile& file,
                        const std::function<std::optional<GitEntry>()>& read) {
  std::optional<GitEntry> entry;
  if (!session_.Attempt(file.path, [&] { entry = read(); })) ++faults_;
  if (!entry) return;
  ++files_;
  expected_[QuoteForGit(file.git_path)] = *std::move(entry);
}

void TrunkCheck::ExpectGone(const TreeFile& file) { expected_.erase(QuoteForGit(file.git_path)); }

void TrunkCheck::Compare() {
  Checkout actual = replay_.CheckOut(trunk_);
  for (const auto& [path, entry] : expected_) {
    const auto found = actual.find(path);
    if (found == actual.end()) {
      Report(path, "the stream lacks this file");
    } else if (found->second != entry) {
      Report(path, "the stream has another text or mode for this file");
    }
  }
  for (const auto& [path, entry] : actual) {
    if (!expected_.contains(path)) Report(path, "the stream should not have this file");
  }
  expected_ = std::move(actual);  // So that no difference is reported twice.
}

void TrunkCheck::Report(const std::string& path, std::string_view fault) {
  ++faults_;
  session_.Report(path, ErrorOf(Fault::kCheckFailed, fault));
}

std::string TrunkCheck::Summary() const {
  return Concat("  Files checked: ", files_, ". Faults: ", faults_,
                passed() ? ".\n" : ". The stream is unfinished, and git will refuse it.\n");
}

}  // namespace pwb::sccs
