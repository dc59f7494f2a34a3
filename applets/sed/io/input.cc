#include "applets/sed/io/input.h"

#include <algorithm>

#include "core/base/cause.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/status.h"

namespace pwb::sed {
namespace {

bool IsStandardInput(const std::string& operand, const Settings& settings) {
  return !settings.edits_in_place && (operand == "-" || operand == "/dev/stdin");
}

}  // namespace

std::string FileNamedBy(const std::string& operand, const Settings& settings) {
  if (!settings.follows_links || IsStandardInput(operand, settings)) return operand;
  std::string path = FollowLinks(operand);
  if (!Exists(path)) throw Error::System(path, Cause::Last());
  return path;
}

Input::~Input() {
  if (reader_ && reader_->fd() == kStandardInput) reader_->GiveBackUnread();
}

std::optional<Input::Line> Input::NextLine() {
  if (AtEnd()) return std::nullopt;
  size_t end = reader_->buffered().find(settings_.line_end);
  for (size_t searched = 0; end == std::string_view::npos;) {
    searched = reader_->buffered().size();
    if (!Fill()) break;
    end = reader_->buffered().find(settings_.line_end, searched);
  }
  const Text buffered = reader_->buffered();
  const Line line{buffered.Slice(0, std::min(end, buffered.size())), end != std::string_view::npos};
  Skip(line.text.size() + (line.is_ended ? 1 : 0), 1);
  path_ = open_path_;
  return line;
}

void Input::Skip(size_t bytes, int64_t lines) {
  reader_->Consume(bytes);
  line_number_ += lines;
}

bool Input::Fill() {
  if (is_exhausted_) return false;
  before_reading();
  ++buffer_serial_;
  try {
    is_exhausted_ = !reader_->Fill();
  } catch (const Error& error) {
    diagnostics_.Report(error.WithMessage("read error on " + error.message()));
    is_exhausted_ = true;
  }
  return !is_exhausted_;
}

bool Input::Refill() {
  while (!Fill()) {
    if (paths_.empty()) return false;
    before_reading();
    Open(paths_.front());
    paths_ = paths_.subspan(1);
  }
  return true;
}

void Input::ReportUnreadable(const std::string& path, Cause cause) {
  diagnostics_.Report(Error::System("can't read " + path, cause));
}

void Input::Open(const std::string& operand) {
  const std::string& path = opened_paths_.emplace_front(FileNamedBy(operand, settings_));
  if (IsStandardInput(operand, settings_)) {
    reader_.emplace(kStandardInput, "standard input");
    if (settings_.unbuffered && !IsSeekable(kStandardInput)) reader_->ReadBytewise();
  } else if (Fd file = TryOpen(path)) {
    reader_.emplace(std::move(file), path);
  } else {
    return ReportUnreadable(path, Cause::Last());
  }
  open_path_ = path;
  is_exhausted_ = false;
}

}  // namespace pwb::sed
