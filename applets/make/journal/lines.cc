#include "applets/make/journal/lines.h"

#include <algorithm>
#include <array>

#include "applets/make/base/words.h"
#include "applets/make/journal/xxh64.h"

namespace pwb::make {
namespace {

using LineCheck = std::array<char, 8>;

// After a backslash, each of the second stands for the byte at the same place in the first.
constexpr std::string_view kEscapedBytes = "\\\t\n\r";
constexpr std::string_view kEscapeLetters = "\\tnr";

// The low 32 bits of the hash, in hexadecimal.
LineCheck CheckOf(std::string_view fields) {
  uint64_t hash = Xxh64(fields);
  LineCheck digits;
  for (size_t left = digits.size(); left > 0; --left, hash /= 16)
    digits[left - 1] = "0123456789abcdef"[hash % 16];
  return digits;
}

void AppendEscaped(std::string& out, std::string_view field) {
  for (const char c : field) {
    const size_t index = c > '\r' && c != '\\' ? kNowhere : kEscapedBytes.find(c);
    if (index != kNowhere) out += '\\';
    out += index != kNowhere ? kEscapeLetters[index] : c;
  }
}

}  // namespace

std::string SpellLine(std::initializer_list<Piece> fields) {
  std::string line(sizeof(LineCheck), ' ');
  for (const Piece& field : fields) {
    line += '\t';
    AppendEscaped(line, field.text());
  }
  std::ranges::copy(CheckOf(std::string_view(line).substr(sizeof(LineCheck) + 1)), line.begin());
  return line += '\n';
}

std::optional<std::string_view> CheckedFields(std::string_view line) {
  if (line.ends_with('\r')) line.remove_suffix(1);  // A checkout may have put it there.
  if (line.size() <= sizeof(LineCheck) || line[sizeof(LineCheck)] != '\t') return std::nullopt;
  const std::string_view fields = line.substr(sizeof(LineCheck) + 1);
  const LineCheck check = CheckOf(fields);
  if (!line.starts_with(std::string_view(check.data(), check.size()))) return std::nullopt;
  return fields;
}

std::string_view TakeField(std::string_view& fields, char separator) {
  const std::string_view field = fields.substr(0, fields.find(separator));
  fields.remove_prefix(std::min(field.size() + 1, fields.size()));
  return field;
}

std::string Unescape(std::string_view field) {
  std::string text;
  for (;;) {
    text += TakeField(field, '\\');
    if (field.empty()) return text;
    const size_t index = kEscapeLetters.find(field[0]);
    text += index != kNowhere ? kEscapedBytes[index] : field[0];
    field.remove_prefix(1);
  }
}

}  // namespace pwb::make
