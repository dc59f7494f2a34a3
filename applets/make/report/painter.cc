#include "applets/make/report/painter.h"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "applets/make/report/status_line.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/await.h"
#include "core/os/clock.h"
#include "core/os/descriptor_state.h"
#include "core/os/entropy.h"
#include "core/os/forked_copy.h"
#include "core/os/path.h"
#include "core/os/temporary.h"
#include "core/os/terminal.h"

namespace pwb::make {
namespace {

constexpr std::chrono::milliseconds kRepaintInterval{250};
constexpr int kUsualWidth = 80;

// Output that goes into a pipe may come out on the same terminal, where nothing could keep it
// apart.
std::vector<int> StreamsOnTerminal() {
  std::vector<int> streams;
  for (const int fd : {kStandardError, kStandardOutput}) {
    const std::optional<FileStatus> status = TryStatus(fd);
    if (status && S_ISFIFO(status->st_mode)) return {};
    if (IsTerminal(fd) && (streams.empty() || AreOneFile(fd, streams[0]))) streams.push_back(fd);
  }
  return streams;
}

bool TerminalIsDumb() {
  const char* const kind = std::getenv("TERM");
  return kind != nullptr && std::string_view(kind) == "dumb";
}

// Sub-makes open it from other folders, so a relative TMPDIR will not do.
std::optional<std::string> NewBulletinPath() {
  try {
    const std::string root = TemporaryRoot();
    return Concat(root.starts_with('/') ? root : "/tmp", "/make-progress.", RandomBits());
  } catch (const Error&) {
    return std::nullopt;
  }
}

// The painter's own side.
class Canvas {
 public:
  Canvas(int terminal, int output, int bulletins)
      : terminal_(terminal), output_(output), bulletins_(bulletins) {}

  void PaintUntilClosed(int fd);
  // Returns false at the end of the output.
  bool PassOnOutput();

 private:
  void ReadBulletins();
  void Show(const std::string& text);

  int terminal_;
  int output_;
  int bulletins_;
  StatusLine line_;
  std::string unread_;  // The start of a bulletin.
  std::string shown_;
  bool is_dumb_ = TerminalIsDumb();
  bool is_at_line_start_ = true;
  std::string buffer_ = std::string(65536, '\0');
};

void Canvas::PaintUntilClosed(int fd) {
  std::array<Watch, 3> watches = {{{output_}, {bulletins_}, {fd}}};
  auto& [output, bulletins, closing] = watches;
  while (!closing.is_ready) {
    if (Await(watches, {.timeout = kRepaintInterval}) == Awaited::kTimedOut)
      line_.RetireMakes(ProcessIsGone);
    if (output.is_ready && !PassOnOutput()) output.fd = -1;
    if (bulletins.is_ready) ReadBulletins();
    // The last column is left free, since some terminals wrap as soon as it is written.
    const int width = std::max(TerminalWidth(terminal_).value_or(kUsualWidth) - 1, 0);
    if (is_at_line_start_) Show(line_.Text(SteadyTime() / std::chrono::milliseconds(1), width));
  }
  Show("");
  // All that the build has written is in the pipe by now. A daemon's later output is not awaited.
  for (size_t left = BytesInPipe(output_); left > 0 && BytesInPipe(output_) > 0;
       left -= std::min(left, buffer_.size()))
    PassOnOutput();
}

bool Canvas::PassOnOutput() {
  const size_t size = TryReadSome(output_, buffer_);
  if (size == 0) return false;
  Show("");
  TryWriteAll(terminal_, {buffer_.data(), size});
  is_at_line_start_ = buffer_[size - 1] == '\n';
  return true;
}

void Canvas::ReadBulletins() {
  unread_.append(buffer_.data(), ReadWithoutWaiting(bulletins_, buffer_));
  size_t start = 0;
  for (size_t end = 0; (end = unread_.find('\n', start)) != std::string::npos; start = end + 1) {
    if (auto bulletin = Bulletin::Parse(std::string_view(unread_).substr(start, end - start)))
      line_.Take(*std::move(bulletin));
  }
  unread_.erase(0, start);
}

void Canvas::Show(const std::string& text) {
  if (text == shown_) return;
  TryWriteAll(terminal_, is_dumb_ ? Concat('\r', std::string(shown_.size(), ' '), '\r', text)
                                  : Concat('\r', text, "\033[K"));
  shown_ = text;
}

}  // namespace

std::unique_ptr<Painter> Painter::TryStart() {
  const std::vector<int> streams = StreamsOnTerminal();
  if (streams.empty()) return nullptr;
  auto painter = std::make_unique<Painter>();
  return painter->Start(streams) ? std::move(painter) : nullptr;
}

bool Painter::Start(const std::vector<int>& streams) {
  terminal_ = Duplicate(streams[0], "terminal");
  const Fd bulletins = OpenBulletins();
  Pipe output = MakePipe();
  Pipe building = MakePipe();
  Pipe painting = MakePipe();
  const auto paint = [&] {
    // It must outlast an interrupt, to show what make says of it. It ends when the pipes do.
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) SetSignalHandler(signal, SIG_IGN);
    output.write_end = Fd();
    building.write_end = Fd();
    Canvas canvas(terminal_.get(), output.read_end.get(), bulletins.get());
    canvas.PaintUntilClosed(building.read_end.get());
    painting.write_end = Fd();
    // A daemon that a job has started may still want to write.
    while (canvas.PassOnOutput()) continue;
  };
  if (!TryStartCopy(paint)) return false;
  while_we_build_ = std::move(building.write_end);
  while_it_paints_ = std::move(painting.read_end);
  streams_ = streams;
  for (const int stream : streams_) TryRedirect(stream, output.write_end.get());
  return true;
}

// Returns the painter's end. Without a temporary folder, the jobs of sub-makes go uncounted.
Fd Painter::OpenBulletins() {
  const std::optional<std::string> path = NewBulletinPath();
  const BlockSignals until_armed;
  if (path && TryMakeFifo(*path)) {
    fifo_ = *path;
    cleanup_.Arm(fifo_);
    bulletin_writer_ = Open(fifo_, O_RDWR | O_NONBLOCK);
    return Duplicate(bulletin_writer_.get(), fifo_);
  }
  Pipe pipe = MakePipe();
  SetNonBlocking(pipe.write_end.get());
  bulletin_writer_ = std::move(pipe.write_end);
  return std::move(pipe.read_end);
}

Painter::~Painter() {
  for (const int stream : streams_) TryRedirect(stream, terminal_.get());
  while_we_build_ = Fd();
  char nothing = 0;
  if (while_it_paints_) TryReadSome(while_it_paints_.get(), {&nothing, 1});
  if (!fifo_.empty()) TryRemoveFile(fifo_);
}

}  // namespace pwb::make
