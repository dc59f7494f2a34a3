#include "applets/make/report/spool.h"

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/cursor.h"
#include "core/os/descriptor_state.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::make {
namespace {

std::unique_ptr<TemporaryFile> CreateSpoolFile(const std::string& report_path) {
  try {
    return std::make_unique<TemporaryFile>(JoinPath(CurrentDirectory(), TemporaryRoot()) +
                                           "/make-spool.");
  } catch (const Error&) {
    return std::make_unique<TemporaryFile>(report_path + '.');
  }
}

}  // namespace

Spool::Spool(const std::string& report_path, const std::string& path)
    : owned_(report_path.empty() ? nullptr : CreateSpoolFile(report_path)),
      path_(owned_ != nullptr ? owned_->path() : path),
      file_(TryOpen(path_, O_RDWR | O_APPEND | O_NOFOLLOW)) {}

// A field is its size, a colon and its bytes, and a newline ends the record. A sub-make that has
// outlived the build finds no spool, and has no one to report to.
void Spool::Add(const Record& record) {
  std::string bytes;
  for (const std::string& field : record) Append(bytes, field.size(), ':', field);
  if (file_) WriteAll(file_.get(), bytes + '\n', path_);
}

std::vector<Spool::Record> Spool::ReadRecords() const {
  TrySeekTo(file_.get(), 0);
  const std::string bytes = ReadAll(file_.get(), path_);
  std::vector<Record> records;
  Record record;
  for (Cursor cursor(bytes); !cursor.AtEnd();) {
    if (cursor.Accept('\n')) {
      records.push_back(std::move(record));
      record = {};
      continue;
    }
    const std::optional<uint64_t> size = cursor.TakeNumber(bytes.size());
    if (!size || !cursor.Accept(':') || *size > cursor.rest().size()) break;  // It was cut short.
    record.emplace_back(cursor.Take(*size));
  }
  return records;
}

}  // namespace pwb::make
