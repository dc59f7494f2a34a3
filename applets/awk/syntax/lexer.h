// Program text to tokens, on demand: only the parser knows whether a slash starts a regex.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "applets/awk/base/settings.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"

namespace pwb::awk {

enum class TokenKind : uint8_t {
  kEnd,
  kNewline,
  kNumber,
  kString,
  kName,
  kKeyword,
  kSymbol,  // An operator or punctuation.
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  std::string_view spelling;  // `**` is spelled `^`.
  size_t offset = 0;

  // Whether it is this keyword or symbol.
  bool Is(std::string_view wanted) const {
    return kind >= TokenKind::kKeyword && spelling == wanted;
  }
  // For the words that are special only in some places.
  bool IsName(std::string_view wanted) const {
    return kind == TokenKind::kName && spelling == wanted;
  }
};

// Holds the current token. A copy is a bookmark.
class Lexer {
 public:
  // Reads `sources` as one text.
  Lexer(std::span<const Source* const> sources, const Settings& settings);

  const Settings& settings() const { return *settings_; }
  const Source& source() const { return *source_; }
  const Token& token() const { return token_; }
  void Advance();
  Token Peek() const;
  // Whether `c` follows the token with no blank between.
  bool Touches(char c) const { return cursor_.At(c); }
  // Reads a regex from the current token, which starts with its slash, and moves past it.
  std::string TakeRegex();

 private:
  void StartNextSource();
  void SkipBlanksAndComment();
  Token Cut(TokenKind kind, size_t size);
  Token ScanWord();
  Token ScanString();
  Token ScanSymbol();

  const Source* source_ = nullptr;
  std::span<const Source* const> later_sources_;
  const Settings* settings_;
  Cursor cursor_;
  Token token_;
};

// The QuoteTest of awk, for which a regex is a quotation too.
bool StopsInsideLiteral(std::string_view line);

// Replaces the escapes of a string constant or of a value on the command line.
std::string Unescape(std::string_view text);

bool IsVariableName(std::string_view text);

inline constexpr std::string_view kDefaultNamespace = "awk";
// The full name for one written in a namespace. Those of the default one have no prefix, and a
// name of capitals alone is always among them.
std::string QualifyName(std::string_view name, std::string_view space);

}  // namespace pwb::awk
