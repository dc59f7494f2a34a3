#include "core/codegen/embedded_file.h"

namespace pwb {
namespace {

size_t TakeCount(const uint8_t*& at) {
  size_t count = 0;
  for (int shift = 0;; shift += 7) {
    const uint8_t byte = *at++;
    count |= size_t{byte & 0x7FU} << shift;
    if (byte < 0x80) return count;
  }
}

std::string Unpack(std::span<const uint8_t> packed) {
  std::string text;
  for (const uint8_t* at = packed.data(); at != packed.data() + packed.size();) {
    const size_t head = TakeCount(at);
    const size_t size = head / 2;
    if (head % 2 == 1) {
      text.append(text, text.size() - TakeCount(at), size);
    } else {
      text.append(reinterpret_cast<const char*>(at), size);
      at += size;
    }
  }
  return text;
}

}  // namespace

std::string_view EmbeddedText(EmbeddedFiles files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.text;
  }
  throw Error(Concat("no built-in file ", name));
}

UnpackedFiles::UnpackedFiles(std::span<const Entry> entries, std::span<const uint8_t> packed)
    : text_(Unpack(packed)) {
  std::string_view rest = text_;
  for (const Entry& entry : entries) {
    files_.push_back({entry.name, rest.substr(0, entry.size)});
    rest.remove_prefix(entry.size);
  }
}

}  // namespace pwb
