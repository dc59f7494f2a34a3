// The files and commands that a program has open by name.
//
// A name opens its stream on first use, and means that stream until it is closed. Two things make
// this more than a table. Output must come in the order of the program, so everything is flushed
// before a command starts. And a program may write to more files than there are descriptors, so
// files are then closed behind its back, and reopened for appending.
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
#include "core/base/cause.h"
#include "core/base/hash_map.h"
#include "core/os/spawn.h"
#include "core/os/writer.h"

namespace pwb::awk {

// Where a print goes.
struct Destination {
  Writer* writer;
  bool flushes;  // After every print.
};

// What was opened, or else why not.
template <typename Handle>
struct Opened {
  Handle handle{};
  Cause failure{};
};

class Streams {
 public:
  // Gives the environment for commands, as NAME=value; none for our own.
  using EnvironmentSource = std::function<std::optional<std::vector<std::string>>()>;

  Streams(Writer& standard_output, const Settings& settings, const RecordSeparator& separator,
          EnvironmentSource environment);
  ~Streams();

  Destination plain_output() const { return plain_output_; }
  // Sends elsewhere what would go to standard output, also from the commands that are started
  // meanwhile. Null restores it.
  void DivertPlainOutput(Writer* writer);
  bool HasCommandWritingTo(const Writer& output);

  // These open the stream on first use. For output, a failure throws.
  Destination Output(Redirect redirect, Text name);
  Opened<RecordReader*> Input(Redirect redirect, Text name);

  // A command's exit status, 0 for a file, or -1 if nothing of that name is open.
  int Close(std::string_view name);
  bool Flush(std::string_view name);
  void FlushAll();
  int System(std::string_view script);
  void CloseAll();

  // Opens a file, first setting aside the output files if descriptors have run out.
  Opened<Fd> OpenFile(const std::string& path, int flags);
  // Output reaches its reader before we wait for input, which may depend on it.
  void BeforeWaiting() { standard_output_.Flush(); }
  void RecordSeparatorChanged();
  // Ends the process as SIGPIPE would have, if standard output has lost its reader.
  void DieIfOutputIsBroken() const;

 private:
  struct Stream;
  enum class ChildOutput { kPlain, kPiped };
  using Table = StringMap<std::unique_ptr<Stream>>;

  Table& TableOf(Redirect redirect);
  Stream* Find(Redirect redirect, Text name);
  Stream& Add(std::unique_ptr<Stream> stream);
  std::unique_ptr<Stream> OpenOutput(Redirect redirect, const std::string& name);
  Opened<std::unique_ptr<Stream>> OpenInput(Redirect redirect, const std::string& name);
  bool SetAsideOutputFiles();
  template <typename Launch>
  auto StartCommand(std::string_view script, ChildOutput output, Launch launch);
  void RefuseInSandbox(std::string_view what, std::string_view name) const;
  std::vector<Stream*> NewestFirst() const;

  Destination plain_output_;
  Stream* last_used_ = nullptr;
  std::array<Table, 4> tables_;  // See TableOf.
  uint64_t opened_count_ = 0;
  bool ignores_broken_pipes_ = false;  // SIGPIPE is ignored by us, and was not by our parent.
  Writer& standard_output_;
  Writer standard_error_;
  const Settings& settings_;
  const RecordSeparator& separator_;
  EnvironmentSource environment_;
};

}  // namespace pwb::awk
