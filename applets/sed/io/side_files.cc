#include "applets/sed/io/side_files.h"

#include "core/base/error.h"
#include "core/os/descriptor_state.h"
#include "core/os/fd.h"

namespace pwb::sed {
namespace {

std::optional<Reader> OpenToRead(const std::string& path) {
  if (path == "/dev/stdin") return Reader(kStandardInput, path);
  Fd file = OpenIfInReach(path);
  if (!file) return std::nullopt;
  return Reader(std::move(file), path);
}

}  // namespace

SideFiles::SideFiles(std::span<const ScriptFile> files, Output& standard_output, char line_end)
    : standard_output_(standard_output), line_end_(line_end) {
  for (const auto& [path, is_written] : files) {
    File& file = files_.emplace_back(File{path});
    if (!is_written || path == "/dev/stdout") continue;
    file.writer = path == "/dev/stderr"
                      ? std::make_unique<Writer>(kStandardError, path)
                      : std::make_unique<Writer>(Open(path, O_WRONLY | O_CREAT | O_TRUNC), path);
    file.output.emplace(*file.writer, line_end);
    writers_.push_back(file.writer.get());
  }
}

void SideFiles::WriteLine(size_t number, std::string_view text, bool is_ended) {
  std::optional<Output>& output = files_[number].output;
  (output ? *output : standard_output_).WriteLine(text, is_ended);
}

// What the script has written so far may be what it now reads.
void SideFiles::CopyTo(Output& out, size_t number) {
  Flush();
  out.Write("");
  std::optional<Reader> reader = OpenToRead(files_[number].path);
  for (; reader && reader->Fill(); reader->Consume(reader->buffered().size()))
    out.Write(reader->buffered());
}

std::optional<std::string_view> SideFiles::ReadLine(size_t number) {
  std::optional<Reader>& reader = files_[number].reader;
  if (!reader) reader = OpenToRead(files_[number].path);
  if (!reader) return std::nullopt;
  if (reader->buffered().empty()) Flush();
  return reader->ReadLine(line_end_);
}

// A pipe cannot go back, and standard input is not ours to move.
void SideFiles::Rewind() {
  for (File& file : files_) {
    const bool is_own = file.reader && file.reader->fd() != kStandardInput;
    if (is_own && TrySeekTo(file.reader->fd(), 0))
      file.reader->Consume(file.reader->buffered().size());
  }
}

void SideFiles::Flush() {
  for (Writer* const writer : writers_) writer->Flush();
}

void SideFiles::Close() {
  for (Writer* const writer : writers_) writer->Close();
}

}  // namespace pwb::sed
