#include "applets/make/run/jobserver.h"

#include <algorithm>
#include <cstdlib>

#include "applets/make/disk/file_time.h"
#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/clock.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/identity.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

constexpr int kMostTokens = 4096;  // Every pipe holds as many.

bool IsPipe(int fd) {
  const std::optional<FileStatus> status = TryStatus(fd);
  return status && S_ISFIFO(status->st_mode);
}

// In pieces: a program can be larger than the memory that a small machine has to spare.
bool FileHolds(int fd, const std::string& path, std::string_view text) {
  constexpr size_t kPieceSize = 65536;
  for (uint64_t offset = 0;; offset += kPieceSize - text.size()) {
    const std::string piece = ReadAt(fd, offset, kPieceSize, path);
    if (Contains(piece, text)) return true;
    if (piece.size() < kPieceSize) return false;
  }
}

}  // namespace

Jobserver::~Jobserver() {
  ReturnTokensBeyond(0);
  if (!own_fifo_.empty()) TryRemoveFile(own_fifo_);
}

void Jobserver::Join(Settings& settings, Console& console) {
  auth_ = std::exchange(settings.jobserver_auth, "");
  if (auth_.empty()) return;
  if (settings.jobs_from_command_line)
    return console.Warn(
        Concat("warning: -j", *settings.jobs, " forced in submake: resetting jobserver mode."));
  std::string_view name = auth_;
  const bool is_fifo = ConsumePrefix(name, "fifo:");
  const Cause failure = is_fifo ? OpenFifo(std::string(name)) : Cause();
  if (is_fifo ? !failure : AdoptDescriptors(name)) {
    settings.jobserver_auth = auth_;
    has_joined_ = true;
    jobs_when_joined_ = settings.jobs;
    return;
  }
  if (is_fifo) console.Warn("cannot open jobserver " + Error::System(name, failure).message());
  console.Warn("warning: jobserver unavailable: using -j1.  Add '+' to parent make rule.");
  settings.jobs = 1;
}

void Jobserver::Serve(Settings& settings, Console& console) {
  if (has_joined_ && settings.jobs != jobs_when_joined_) Leave(*settings.jobs, console);
  if (!active() && settings.jobs.value_or(1) > 1) {
    const std::string& style = settings.jobserver_style;
    if (!style.empty() && style != "fifo" && style != "pipe")
      throw Error(ErrorKind::kUsage, Concat("unknown jobserver auth style '", style, '\''));
    // GNU make before 4.4 dies if it is offered a named pipe, and the gcc of its time complains.
    const bool wants_fifo = style.empty() ? !MayMeetOlderMake() : style == "fifo";
    if (!wants_fifo || !CreateFifo(console)) {
      Pipe pipe = MakePipe();
      read_end_ = std::move(pipe.read_end);
      write_end_ = std::move(pipe.write_end);
      SetNonBlocking(read_end_.get());
      auth_ = Concat(read_end_.get(), ',', write_end_.get());
    }
    WriteAll(output(), std::string(std::min(*settings.jobs - 1, kMostTokens), '+'), "jobserver");
  }
  settings.jobserver_auth = active() ? auth_ : "";
}

void Jobserver::Leave(int jobs, Console& console) {
  console.Warn(Concat("warning: -j", jobs, " forced in makefile: resetting jobserver mode."));
  read_end_ = Fd();
  write_end_ = Fd();
  has_joined_ = false;
}

// Whether a make or gmake on PATH may not know a named pipe as the jobserver. The file is searched,
// not run: it may be anybody's script.
bool Jobserver::MayMeetOlderMake() const {
  constexpr std::string_view kFeature = "jobserver-fifo";  // As in .FEATURES.
  const char* const search_path = std::getenv("PATH");
  std::vector<FileStatus> examined;
  if (const std::optional<FileStatus> own = TryStatus(own_path_.c_str())) examined.push_back(*own);
  for (const std::string_view folder : Split(search_path != nullptr ? search_path : "", ':')) {
    for (const std::string_view name : {"make", "gmake"}) {
      const std::string path = JoinPath(folder, name);
      const std::optional<FileStatus> status = TryStatus(path.c_str());
      if (!status || !S_ISREG(status->st_mode)) continue;
      if (std::ranges::any_of(examined,
                              [&](const auto& seen) { return AreOneFile(seen, *status); }))
        continue;
      examined.push_back(*status);
      const Fd file = TryOpen(path);
      if (!file || !FileHolds(file.get(), path, kFeature)) return true;
    }
  }
  return false;
}

Cause Jobserver::OpenFifo(const std::string& path) {
  Fd fifo = TryOpen(path, O_RDWR | O_NONBLOCK);
  if (!fifo) return Cause::Last();
  if (!IsPipe(fifo.get())) return Cause::Invalid();
  read_end_ = std::move(fifo);
  return {};
}

bool Jobserver::AdoptDescriptors(std::string_view numbers) {
  std::vector<int> fds;
  for (const std::string_view number : Split(numbers, ','))
    fds.push_back(static_cast<int>(ParseInteger(number).value_or(-1)));
  if (fds.size() != 2 || fds[0] <= kStandardError || fds[1] <= kStandardError || !IsPipe(fds[0]) ||
      !IsPipe(fds[1]))
    return false;
  if (!IsOpenForReading(fds[0]) || !IsOpenForWriting(fds[1])) return false;
  for (const int fd : fds) SetCloseOnExec(fd);
  read_end_ = Fd(fds[0]);
  write_end_ = Fd(fds[1]);
  SetNonBlocking(fds[0]);
  return true;
}

// mkfifo follows no link and fails if the name is taken, and then a plain pipe serves.
bool Jobserver::CreateFifo(Console& console) {
  const char* folder = std::getenv("MAKE_TMPDIR");
  if (folder == nullptr || *folder == '\0') folder = std::getenv("TMPDIR");
  const bool chosen = folder != nullptr && *folder != '\0';
  const std::string path = Concat(chosen ? folder : "/tmp", "/GMfifo", OwnProcessId(), '.',
                                  WallTime().count() % kNanosecondsPerSecond);
  const BlockSignals until_armed;
  if (!TryMakeFifo(path)) {
    const Cause cause = Cause::Last();
    if (chosen)
      console.Warn("warning: using a pipe for the jobserver: " +
                   Error::System(folder, cause).message());
    return false;
  }
  own_fifo_ = path;
  cleanup_.Arm(path);
  auth_ = "fifo:" + path;
  const Cause failure = OpenFifo(path);
  return !failure;
}

bool Jobserver::TryHoldTokens(size_t count) {
  PWB_CHECK(active() && count <= tokens_.size() + 1);
  if (tokens_.size() >= count) return true;
  char token = 0;
  if (ReadWithoutWaiting(read_end_.get(), {&token, 1}) == 0) return false;
  tokens_ += token;
  return true;
}

void Jobserver::ReturnTokensBeyond(size_t count) {
  if (tokens_.size() <= count) return;
  TryWriteAll(output(), std::string_view(tokens_).substr(count));
  tokens_.resize(count);
}

void Jobserver::Share(std::vector<Redirection>& redirections) const {
  if (!write_end_) return;
  for (const int fd : {read_end_.get(), write_end_.get()}) redirections.push_back({fd, fd});
}

// As in GNU make 4.4, the option is repeated with numbers that no descriptor has. The last counts.
std::optional<Environment> Jobserver::Withhold(const Environment& environment) const {
  if (!write_end_) return std::nullopt;
  const std::string option = "--jobserver-auth=" + auth_;
  std::optional<Environment> changed;
  for (const std::string_view name : {"MAKEFLAGS", "MFLAGS"}) {
    std::string flags(environment.Get(name).value_or(""));
    const size_t at = flags.find(option);
    if (at == std::string::npos) continue;
    if (!changed) changed = environment;
    changed->Set(name, flags.insert(at + option.size(), " --jobserver-auth=-2,-2"));
  }
  return changed;
}

}  // namespace pwb::make
