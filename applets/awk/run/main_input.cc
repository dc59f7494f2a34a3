#include "applets/awk/run/main_input.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "applets/awk/run/machine.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/os/fd.h"

namespace pwb::awk {
namespace {

bool IsStandardInput(std::string_view name) { return name == "-" || name == "/dev/stdin"; }

}  // namespace

MainInput::MainInput(Machine& machine, const RecordSeparator& separator)
    : machine_(machine), edits_(machine.streams), reader_(separator, [this](bool may_wait) {
        machine_.record.Detach();
        ++window_serial_;
        if (may_wait) machine_.streams.BeforeWaiting();
      }) {}

bool MainInput::Read(Text& record) {
  while (!reader_.Next(record)) {
    EndFile();
    if (!OpenNextFile()) return false;
  }
  return true;
}

void MainInput::EndFile() {
  if (!reader_.is_open()) return;
  reader_.Close();
  RunEndFile();
  EndEdit();
}

void MainInput::RunEndFile() {
  if (const auto& actions = machine_.program.end_file) machine_.Call(*actions, {});
}

void MainInput::Finish() {
  finished_ = true;
  EndEdit();
}

bool MainInput::OpenNextFile() {
  while (!finished_) {
    const std::optional<std::string> operand = NextOperand();
    if (!operand) {
      finished_ = true;
      return !std::exchange(saw_file_, true) && BeginFile("-");
    }
    if (machine_.settings.assigns_operands && machine_.TryAssignment(*operand)) continue;
    saw_file_ = true;
    machine_.global(kARGIND).SetNumber(static_cast<double>(operand_index_));
    if (BeginFile(*operand)) return true;
  }
  return false;
}

// Passes over empty and missing elements, however large ARGC is.
std::optional<std::string> MainInput::NextOperand() {
  const Array& arguments = machine_.ArrayIn(machine_.global(kARGV));
  const double count = machine_.converter.Number(machine_.global(kARGC));
  for (size_t missing = 0; static_cast<double>(++operand_index_) < count;) {
    if (const Value* const argument = arguments.Find(operand_index_)) {
      const Text text = machine_.converter.String(*argument);
      if (!text.empty()) return std::string(text);
      continue;
    }
    if (++missing <= arguments.size()) continue;  // Stepping is still cheaper than a search.
    const std::vector<Value> keys = arguments.Keys();
    const auto next = std::ranges::find_if(keys, [this](const Value& key) {
      return key.number() > static_cast<double>(operand_index_);
    });
    if (next == keys.end()) break;
    operand_index_ = static_cast<int64_t>(next->number()) - 1;
  }
  return std::nullopt;
}

// None, with errno set, if it cannot be read.
std::optional<Reader> MainInput::TryOpenOperand(const std::string& name) {
  if (IsStandardInput(name)) return Reader(kStandardInput, "standard input");
  if (machine_.settings.sandbox && std::ranges::count(allowed_, name) == 0)
    throw Error(Concat("reading '", name, "' is not allowed in sandbox mode"));
  Fd fd = machine_.streams.OpenFile(name, O_RDONLY);
  if (!fd) return std::nullopt;
  if (S_ISDIR(StatusOf(fd.get(), name).st_mode)) {
    errno = EISDIR;
    return std::nullopt;
  }
  return Reader(std::move(fd), name);
}

// False if the file is skipped. BEGINFILE runs even if it cannot be opened, and may skip it.
bool MainInput::BeginFile(const std::string& name) {
  edits_.CommitEditOf(name);
  std::optional<Reader> file = TryOpenOperand(name);
  const int error_number = file ? 0 : errno;
  machine_.global(kFILENAME) = Value::Of(name, Value::kInput);
  machine_.global(kFNR).SetNumber(0);
  if (file && machine_.program.edits_in_place) StartEdit(name);
  if (const auto& actions = machine_.program.begin_file) {
    machine_.SetErrno(error_number);
    if (machine_.Call(*actions, {}).is_number()) {
      edits_.Cancel();
      if (file) RunEndFile();
      return false;
    }
  }
  if (error_number == EISDIR) {
    machine_.diagnostics.Warn({}, Concat(name, " is a directory: skipped"));
    return false;
  }
  if (!file) throw Error::System(Concat("cannot open ", name), Cause(error_number));
  reader_.Open(std::move(*file));
  return true;
}

void MainInput::StartEdit(const std::string& name) {
  if (IsStandardInput(name) || !machine_.converter.IsTrue(machine_.global(kInplaceEnable))) return;
  edits_.Begin(name);
}

void MainInput::EndEdit() {
  if (!edits_.is_editing()) return;
  std::string_view suffix = machine_.converter.String(machine_.global(kInplaceSuffix));
  if (suffix.empty()) suffix = machine_.converter.String(machine_.global(kINPLACE_SUFFIX));
  edits_.End(suffix);
}

}  // namespace pwb::awk
