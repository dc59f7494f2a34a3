// The table of contents of an `ar` archive, in the System V, GNU (thin too) and BSD formats.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/hash_map.h"

namespace pwb::make {

// `archive(member)`, or `archive((symbol))` for the member that defines the symbol.
struct MemberName {
  std::string_view archive;
  std::string_view member;  // A symbol keeps its inner parentheses.

  static std::optional<MemberName> Parse(std::string_view name);
};

class Archive {
 public:
  struct Member {
    std::string name;
    int64_t seconds;  // 0 in an archive made to be reproducible.
    uint64_t header_offset;
  };
  // Returns the bytes at an offset; fewer at the end of the file.
  using ReadAt = std::function<std::string(uint64_t offset, uint64_t size)>;

  static constexpr size_t kDateOffset = 16;  // Within a member's header.
  static constexpr size_t kDateSize = 12;

  // What is no archive has no members, and a damaged one has those before the damage.
  explicit Archive(const ReadAt& read);

  const std::vector<Member>& members() const { return members_; }
  const Member* Find(std::string_view member) const;

 private:
  const Member* FindSymbol(std::string_view symbol) const;
  void AddMember(std::string_view name, std::string_view header, uint64_t offset);

  std::vector<Member> members_;  // By rising offset.
  StringMap<size_t> index_;
  std::string symbol_table_;
  size_t symbol_word_size_ = 4;
};

}  // namespace pwb::make
