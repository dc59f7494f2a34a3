#include "applets/csh/terminal/mail.h"

#include <algorithm>

#include "applets/csh/state/localized.h"
#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// In a folder, each file is a message.
std::string CountMessages(const std::string& folder, bool names_it) {
  const size_t count = ListDirectory(folder).value_or(std::vector<std::string>()).size();
  if (count == 0) return "";
  return Concat("You have ", count, " mails", names_it ? " in " + folder : "", ".\n");
}

}  // namespace

std::string MailWatch::TakeNews(const Shell& shell) {
  constexpr int64_t kUsualInterval = 600;
  std::span<const std::string> files = shell.state.variables.WordsOf("mail");
  if (files.empty()) return "";
  const std::optional<int64_t> interval = ParseInteger(files[0]);
  if (interval) files = files.subspan(1);
  const int64_t now = WallSeconds();
  if (now - last_check_ < interval.value_or(kUsualInterval)) return "";

  std::string news;
  const int64_t seen_before = newest_seen_;
  for (const std::string& file : files) {
    const std::optional<FileStatus> status = TryStatus(file.c_str());
    if (status && S_ISDIR(status->st_mode)) {
      news += CountMessages(file, files.size() > 1);
      continue;
    }
    if (!status || status->st_size == 0 || status->st_atime > status->st_mtime) continue;
    const int64_t changed =
        status->st_mtim.tv_sec * kNanosecondsPerSecond + status->st_mtim.tv_nsec;
    if (changed <= seen_before) continue;
    newest_seen_ = std::max(newest_seen_, changed);
    Append(news,
           files.size() == 1
               ? std::string(Localized(shell.settings, shell.state.variables, "You have new mail."))
               : Concat("You have new mail in ", file, '.'),
           '\n');
  }
  last_check_ = now;
  return news;
}

}  // namespace pwb::csh
