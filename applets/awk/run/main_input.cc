#include "applets/awk/run/main_input.h"

#include <algorithm>

#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::awk {
namespace {

bool IsStandardInput(std::string_view name) { return name == "-" || name == "/dev/stdin"; }

}  // namespace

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
  if (const auto& actions = program_.end_file) control_.Call(*actions, {});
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
      return !saw_file_ && BeginFile("-");
    }
    if (settings_.assigns_operands && specials_.TryAssignment(*operand)) continue;
    saw_file_ = true;
    registers_[kARGIND].SetNumber(static_cast<double>(operand_index_));
    if (BeginFile(*operand)) return true;
  }
  return false;
}

// Passes over empty and missing elements, however large ARGC is.
std::optional<std::string> MainInput::NextOperand() {
  const Array& arguments = registers_.ArrayIn(registers_[kARGV]);
  const double count = converter_.Number(registers_[kARGC]);
  for (size_t missing = 0; static_cast<double>(++operand_index_) < count;) {
    if (const Value* const argument = arguments.Find(operand_index_)) {
      const Text text = converter_.String(*argument);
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

Opened<std::optional<Reader>> MainInput::TryOpenOperand(const std::string& name) {
  if (IsStandardInput(name)) return {Reader(kStandardInput, "standard input")};
  if (settings_.sandbox && std::ranges::count(allowed_, name) == 0)
    throw Error(Concat("reading '", name, "' is not allowed in sandbox mode"));
  auto [fd, failure] = streams_.OpenFile(name, O_RDONLY);
  if (!fd) return {.failure = failure};
  if (S_ISDIR(StatusOf(fd.get(), name).st_mode)) return {.failure = Cause::Directory()};
  return {Reader(std::move(fd), name)};
}

// False if the file is skipped. BEGINFILE runs even if it cannot be opened, and may skip it.
bool MainInput::BeginFile(const std::string& name) {
  edits_.CommitEditOf(name);
  auto [file, failure] = TryOpenOperand(name);
  registers_[kFILENAME] = Value::Of(name, Value::kInput);
  registers_[kFNR].SetNumber(0);
  if (file && program_.edits_in_place) StartEdit(name);
  if (const auto& actions = program_.begin_file) {
    specials_.SetErrno(failure);
    if (control_.Call(*actions, {}).is_number()) {
      edits_.Cancel();
      if (file) RunEndFile();
      return false;
    }
  }
  if (failure == Cause::Directory()) {
    diagnostics_.Warn({}, Concat(name, " is a directory: skipped"));
    return false;
  }
  if (!file) throw Error::System(Concat("cannot open ", name), failure);
  reader_.Open(std::move(*file));
  return true;
}

void MainInput::StartEdit(const std::string& name) {
  if (IsStandardInput(name) || !converter_.IsTrue(registers_[kInplaceEnable])) return;
  edits_.Begin(name);
}

void MainInput::EndEdit() {
  if (!edits_.is_editing()) return;
  std::string_view suffix = converter_.String(registers_[kInplaceSuffix]);
  if (suffix.empty()) suffix = converter_.String(registers_[kINPLACE_SUFFIX]);
  edits_.End(suffix);
}

}  // namespace pwb::awk
