#include "applets/awk/io/streams.h"

#include <algorithm>
#include <chrono>

#include "applets/awk/data/number.h"
#include "applets/awk/data/value.h"
#include "applets/awk/extensions/folder_listing.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/sort.h"
#include "core/os/await.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"
#include "core/os/signals.h"
#include "core/os/spawn.h"
#include "core/os/status.h"
#include "core/os/terminal.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// The descriptor that a name stands for, whether or not /dev exists.
std::optional<int> InheritedDescriptor(std::string_view name, int for_dash) {
  return name == "-" ? for_dash : DescriptorNamed(name);
}

bool NamesOutputOrError(std::string_view name) {
  const int fd = InheritedDescriptor(name, kStandardOutput).value_or(-1);
  return fd == kStandardOutput || fd == kStandardError;
}

bool IsNetworkFile(std::string_view name) {
  return name.starts_with("/inet/") || name.starts_with("/inet4/") || name.starts_with("/inet6/");
}

struct TwoWayChild {
  pid_t pid;
  Fd to;
  Fd from;
};

TwoWayChild SpawnWithPipes(Command command) {
  Pipe input = MakePipe();
  command.redirections.push_back({kStandardInput, input.read_end.get()});
  PipedChild child = SpawnReadingFrom(std::move(command));
  return {child.pid, std::move(input.write_end), std::move(child.pipe)};
}

TwoWayChild SpawnWithTerminal(Command command) {
  PipedChild child = SpawnOnTerminal(std::move(command));
  return {child.pid, Duplicate(child.pipe.get(), "a terminal"), std::move(child.pipe)};
}

// Returns whether the other end is still open.
bool CloseOneEnd(Stream& coprocess, Streams::End end) {
  if (end == Streams::End::kTo) coprocess.CloseOutput();
  if (end == Streams::End::kFrom) coprocess.reader.reset();
  return end != Streams::End::kBoth && (coprocess.writer || coprocess.reader != nullptr);
}

// For the buffers of all files and commands. Past it, each has only the smallest.
constexpr size_t kBufferBudget = size_t{8} << 20;

constexpr Redirect kOutputRedirects[] = {Redirect::kToFile, Redirect::kToCommand,
                                         Redirect::kToCoprocess};

}  // namespace

Streams::Streams(Writer& standard_output, const Settings& settings,
                 const RecordSeparator& separator, StreamOwner& owner)
    : plain_output_{&standard_output, settings.line_buffered},
      budget_{kBufferBudget},
      standard_output_(standard_output),
      standard_error_(kStandardError, "standard error"),
      settings_(settings),
      separator_(separator),
      owner_(owner) {}

Streams::~Streams() = default;

void Streams::DivertPlainOutput(Writer* writer) {
  plain_output_ = writer != nullptr ? Destination{writer, false}
                                    : Destination{&standard_output_, settings_.line_buffered};
  for (const auto& [name, stream] : TableOf(Redirect::kToFile)) {
    if (InheritedDescriptor(name, kStandardOutput) == kStandardOutput)
      stream->destination = plain_output_;
  }
}

bool Streams::HasCommandWritingTo(const Writer& output) {
  return std::ranges::any_of(TableOf(Redirect::kToCommand), [&output](const auto& entry) {
    return entry.second->child != 0 && entry.second->child_output == &output;
  });
}

// `>` and `>>` name the same streams, and so do the two sides of `|&`.
Streams::Table& Streams::TableOf(Redirect redirect) {
  switch (redirect) {
    case Redirect::kToFile:
    case Redirect::kAppendToFile: return tables_[0];
    case Redirect::kToCommand: return tables_[1];
    case Redirect::kFromFile: return tables_[2];
    case Redirect::kFromCommand: return tables_[3];
    case Redirect::kToCoprocess:
    case Redirect::kFromCoprocess: return tables_[4];
    case Redirect::kNone: break;
  }
  Unreachable();
}

Stream* Streams::Find(Redirect redirect, Text name) {
  if (last_used_ != nullptr && last_used_->redirect == redirect &&
      SameText(last_used_->name.text(), name))
    return last_used_;
  const Table& table = TableOf(redirect);
  const auto found = table.find(std::string_view(name));
  if (found == table.end()) return nullptr;
  last_used_ = found->second.get();
  return last_used_;
}

Stream& Streams::Add(std::unique_ptr<Stream> stream) {
  stream->serial = ++opened_count_;
  Table& table = TableOf(stream->redirect);
  std::string name(stream->name.text());
  return *table.try_emplace(std::move(name), std::move(stream)).first->second;
}

Destination Streams::Output(Redirect redirect, Text name) {
  Stream* stream = Find(redirect, name);
  if (stream == nullptr) stream = &Add(OpenOutput(redirect, std::string(name)));
  if (stream->destination.writer == nullptr) ResumeOutput(*stream);
  return stream->destination;
}

void Streams::ResumeOutput(Stream& stream) {
  const std::string name(stream.name.text());
  if (stream.is_coprocess())
    throw Error::System(Concat("the pipe to '", name, "' has been closed"), Cause::BadDescriptor());
  auto [fd, failure] = OpenFile(name, O_WRONLY | O_APPEND);
  if (!fd) throw Error::System(Concat("cannot reopen ", name), failure);
  stream.WriteTo(std::move(fd), name, budget_);
}

Opened<RecordReader*> Streams::Input(Redirect redirect, Text name) {
  if (const Stream* const stream = Find(redirect, name)) return {stream->reader.get()};
  auto [stream, failure] = OpenInput(redirect, std::string(name));
  if (stream == nullptr) return {.failure = failure};
  return {Add(std::move(stream)).reader.get()};
}

bool Streams::Forgives(const Error& error, std::string_view name) {
  // Once standard output has lost its reader, there is nobody to go on for.
  if (error.cause().is_broken_pipe() && HasLostReader(kStandardOutput)) return false;
  if (!error.cause() || !owner_.SettingFor(name, "NONFATAL")) return false;
  owner_.SetErrno(error.cause());
  return true;
}

void Streams::BeforeWaiting(int fd, std::string_view name) {
  standard_output_.Flush();
  const int64_t milliseconds =
      ToClampedInteger(owner_.SettingFor(name, "READ_TIMEOUT").value_or(0));
  if (milliseconds <= 0) return;
  const std::chrono::milliseconds timeout(std::min<int64_t>(milliseconds, INT32_MAX));
  if (AwaitInput(fd, {.timeout = timeout}) == Awaited::kTimedOut)
    throw Error::System(name, Cause::TimedOut());
}

template <typename Launch>
auto Streams::StartCommand(std::string_view script, ChildOutput output, Launch launch) {
  RefuseInSandbox("running", script);
  FlushAll();
  Command command = ShellCommand(script);
  if (plain_output_.writer != &standard_output_ && output == ChildOutput::kPlain)
    command.redirections.push_back({kStandardOutput, plain_output_.writer->fd()});
  if (ignores_broken_pipes_) command.default_signals = {SIGPIPE};
  std::optional<std::vector<std::string>> variables = owner_.Environment();
  std::vector<char*> environment;
  if (variables) {
    for (std::string& variable : *variables) environment.push_back(variable.data());
    environment.push_back(nullptr);
    command.environment = environment.data();
  }
  try {
    return launch(command);
  } catch (const Error& error) {
    if (!error.cause().is_out_of_descriptors() || !SetAsideOutputFiles()) throw;
    return launch(command);
  }
}

std::unique_ptr<Stream> Streams::OpenOutput(Redirect redirect, const std::string& name) {
  if (name.empty()) throw Error("the name for an output redirection is empty");
  if (redirect == Redirect::kToCoprocess) return OpenCoprocess(redirect, name);
  auto stream = std::make_unique<Stream>(redirect, name);
  if (most_held_ > 0) {
    PWB_CHECK(redirect != Redirect::kToCommand);
    stream->destination.writer = &stream->writer.emplace(Fd(), name);
    stream->writer->Hold(most_held_);
    return stream;
  }
  if (redirect == Redirect::kToCommand) {
    PipedChild child = StartCommand(name, ChildOutput::kPlain, SpawnWritingTo);
    stream->child = child.pid;
    stream->child_output = plain_output_.writer;
    WriteToCommand(*stream, std::move(child.pipe));
    return stream;
  }
  const std::optional<int> inherited = InheritedDescriptor(name, kStandardOutput);
  if (!NamesOutputOrError(name)) RefuseInSandbox("writing to", name);
  if (inherited == kStandardOutput) {
    stream->destination = plain_output_;
  } else if (inherited == kStandardError) {
    stream->destination = {&standard_error_, true};
  } else if (inherited) {
    stream->destination = {&stream->writer.emplace(*inherited, name), IsTerminal(*inherited)};
  } else {
    auto [fd, failure] =
        OpenFile(name, O_WRONLY | O_CREAT | (redirect == Redirect::kToFile ? O_TRUNC : O_APPEND));
    if (!fd) throw Error::System(Concat("cannot write to ", name), failure);
    stream->can_be_set_aside = IsSeekable(fd.get());
    stream->destination.flushes = !stream->can_be_set_aside && IsTerminal(fd.get());
    stream->WriteTo(std::move(fd), name, budget_);
  }
  return stream;
}

Opened<std::unique_ptr<Stream>> Streams::OpenInput(Redirect redirect, const std::string& name) {
  if (name.empty()) throw Error("the name for an input redirection is empty");
  if (redirect == Redirect::kFromCoprocess) return {OpenCoprocess(redirect, name)};
  auto stream = std::make_unique<Stream>(redirect, name);
  if (redirect == Redirect::kFromCommand) {
    PipedChild child = StartCommand(name, ChildOutput::kPiped, SpawnReadingFrom);
    stream->child = child.pid;
    ReadFrom(*stream, {Reader(std::move(child.pipe), name)});
    return {std::move(stream)};
  }
  const std::optional<int> inherited = InheritedDescriptor(name, kStandardInput);
  if (inherited != kStandardInput) RefuseInSandbox("reading", name);
  if (inherited) {
    ReadFrom(*stream, {Reader(*inherited, name)});
  } else {
    auto [input, failure] = OpenForReading(name);
    if (!input) return {.failure = failure};
    ReadFrom(*stream, std::move(*input));
  }
  return {std::move(stream)};
}

// It is flushed after every print, since the program will go on to wait for its answer.
std::unique_ptr<Stream> Streams::OpenCoprocess(Redirect redirect, const std::string& name) {
  if (IsNetworkFile(name)) throw Error(Concat("network files are not supported: ", name));
  auto stream = std::make_unique<Stream>(redirect, name);
  stream->is_on_terminal = owner_.SettingFor(name, "pty").value_or(0) != 0;
  TwoWayChild child = StartCommand(name, ChildOutput::kPiped,
                                   stream->is_on_terminal ? SpawnWithTerminal : SpawnWithPipes);
  stream->child = child.pid;
  stream->destination.flushes = true;
  WriteToCommand(*stream, std::move(child.to));
  ReadFrom(*stream, {.reader = Reader(std::move(child.from), name),
                     .is_pseudo_terminal = stream->is_on_terminal});
  return stream;
}

void Streams::ReadFrom(Stream& stream, InputFile input) {
  stream.reader = std::make_unique<RecordReader>(separator_, [this, &stream](bool may_wait) {
    if (may_wait) BeforeWaiting(stream.reader->fd(), stream.name.text());
  });
  stream.reader->Open(std::move(input));
}

void Streams::WriteToCommand(Stream& stream, Fd pipe) {
  stream.WriteTo(std::move(pipe),
                 Concat("the pipe to '", std::string_view(stream.name.text()), '\''), budget_);
  ignores_broken_pipes_ |= !SignalIsIgnored(SIGPIPE);
  SetSignalHandler(SIGPIPE, SIG_IGN);
}

Opened<Fd> Streams::OpenFile(const std::string& path, int flags) {
  if (Contains(path, '\0')) return {.failure = Cause::Invalid()};
  for (;;) {
    if (Fd fd = TryOpen(path, flags)) return {std::move(fd)};
    const Cause failure = Cause::Last();
    if (!failure.is_out_of_descriptors() || !SetAsideOutputFiles()) return {.failure = failure};
  }
}

Opened<std::optional<InputFile>> Streams::OpenForReading(const std::string& path) {
  auto [fd, failure] = OpenFile(path, O_RDONLY);
  if (!fd) return {.failure = failure};
  if (owner_.HasLoaded("readdir") && IsDirectory(path))
    return {InputFile{Reader(ListFolderInFile(path), path), RecordSeparator{.byte = '\0'}}};
  InputFile input{Reader(std::move(fd), path)};
  if (owner_.HasLoaded("readfile") && owner_.SettingFor(path, "readfile"))
    input.own_separator = {.kind = RecordSeparator::Kind::kNone};
  return {std::move(input)};
}

void Streams::KeepOutputFilesOpen() {
  for (const auto& [name, stream] : TableOf(Redirect::kToFile)) {
    if (stream->destination.writer == nullptr) ResumeOutput(*stream);
    stream->can_be_set_aside = false;
  }
}

// Closes the output files behind the program's back; each is reopened when it is next written.
bool Streams::SetAsideOutputFiles() {
  bool any = false;
  for (const auto& [name, stream] : TableOf(Redirect::kToFile)) {
    if (!stream->can_be_set_aside || !stream->writer) continue;
    stream->writer->Close();
    stream->writer.reset();
    stream->destination.writer = nullptr;
    any = true;
  }
  return any;
}

void Streams::RefuseInSandbox(std::string_view what, std::string_view name) const {
  if (settings_.sandbox) throw Error(Concat(what, " '", name, "' is not allowed in sandbox mode"));
}

std::optional<int> Streams::Close(std::string_view name, End end) {
  std::optional<int> status;
  last_used_ = nullptr;
  for (Table& table : tables_) {
    const auto found = table.find(name);
    if (found == table.end()) continue;
    if (found->second->is_coprocess() && CloseOneEnd(*found->second, end)) return 0;
    const std::unique_ptr<Stream> stream = std::move(found->second);
    table.erase(found);
    if (stream->redirect == Redirect::kToCommand) plain_output_.writer->Flush();
    try {
      status = stream->Close();
    } catch (const Error& error) {
      if (!Forgives(error, name)) throw;
      status = -1;
    }
  }
  return status;
}

bool Streams::TryFlush(const Stream& stream) {
  try {
    stream.Flush();
    return true;
  } catch (const Error& error) {
    if (!Forgives(error, stream.name.text())) throw;
    return false;
  }
}

bool Streams::Flush(std::string_view name) {
  bool is_flushed = NamesOutputOrError(name);
  if (InheritedDescriptor(name, kStandardOutput) == kStandardOutput) plain_output_.writer->Flush();
  for (const Redirect redirect : kOutputRedirects) {
    const auto found = TableOf(redirect).find(name);
    if (found != TableOf(redirect).end()) is_flushed = TryFlush(*found->second);
  }
  return is_flushed;
}

void Streams::FlushAll() {
  standard_output_.Flush();
  plain_output_.writer->Flush();
  for (const Redirect redirect : kOutputRedirects) {
    for (const auto& [name, stream] : TableOf(redirect)) TryFlush(*stream);
  }
}

int Streams::System(std::string_view script) {
  if (script.empty()) {
    FlushAll();
    return 0;
  }
  return StatusForProgram(StartCommand(script, ChildOutput::kPlain, Run));
}

// Files are complete before any command sees the end of its input.
std::vector<std::string> Streams::CloseAll() {
  const std::vector<Stream*> streams = NewestFirst();
  for (const bool commands : {false, true}) {
    for (Stream* const stream : streams) {
      if (commands == (stream->child != 0)) stream->Close();
    }
  }
  if (ignores_broken_pipes_) SetSignalHandler(SIGPIPE, SIG_DFL);
  std::vector<std::string> names;
  for (const Stream* const stream : streams) {
    if (!InheritedDescriptor(stream->name.text(), kStandardInput))
      names.emplace_back(stream->name.text());
  }
  std::ranges::reverse(names);
  return names;
}

void Streams::TakeHeldFiles(const std::function<void(Redirect, Text, std::string_view)>& take) {
  const std::vector<Stream*> streams = NewestFirst();
  for (size_t i = streams.size(); i-- > 0;)
    take(streams[i]->redirect, streams[i]->name.text(), streams[i]->destination.writer->TakeHeld());
  last_used_ = nullptr;
  TableOf(Redirect::kToFile).clear();
}

std::vector<Stream*> Streams::NewestFirst() const {
  std::vector<Stream*> streams;
  for (const Table& table : tables_) {
    for (const auto& [name, stream] : table) streams.push_back(stream.get());
  }
  SortCompactly(streams, std::greater(), &Stream::serial);
  return streams;
}

void Streams::RecordSeparatorChanged() {
  for (const Redirect redirect :
       {Redirect::kFromFile, Redirect::kFromCommand, Redirect::kFromCoprocess}) {
    for (const auto& [name, stream] : TableOf(redirect)) {
      if (stream->reader != nullptr) stream->reader->DropIndex();
    }
  }
}

void Streams::DieIfOutputIsBroken() const {
  if (ignores_broken_pipes_ && HasLostReader(kStandardOutput)) DieBySignal(SIGPIPE);
}

}  // namespace pwb::awk
