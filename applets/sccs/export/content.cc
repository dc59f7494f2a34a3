#include "applets/sccs/export/content.h"

#include <utility>

#include "applets/sccs/commands/keywords.h"
#include "core/os/path.h"

namespace pwb::sccs {
namespace {

constexpr std::string_view kGitLinkMode = "120000";

std::string_view GitFileMode(bool executable) { return executable ? "100755" : "100644"; }

}  // namespace

std::string_view GitModeOf(const SFile& file) { return GitFileMode(file.executable()); }

std::string TextOf(const SFile& file, const Delta& delta, const Runs& runs,
                   const std::optional<Date>& time_of_get) {
  std::string text = Contents(file.history(), runs);
  if (!time_of_get || file.history().encoded()) return text;
  // A delta's lists name only older ones, so it is itself the newest that is applied.
  KeywordExpander keywords(file, delta, delta);
  keywords.SetNow(*time_of_get);
  return keywords.Expand(text);
}

const Delta* LastOfTrunk(const History& history) {
  const auto is_on_trunk = [](const Delta& delta) {
    return !delta.removed && delta.sid.on_trunk();
  };
  return std::ranges::any_of(history.deltas, is_on_trunk) ? &Resolve(history, {}) : nullptr;
}

PlainFile::PlainFile(const std::string& path) {
  if (std::optional<std::string> target = ReadLink(path)) {
    git_mode_ = kGitLinkMode;
    target_ = *std::move(target);
    size_ = target_.size();
    return;
  }
  Fd file = Open(path, O_RDONLY | O_NONBLOCK);
  const FileStatus status = StatusOf(file.get(), path);
  git_mode_ = GitFileMode((status.st_mode & S_IXUSR) != 0);
  size_ = static_cast<uint64_t>(status.st_size);
  reader_.emplace(std::move(file), path).Confine({0, size_});
}

std::string_view PlainFile::NextPiece() {
  if (!reader_) return std::exchange(target_is_read_, true) ? std::string_view() : target_;
  reader_->Consume(reader_->buffered().size());
  reader_->Fill();
  return reader_->buffered();
}

}  // namespace pwb::sccs
