// One file or command that a program has open. Streams makes them, and finds them by name.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "applets/awk/base/redirect.h"
#include "applets/awk/data/value.h"
#include "applets/awk/io/record_reader.h"
#include "core/os/spawn.h"
#include "core/os/writer.h"

namespace pwb::awk {

// Where a print goes.
struct Destination {
  Writer* writer;
  bool flushes;  // After every print.
};

// As in gawk: the exit status, or 256 plus the signal, and 256 more if it dumped core.
int StatusForProgram(WaitStatus status);

// A coprocess has both a writer and a reader, until the program closes one of them.
struct Stream {
  Stream(Redirect how, const std::string& text) : redirect(how), name(Value::Of(text)) {}
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  // After a failure: what was written still arrives, and commands still finish.
  ~Stream();

  bool is_coprocess() const {
    return redirect == Redirect::kToCoprocess || redirect == Redirect::kFromCoprocess;
  }

  void WriteTo(Fd fd, std::string_view description, WriteBudget& budget);
  void Flush() const;
  void CloseOutput();
  // Returns a command's status, or 0 for a file.
  int Close();

  Redirect redirect;  // By which it was opened.
  Value name;
  Destination destination{};  // With no writer for input, or while a file is set aside.
  std::optional<Writer> writer;
  std::unique_ptr<RecordReader> reader;
  pid_t child = 0;
  const Writer* child_output = nullptr;  // The plain output at the time when it was started.
  bool can_be_set_aside = false;
  bool is_on_terminal = false;
  uint64_t serial = 0;
};

}  // namespace pwb::awk
