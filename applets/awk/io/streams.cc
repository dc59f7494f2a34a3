#include "applets/awk/io/streams.h"

#include <algorithm>

#include "applets/awk/data/value.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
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

// As in gawk: 256 plus the signal that killed it, and 256 more if it dumped core.
int StatusForProgram(WaitStatus status) {
  if (status.signal() == 0) return status.exit_code();
  return status.signal() + (status.dumped_core() ? 512 : 256);
}

}  // namespace

struct Streams::Stream {
  Stream(Redirect how, const std::string& text) : redirect(how), name(Value::Of(text)) {}
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  // After a failure: what was written still arrives, and commands still finish.
  ~Stream() {
    writer.reset();
    reader.reset();
    if (child != 0) TryWait(child);
  }

  void WriteTo(Fd fd, std::string_view description) {
    destination.writer = &writer.emplace(std::move(fd), std::string(description));
  }

  // A command may exit without reading all of its input; its status tells how it went.
  void Flush() const {
    try {
      if (destination.writer != nullptr) destination.writer->Flush();
    } catch (const Error& error) {
      if (child == 0 || !error.cause().is_broken_pipe()) throw;
    }
  }

  int Close() {
    Flush();
    if (writer) writer->Close();
    reader.reset();
    const pid_t command = std::exchange(child, 0);
    return command == 0 ? 0 : StatusForProgram(Wait(command));
  }

  Redirect redirect;
  Value name;
  Destination destination{};  // With no writer for input, or while a file is set aside.
  std::optional<Writer> writer;
  std::unique_ptr<RecordReader> reader;
  pid_t child = 0;
  const Writer* child_output = nullptr;  // The plain output at the time when it was started.
  bool can_be_set_aside = false;
  uint64_t serial = 0;
};

Streams::Streams(Writer& standard_output, const Settings& settings,
                 const RecordSeparator& separator, EnvironmentSource environment)
    : plain_output_{&standard_output, settings.line_buffered},
      standard_output_(standard_output),
      standard_error_(kStandardError, "standard error"),
      settings_(settings),
      separator_(separator),
      environment_(std::move(environment)) {}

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

// `>` and `>>` name the same streams.
Streams::Table& Streams::TableOf(Redirect redirect) {
  switch (redirect) {
    case Redirect::kToFile:
    case Redirect::kAppendToFile: return tables_[0];
    case Redirect::kToCommand: return tables_[1];
    case Redirect::kFromFile: return tables_[2];
    case Redirect::kFromCommand: return tables_[3];
    case Redirect::kNone: break;
  }
  Unreachable();
}

Streams::Stream* Streams::Find(Redirect redirect, Text name) {
  if (last_used_ != nullptr && last_used_->redirect == redirect &&
      SameText(last_used_->name.text(), name))
    return last_used_;
  const Table& table = TableOf(redirect);
  const auto found = table.find(std::string_view(name));
  if (found == table.end()) return nullptr;
  last_used_ = found->second.get();
  return last_used_;
}

Streams::Stream& Streams::Add(std::unique_ptr<Stream> stream) {
  stream->serial = ++opened_count_;
  Table& table = TableOf(stream->redirect);
  std::string name(stream->name.text());
  return *table.try_emplace(std::move(name), std::move(stream)).first->second;
}

Destination Streams::Output(Redirect redirect, Text name) {
  Stream* stream = Find(redirect, name);
  if (stream == nullptr) stream = &Add(OpenOutput(redirect, std::string(name)));
  if (stream->destination.writer == nullptr) {
    auto [fd, failure] = OpenFile(std::string(name), O_WRONLY | O_APPEND);
    if (!fd) throw Error::System(Concat("cannot reopen ", name), failure);
    stream->WriteTo(std::move(fd), name);
  }
  return stream->destination;
}

Opened<RecordReader*> Streams::Input(Redirect redirect, Text name) {
  if (const Stream* const stream = Find(redirect, name)) return {stream->reader.get()};
  auto [stream, failure] = OpenInput(redirect, std::string(name));
  if (stream == nullptr) return {.failure = failure};
  return {Add(std::move(stream)).reader.get()};
}

template <typename Launch>
auto Streams::StartCommand(std::string_view script, ChildOutput output, Launch launch) {
  RefuseInSandbox("running", script);
  FlushAll();
  Command command = ShellCommand(script);
  if (plain_output_.writer != &standard_output_ && output == ChildOutput::kPlain)
    command.redirections.push_back({kStandardOutput, plain_output_.writer->fd()});
  if (ignores_broken_pipes_) command.default_signals = {SIGPIPE};
  std::optional<std::vector<std::string>> variables = environment_();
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

std::unique_ptr<Streams::Stream> Streams::OpenOutput(Redirect redirect, const std::string& name) {
  if (name.empty()) throw Error("the name for an output redirection is empty");
  auto stream = std::make_unique<Stream>(redirect, name);
  if (redirect == Redirect::kToCommand) {
    PipedChild child = StartCommand(name, ChildOutput::kPlain, SpawnWritingTo);
    stream->child = child.pid;
    stream->child_output = plain_output_.writer;
    stream->WriteTo(std::move(child.pipe), Concat("the pipe to '", name, '\''));
    ignores_broken_pipes_ |= !SignalIsIgnored(SIGPIPE);
    SetSignalHandler(SIGPIPE, SIG_IGN);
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
    stream->WriteTo(std::move(fd), name);
  }
  return stream;
}

Opened<std::unique_ptr<Streams::Stream>> Streams::OpenInput(Redirect redirect,
                                                            const std::string& name) {
  if (name.empty()) throw Error("the name for an input redirection is empty");
  auto stream = std::make_unique<Stream>(redirect, name);
  stream->reader = std::make_unique<RecordReader>(separator_, [this](bool may_wait) {
    if (may_wait) BeforeWaiting();
  });
  if (redirect == Redirect::kFromCommand) {
    PipedChild child = StartCommand(name, ChildOutput::kPiped, SpawnReadingFrom);
    stream->child = child.pid;
    stream->reader->Open(Reader(std::move(child.pipe), name));
    return {std::move(stream)};
  }
  const std::optional<int> inherited = InheritedDescriptor(name, kStandardInput);
  if (inherited != kStandardInput) RefuseInSandbox("reading", name);
  if (inherited) {
    stream->reader->Open(Reader(*inherited, name));
  } else {
    auto [fd, failure] = OpenFile(name, O_RDONLY);
    if (!fd) return {.failure = failure};
    stream->reader->Open(Reader(std::move(fd), name));
  }
  return {std::move(stream)};
}

Opened<Fd> Streams::OpenFile(const std::string& path, int flags) {
  if (Contains(path, '\0')) return {.failure = Cause::Invalid()};
  for (;;) {
    if (Fd fd = TryOpen(path, flags)) return {std::move(fd)};
    const Cause failure = Cause::Last();
    if (!failure.is_out_of_descriptors() || !SetAsideOutputFiles()) return {.failure = failure};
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

int Streams::Close(std::string_view name) {
  int status = -1;
  last_used_ = nullptr;
  for (Table& table : tables_) {
    const auto found = table.find(name);
    if (found == table.end()) continue;
    const std::unique_ptr<Stream> stream = std::move(found->second);
    table.erase(found);
    if (stream->redirect == Redirect::kToCommand) plain_output_.writer->Flush();
    status = stream->Close();
  }
  return status;
}

bool Streams::Flush(std::string_view name) {
  bool known = NamesOutputOrError(name);
  if (InheritedDescriptor(name, kStandardOutput) == kStandardOutput) plain_output_.writer->Flush();
  for (const Redirect redirect : {Redirect::kToFile, Redirect::kToCommand}) {
    const auto found = TableOf(redirect).find(name);
    if (found == TableOf(redirect).end()) continue;
    found->second->Flush();
    known = true;
  }
  return known;
}

void Streams::FlushAll() {
  standard_output_.Flush();
  plain_output_.writer->Flush();
  for (const Redirect redirect : {Redirect::kToFile, Redirect::kToCommand}) {
    for (const auto& [name, stream] : TableOf(redirect)) stream->Flush();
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
void Streams::CloseAll() {
  const std::vector<Stream*> streams = NewestFirst();
  for (const bool commands : {false, true}) {
    for (Stream* const stream : streams) {
      if (commands == (stream->child != 0)) stream->Close();
    }
  }
  if (ignores_broken_pipes_) SetSignalHandler(SIGPIPE, SIG_DFL);
}

std::vector<Streams::Stream*> Streams::NewestFirst() const {
  std::vector<Stream*> streams;
  for (const Table& table : tables_) {
    for (const auto& [name, stream] : table) streams.push_back(stream.get());
  }
  std::ranges::sort(streams, std::greater(), &Stream::serial);
  return streams;
}

void Streams::RecordSeparatorChanged() {
  for (const Redirect redirect : {Redirect::kFromFile, Redirect::kFromCommand}) {
    for (const auto& [name, stream] : TableOf(redirect)) stream->reader->DropIndex();
  }
}

void Streams::DieIfOutputIsBroken() const {
  if (ignores_broken_pipes_ && HasLostReader(kStandardOutput)) DieBySignal(SIGPIPE);
}

}  // namespace pwb::awk
