#include "applets/make/disk/archive.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

constexpr size_t kMagicSize = 8;
constexpr size_t kHeaderSize = 60;
constexpr size_t kNameSize = 16;
constexpr size_t kSizeOffset = 48;
constexpr size_t kSizeSize = 10;
constexpr uint64_t kLongestName =
    4096;  // No path is longer, and a damaged header may claim any size.

std::optional<uint64_t> ParseField(std::string_view field) {
  const std::optional<int64_t> number = ParseInteger(Trim(field));
  if (!number || *number < 0) return std::nullopt;
  return *number;
}

uint64_t BigEndian(std::string_view bytes) {
  uint64_t number = 0;
  for (const char byte : bytes) number = number << 8 | static_cast<uint8_t>(byte);
  return number;
}

// `/N` is an offset in the table of long names, and `#1/N` says that N bytes of name follow.
std::string FullName(std::string_view name, std::string_view long_names, uint64_t data_offset,
                     const Archive::ReadAt& read) {
  if (ConsumePrefix(name, "#1/")) {
    const std::string padded =
        read(data_offset, std::min<uint64_t>(ParseField(name).value_or(0), kLongestName));
    return padded.substr(0, padded.find('\0'));
  }
  if (ConsumePrefix(name, "/")) {
    name = long_names.substr(std::min<uint64_t>(ParseField(name).value_or(0), long_names.size()));
    name = name.substr(0, name.find('\n'));
  }
  if (name.ends_with('/')) name.remove_suffix(1);
  return std::string(name);
}

}  // namespace

std::optional<MemberName> MemberName::Parse(std::string_view name) {
  if (!name.ends_with(')')) return std::nullopt;
  const size_t open = name.find('(');
  if (open == kNowhere || open == 0 || open + 2 == name.size()) return std::nullopt;
  return MemberName{name.substr(0, open), name.substr(open + 1, name.size() - open - 2)};
}

Archive::Archive(const ReadAt& read) {
  const std::string magic = read(0, kMagicSize);
  const bool thin = magic == "!<thin>\n";
  if (!thin && magic != "!<arch>\n") return;
  std::string long_names;
  for (uint64_t offset = kMagicSize;;) {
    const std::string header = read(offset, kHeaderSize);
    if (header.size() < kHeaderSize || !header.ends_with("`\n")) return;
    std::optional<uint64_t> size = ParseField(header.substr(kSizeOffset, kSizeSize));
    if (!size) return;
    const uint64_t data = offset + kHeaderSize;
    const std::string_view name = TrimRight(std::string_view(header).substr(0, kNameSize));
    if (name == "/" || name == "/SYM64/") {
      symbol_table_ = read(data, *size);
      symbol_word_size_ = name == "/" ? 4 : 8;
    } else if (name == "//") {
      long_names = read(data, *size);
    } else {
      AddMember(FullName(name, long_names, data, read), header, offset);
      if (thin) size = 0;
    }
    offset = data + *size + *size % 2;
  }
}

void Archive::AddMember(std::string_view name, std::string_view header, uint64_t offset) {
  const uint64_t seconds = ParseField(header.substr(kDateOffset, kDateSize)).value_or(0);
  index_.try_emplace(std::string(LeafOf(name)), members_.size());
  members_.push_back({std::string(name), static_cast<int64_t>(seconds), offset});
}

const Archive::Member* Archive::Find(std::string_view member) const {
  if (member.starts_with('(') && member.ends_with(')')) {
    std::string_view symbol = member.substr(1, member.size() - 2);
    const Member* const found = FindSymbol(symbol);
    return found == nullptr && ConsumePrefix(symbol, "_") ? FindSymbol(symbol) : found;
  }
  const auto found = index_.find(LeafOf(member));
  return found != index_.end() ? &members_[found->second] : nullptr;
}

// The table is a count, that many offsets of headers, and as many names that end in NUL.
const Archive::Member* Archive::FindSymbol(std::string_view symbol) const {
  const std::string_view table = symbol_table_;
  const size_t word = symbol_word_size_;
  const uint64_t count = BigEndian(table.substr(0, word));
  if (count >= table.size() / word) return nullptr;
  const std::vector<std::string_view> names = Split(table.substr((count + 1) * word), '\0');
  const auto index = static_cast<size_t>(std::ranges::find(names, symbol) - names.begin());
  if (index >= std::min<uint64_t>(count, names.size())) return nullptr;
  const uint64_t offset = BigEndian(table.substr((index + 1) * word, word));
  const auto member = std::ranges::find(members_, offset, &Member::header_offset);
  return member != members_.end() ? &*member : nullptr;
}

}  // namespace pwb::make
