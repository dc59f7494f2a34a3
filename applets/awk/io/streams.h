// The files and commands that a program has open by name.
//
// A name opens its stream on first use, and means that stream until it is closed. Two things make
// this more than a table. Output must come in the order of the program, so everything is flushed
// before a command starts. And a program may write to more files than there are descriptors, so
// files are then closed behind its back, and reopened for appending. Their buffers share one
// budget.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/awk/base/redirect.h"
#include "applets/awk/base/settings.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/stream.h"
#include "applets/awk/io/stream_owner.h"
#include "core/base/cause.h"
#include "core/base/error.h"
#include "core/base/hash_map.h"
#include "core/os/spawn.h"
#include "core/os/writer.h"

namespace pwb::awk {

// What was opened, or else why not.
template <typename Handle>
struct Opened {
  Handle handle{};
  Cause failure{};
};

class Streams {
 public:
  enum class End : uint8_t { kBoth, kTo, kFrom };

  Streams(Writer& standard_output, const Settings& settings, const RecordSeparator& separator,
          StreamOwner& owner);
  ~Streams();

  Destination plain_output() const { return plain_output_; }
  // Sends elsewhere what would go to standard output, also from the commands that are started
  // meanwhile. Null restores it.
  void DivertPlainOutput(Writer* writer);
  bool HasCommandWritingTo(const Writer& output);

  // These open the stream on first use. For output, a failure throws. For input, there is
  // neither a reader nor a failure if the program has closed that end of a coprocess.
  Destination Output(Redirect redirect, Text name);
  Opened<RecordReader*> Input(Redirect redirect, Text name);

  // Whether the program goes on after `error` from a stream, as NONFATAL asks. If so, it is told.
  bool Forgives(const Error& error, std::string_view name);

  // A command's exit status, 0 for a file, -1 after a failure that is forgiven, or none if nothing
  // of that name is open. Only a coprocess can be closed at one end.
  std::optional<int> Close(std::string_view name, End end);
  bool Flush(std::string_view name);
  void FlushAll();
  int System(std::string_view script);
  // Returns the names of those that were open, oldest first, inherited descriptors aside.
  std::vector<std::string> CloseAll();

  // Opens a file, first setting aside the output files if descriptors have run out.
  Opened<Fd> OpenFile(const std::string& path, int flags);
  // Likewise, to read its records. An extension may have its own way to do that.
  Opened<std::optional<InputFile>> OpenForReading(const std::string& path);
  // Their names may be about to mean other files, so none of those now open is set aside.
  void KeepOutputFilesOpen();
  // Output reaches its reader before we wait for input, which may depend on it. Throws if nothing
  // arrives within the stream's READ_TIMEOUT.
  void BeforeWaiting(int fd, std::string_view name);
  void RecordSeparatorChanged();
  // Ends the process as SIGPIPE would have, if standard output has lost its reader.
  void DieIfOutputIsBroken() const;

  // For a worker: from now on no file is opened for output. Up to `most` bytes are held for each.
  void HoldFiles(size_t most) { most_held_ = most; }
  // Shows each to `take`, oldest first, and forgets it.
  void TakeHeldFiles(const std::function<void(Redirect, Text name, std::string_view text)>& take);

 private:
  enum class ChildOutput { kPlain, kPiped };
  using Table = StringMap<std::unique_ptr<Stream>>;

  Table& TableOf(Redirect redirect);
  Stream* Find(Redirect redirect, Text name);
  Stream& Add(std::unique_ptr<Stream> stream);
  std::unique_ptr<Stream> OpenOutput(Redirect redirect, const std::string& name);
  Opened<std::unique_ptr<Stream>> OpenInput(Redirect redirect, const std::string& name);
  std::unique_ptr<Stream> OpenCoprocess(Redirect redirect, const std::string& name);
  void ReadFrom(Stream& stream, InputFile input);
  void WriteToCommand(Stream& stream, Fd pipe);
  void ResumeOutput(Stream& stream);
  bool TryFlush(const Stream& stream);
  bool SetAsideOutputFiles();
  template <typename Launch>
  auto StartCommand(std::string_view script, ChildOutput output, Launch launch);
  void RefuseInSandbox(std::string_view what, std::string_view name) const;
  std::vector<Stream*> NewestFirst() const;

  Destination plain_output_;
  Stream* last_used_ = nullptr;
  WriteBudget budget_;
  size_t most_held_ = 0;
  std::array<Table, 5> tables_;  // See TableOf.
  uint64_t opened_count_ = 0;
  bool ignores_broken_pipes_ = false;  // SIGPIPE is ignored by us, and was not by our parent.
  Writer& standard_output_;
  Writer standard_error_;
  const Settings& settings_;
  const RecordSeparator& separator_;
  StreamOwner& owner_;
};

}  // namespace pwb::awk
