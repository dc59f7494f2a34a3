// The format is System V's. After a magic line, each member has a header of 60 characters and its
// bytes, padded to an even size. The first member, named "/", is the index: the number of symbols,
// the offset of the member that defines each, and their names. Its numbers have four bytes, highest
// first, on every processor. No time or owner is recorded, so equal objects give equal archives.
#include "multicall/archive.h"

#include <cstdint>
#include <vector>

#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb {
namespace {

// Reads an object for any processor, since $CC may be a cross compiler.
class ElfObject {
 public:
  explicit ElfObject(const ArchiveMember& object) : name_(object.name), bytes_(object.bytes) {}

  bool is_elf() const { return bytes_.size() > kByteOrderAt && bytes_.starts_with("\177ELF"); }

  // Those that other objects may use.
  std::vector<std::string_view> DefinedSymbols() const {
    const uint64_t table = FindSymbolTable();
    const uint64_t names = Read(Section(Read(table, kSectionLink)), kSectionOffset);
    const uint64_t start = Read(table, kSectionOffset);
    const uint64_t size = Read(table, kSectionSize);
    std::vector<std::string_view> symbols;
    for (uint64_t at = start; at - start < size; at += is_wide() ? 24 : 16) {
      const bool is_local = Read(at, kSymbolInfo) >> 4 == 0;
      if (is_local || Read(at, kSymbolSection) == kUndefined) continue;
      const std::string_view rest = From(names + Read(at, kSymbolName), 1);
      symbols.push_back(rest.substr(0, rest.find('\0')));
    }
    return symbols;
  }

 private:
  struct Place {
    uint8_t offset;
    uint8_t size;
  };
  // Where a field lies within its header, in objects of 32 and of 64 bits.
  struct Field {
    Place narrow;
    Place wide;
  };

  static constexpr size_t kClassAt = 4;
  static constexpr size_t kByteOrderAt = 5;
  static constexpr Field kFirstSection = {{32, 4}, {40, 8}};
  static constexpr Field kSectionStep = {{46, 2}, {58, 2}};
  static constexpr Field kSectionCount = {{48, 2}, {60, 2}};
  static constexpr Field kSectionType = {{4, 4}, {4, 4}};
  static constexpr Field kSectionOffset = {{16, 4}, {24, 8}};
  static constexpr Field kSectionSize = {{20, 4}, {32, 8}};
  static constexpr Field kSectionLink = {{24, 4}, {40, 4}};
  static constexpr Field kSymbolName = {{0, 4}, {0, 4}};
  static constexpr Field kSymbolInfo = {{12, 1}, {4, 1}};
  static constexpr Field kSymbolSection = {{14, 2}, {6, 2}};
  static constexpr uint64_t kSymbolTable = 2;  // A section's type.
  static constexpr uint64_t kUndefined = 0;    // A symbol's section.

  bool is_wide() const { return bytes_[kClassAt] == 2; }
  bool is_big_endian() const { return bytes_[kByteOrderAt] == 2; }

  Error Damaged() const {
    return {ErrorKind::kCorrupt, Concat(name_, ": the compiler wrote a damaged object")};
  }

  std::string_view From(uint64_t offset, size_t least) const {
    if (offset > bytes_.size() || bytes_.size() - offset < least) throw Damaged();
    return bytes_.substr(static_cast<size_t>(offset));
  }

  uint64_t Read(uint64_t header, Field field) const {
    const Place place = is_wide() ? field.wide : field.narrow;
    const std::string_view digits = From(header + place.offset, place.size);
    uint64_t value = 0;
    for (size_t i = 0; i < place.size; ++i)
      value = value << 8 | static_cast<uint8_t>(digits[is_big_endian() ? i : place.size - 1 - i]);
    return value;
  }

  uint64_t Section(uint64_t index) const {
    return Read(0, kFirstSection) + index * Read(0, kSectionStep);
  }

  uint64_t FindSymbolTable() const {
    for (uint64_t index = 0; index < Read(0, kSectionCount); ++index) {
      if (Read(Section(index), kSectionType) == kSymbolTable) return Section(index);
    }
    throw Damaged();
  }

  std::string_view name_;
  std::string_view bytes_;
};

void AppendPadded(std::string& out, std::string text, size_t width) {
  text.resize(width, ' ');
  out += text;
}

// Linkers find a member by its offset, so a long name can be cut short.
void AppendMember(std::string& out, std::string_view name, std::string_view bytes) {
  AppendPadded(out, Concat(name.substr(0, 15), '/'), 16);
  out += "0           0     0     644     ";  // Time, owner, group and mode.
  AppendPadded(out, Concat(bytes.size()), 10);
  Append(out, "`\n", bytes, bytes.size() % 2 == 0 ? "" : "\n");
}

void AppendIndexNumber(std::string& out, size_t number) {
  for (int shift = 24; shift >= 0; shift -= 8) out += static_cast<char>(number >> shift);
}

// `homes` has, for each of the `names`, where its member starts among those that follow the index.
std::string FormatHead(const std::vector<size_t>& homes, std::string names) {
  constexpr size_t kHeaderSize = 60;
  std::string head = "!<arch>\n";
  if (names.size() % 2 != 0) names += '\0';
  const size_t head_size = head.size() + kHeaderSize + 4 * (1 + homes.size()) + names.size();
  std::string index;
  AppendIndexNumber(index, homes.size());
  for (const size_t home : homes) AppendIndexNumber(index, head_size + home);
  AppendMember(head, "", index + names);
  return head;
}

}  // namespace

std::optional<std::string> FormatArchive(std::span<const ArchiveMember> objects) {
  std::vector<size_t> homes;
  std::string names;
  std::string members;
  for (const ArchiveMember& object : objects) {
    const ElfObject elf(object);
    if (!elf.is_elf()) return std::nullopt;
    for (const std::string_view symbol : elf.DefinedSymbols()) {
      if (symbol == "__gnu_lto_slim") return std::nullopt;
      homes.push_back(members.size());
      Append(names, symbol, '\0');
    }
    AppendMember(members, object.name, object.bytes);
  }
  return FormatHead(homes, std::move(names)) + members;
}

}  // namespace pwb
