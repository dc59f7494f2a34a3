#include "applets/awk/io/in_place.h"

#include "core/base/concat.h"

namespace pwb::awk {

template <typename Test>
void InPlaceEdits::CommitIf(Test is_due) {
  for (auto edit = ended_.begin(); edit != ended_.end();) {
    if (is_due(*edit)) {
      edit->file->Commit(edit->backup_path);
      edit = ended_.erase(edit);
    } else {
      ++edit;
    }
  }
}

void InPlaceEdits::CommitEditOf(const std::string& path) {
  CommitIf([&path](const Edit& edit) { return edit.path == path; });
}

void InPlaceEdits::CommitReady() {
  CommitIf([this](const Edit& edit) { return !streams_.HasCommandWritingTo(edit.file->out()); });
}

void InPlaceEdits::Begin(const std::string& path) {
  current_ = {std::make_unique<AtomicFile>(path), path, ""};
  streams_.DivertPlainOutput(&current_.file->out());
}

void InPlaceEdits::End(std::string_view backup_suffix) {
  streams_.DivertPlainOutput(nullptr);
  current_.file->out().Flush();
  if (!backup_suffix.empty()) current_.backup_path = Concat(current_.path, backup_suffix);
  ended_.push_back(std::move(current_));
  CommitReady();
}

void InPlaceEdits::Cancel() {
  streams_.DivertPlainOutput(nullptr);
  current_ = {};
}

}  // namespace pwb::awk
