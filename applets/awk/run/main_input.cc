#include "applets/awk/run/main_input.h"

#include <algorithm>
#include <utility>

#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/scoped_value.h"
#include "core/os/fd.h"
#include "core/os/status.h"

namespace pwb::awk {
namespace {

bool IsStandardInput(std::string_view name) { return name == "-" || name == "/dev/stdin"; }

}  // namespace

bool MainInput::Read(Text& record) { return reader_.Next(record) || ReadFromNextFile(record); }

bool MainInput::ReadFromNextFile(Text& record) {
  if (keeps_to_reader_) return false;
  do {
    EndFile();
    if (!OpenNextFile()) return false;
  } while (!reader_.Next(record));
  if (batches_before_sharing_ == 1) reader_.DropIndex();  // That cuts the batch to this record.
  return true;
}

void MainInput::EndFile() {
  if (!reader_.is_open()) return;
  batches_before_sharing_ = 0;
  reader_.Close();
  RunEndFile();
  EndEdit();
}

void MainInput::RunEndFile() {
  if (const auto& actions = program_.end_file) control_.Call(*actions, {});
}

// A getline in END may go on to more files, but an edit of those would lose what it does not print.
void MainInput::Finish() {
  finished_ = program_.edits_in_place;
  EndEdit();
}

bool MainInput::OpenNextFile() {
  while (!finished_) {
    const std::optional<std::string> operand = NextOperand();
    if (!operand) {
      Finish();
      return !std::exchange(saw_file_, true) && BeginFile("-");
    }
    if (settings_.assigns_operands && globals_.TryAssignment(*operand)) continue;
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
  for (size_t missing = 0; static_cast<double>(operand_index_ + 1) < count;) {
    if (const Value* const argument = arguments.Find(++operand_index_)) {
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

Opened<std::optional<InputFile>> MainInput::TryOpenOperand(const std::string& name) {
  if (IsStandardInput(name)) return {InputFile{Reader(kStandardInput, "standard input")}};
  if (settings_.sandbox && std::ranges::count(allowed_, name) == 0)
    throw Error(Concat("reading '", name, "' is not allowed in sandbox mode"));
  Opened<std::optional<InputFile>> opened = streams_.OpenForReading(name);
  if (opened.handle && S_ISDIR(StatusOf(opened.handle->reader.fd(), name).st_mode))
    return {.failure = Cause::Directory()};
  return opened;
}

// False if the file is skipped. BEGINFILE runs even if it cannot be opened, and may skip it.
bool MainInput::BeginFile(const std::string& name) {
  edits_.CommitEditOf(name);
  auto [file, failure] = TryOpenOperand(name);
  file_name_ = name;
  registers_[kFILENAME] = Value::Of(name, Value::kInput);
  registers_[kFNR].SetNumber(0);
  if (file && program_.edits_in_place && converter_.IsTrue(registers_[kInplaceEnable]))
    StartEdit(name);
  const bool is_open = file.has_value();
  if (is_open) reader_.Open(std::move(*file));
  if (!RunBeginFile(failure)) {
    edits_.Cancel();
    EndFile();
    return false;
  }
  if (failure == Cause::Directory()) {
    diagnostics_.Warn({}, Concat(name, " is a directory: skipped"));
    return false;
  }
  if (!is_open) throw Error::System(Concat("cannot open ", name), failure);
  PassOverHeader();
  if (sharer_ != nullptr && reader_.is_open())
    batches_before_sharing_ = sharer_->BatchesBeforeSharing();
  return true;
}

// False after a nextfile, which a function may hold too.
bool MainInput::RunBeginFile(Cause failure) {
  const auto& actions = program_.begin_file;
  if (!actions) return true;
  process_.SetErrno(failure);
  const ScopedValue beginning(is_in_begin_file_, true);
  const std::optional<Value> skips = control_.CallAbandonable(*actions);
  return skips && !skips->is_number();
}

// The program never sees these lines, so an edit in place keeps them for it.
void MainInput::PassOverHeader() {
  const auto keep = [this](std::string_view text) {
    if (edits_.is_editing()) streams_.plain_output().writer->Write(text);
  };
  if (edits_.is_editing()) keep(reader_.Preamble());
  if (!settings_.header) return;
  Text header;
  if (reader_.Next(header)) {
    keep(header);
    keep(converter_.String(registers_[kORS]));
  }
  columns_.Name(header);
}

void MainInput::StartEdit(const std::string& name, std::string backup_suffix) {
  if (IsStandardInput(name) || edits_.is_editing()) return;
  backup_suffix_ = std::move(backup_suffix);
  edits_.Begin(name);
}

void MainInput::EndEdit() {
  if (!edits_.is_editing()) return;
  std::string_view suffix = backup_suffix_;
  if (suffix.empty()) suffix = converter_.String(registers_[kInplaceSuffix]);
  if (suffix.empty()) suffix = converter_.String(registers_[kINPLACE_SUFFIX]);
  edits_.End(suffix);
}

}  // namespace pwb::awk
