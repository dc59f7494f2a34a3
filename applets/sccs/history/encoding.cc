// An encoded line is a character for the number of bytes, and then four characters for each three
// bytes. A character is a blank plus six bits. A line of no bytes ends the text.
#include "applets/sccs/history/encoding.h"

#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"
#include "core/bytes/scan.h"

namespace pwb::sccs {
namespace {

constexpr size_t kBytesPerLine = 45;
constexpr size_t kFullLineSize = 62;

char EncodeSixBits(size_t bits) { return static_cast<char>(' ' + (bits & 63)); }

void AppendEncodedLine(std::string& out, std::string_view bytes) {
  const auto byte = [bytes](size_t at) -> uint32_t {
    return at < bytes.size() ? static_cast<uint8_t>(bytes[at]) : 0;
  };
  out += EncodeSixBits(bytes.size());
  for (size_t at = 0; at < bytes.size(); at += 3) {
    const uint32_t group = byte(at) << 16 | byte(at + 1) << 8 | byte(at + 2);
    for (const int shift : {18, 12, 6, 0}) out += EncodeSixBits(group >> shift);
  }
  out += '\n';
}

void AppendDecodedLine(std::string& out, std::string_view line) {
  // The mask also makes a backquote zero.
  const auto bits = [line](size_t at) -> uint32_t {
    return at < line.size() ? static_cast<uint8_t>(line[at] - ' ') & 63U : 0;
  };
  const size_t end = out.size() + bits(0);
  for (size_t at = 1; out.size() < end; at += 4) {
    const uint32_t group = bits(at) << 18 | bits(at + 1) << 12 | bits(at + 2) << 6 | bits(at + 3);
    for (const int shift : {16, 8, 0}) out += static_cast<char>(group >> shift);
  }
  out.resize(end);
}

}  // namespace

std::optional<std::string> FindUnstorable(std::string_view text) {
  const size_t at = std::min(text.find('\0'), FindControlLine(text));
  if (at == text.size()) return std::nullopt;
  return Concat("line ", 1 + CountByte(text.substr(0, at), '\n'),
                text[at] == '\0' ? " has a NUL byte" : " starts with ^A");
}

std::string Encode(std::string_view bytes) {
  std::string lines;
  lines.reserve((bytes.size() / kBytesPerLine + 2) * kFullLineSize);
  for (size_t at = 0; at < bytes.size(); at += kBytesPerLine)
    AppendEncodedLine(lines, bytes.substr(at, kBytesPerLine));
  AppendEncodedLine(lines, "");
  return lines;
}

void AppendDecoded(std::string& out, std::string_view lines) {
  while (!lines.empty()) AppendDecodedLine(out, TakeThrough(lines, '\n'));
}

}  // namespace pwb::sccs
