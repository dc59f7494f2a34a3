#include "core/codegen/embedded_file.h"

#include "core/codegen/inflate.h"

namespace pwb {
namespace {

size_t TotalSize(std::span<const UnpackedFiles::Entry> entries) {
  size_t size = 0;
  for (const UnpackedFiles::Entry& entry : entries) size += entry.size;
  return size;
}

}  // namespace

std::string_view EmbeddedText(EmbeddedFiles files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.text;
  }
  throw Error(Concat("no built-in file ", name));
}

UnpackedFiles::UnpackedFiles(std::span<const Entry> entries, std::span<const uint8_t> packed)
    : text_(Inflate(packed, TotalSize(entries))) {
  std::string_view rest = text_;
  for (const Entry& entry : entries) {
    files_.push_back({entry.name, rest.substr(0, entry.size)});
    rest.remove_prefix(entry.size);
  }
}

}  // namespace pwb
