// Joins strings, characters and integers. absl::StrCat would link iostreams and locales.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace pwb {

// One argument of Concat, as text. It lives only as long as the call.
class Piece {
 public:
  Piece(std::string_view text) : text_(text) {}
  Piece(const std::string& text) : text_(text) {}
  Piece(const char* text) : text_(text) {}
  Piece(char c) : text_(storage_.data(), 1) { storage_[0] = c; }
  Piece(std::signed_integral auto number) { Format(static_cast<int64_t>(number)); }
  Piece(std::unsigned_integral auto number) { Format(static_cast<uint64_t>(number)); }
  Piece(const Piece&) = delete;
  Piece& operator=(const Piece&) = delete;

  std::string_view text() const { return text_; }

 private:
  void Format(int64_t number);
  void Format(uint64_t number);

  std::array<char, 20> storage_;
  std::string_view text_;
};

void AppendPieces(std::string& out, std::initializer_list<Piece> pieces);

// No part may be a view of `out`.
template <typename... Parts>
void Append(std::string& out, const Parts&... parts) {
  AppendPieces(out, {parts...});
}

template <typename... Parts>
std::string Concat(const Parts&... parts) {
  std::string out;
  AppendPieces(out, {parts...});
  return out;
}

template <typename Range>
std::string Join(const Range& parts, std::string_view separator) {
  std::string out;
  std::string_view before;
  for (const auto& part : parts) {
    Append(out, before, part);
    before = separator;
  }
  return out;
}

}  // namespace pwb
