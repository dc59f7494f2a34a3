#include "applets/sed/io/input.h"

#include "core/base/cause.h"
#include "core/base/check.h"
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

Input::Line Input::TakeLineBeyondBuffer() {
  PWB_CHECK(!buffered().empty());
  while (true) {
    const size_t searched = buffered().size();
    if (!Fill()) return TakeBuffered({reader_->buffered(), false});
    const size_t end = buffered().find(settings_.line_end, searched);
    if (end != std::string_view::npos)
      return TakeBuffered({reader_->buffered().Slice(0, end), true});
  }
}

void Input::BeginChunk() {
  is_chunk_ = true;
  is_exhausted_ = false;
  paths_ = {};
}

bool Input::Fill() {
  if (is_exhausted_) return false;
  before_reading();
  ++buffer_serial_;
  try {
    is_exhausted_ = !reader_->Fill();
  } catch (const Error& error) {
    if (is_chunk_) throw;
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
  ++files_opened_;
  is_exhausted_ = false;
}

}  // namespace pwb::sed
