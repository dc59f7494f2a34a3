// Cuts a grammar into tokens, one ahead of its reader. Old spellings come out as today's.
#pragma once

#include <optional>
#include <string_view>

#include "applets/yacc/grammar/grammar.h"
#include "core/lang/source.h"

namespace pwb::yacc {

enum class TokenKind {
  kEnd,
  kMark,       // %%
  kDirective,  // The text is without its `%`.
  kName,
  kRuleName,     // A name that a colon follows.
  kCharacter,    // 'c'
  kString,       // "text", or _("text"); the text is without its quotes.
  kLongLiteral,  // 'text', likewise.
  kNumber,
  kTag,       // <text>, likewise.
  kLabel,     // [text], likewise.
  kBraces,    // { code }, with them; or the statement of an old `= statement;`.
  kPrologue,  // %{ text %}
  kColon,
  kBar,
  kSemicolon,
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  size_t offset = 0;
  std::string_view text{};
  int value = 0;  // Of a number or a character.
  bool is_translatable = false;
  bool is_old_form = false;
};

class Scanner {
 public:
  // With `traditional`, double quotes mean what single ones do.
  Scanner(const Source& source, bool traditional);

  const Token& Peek() const { return next_; }
  bool At(TokenKind kind) const { return next_.kind == kind; }
  bool AtSymbol() const;
  Token Take();
  std::optional<Token> TakeIf(TokenKind kind);
  Token Expect(TokenKind kind, std::string_view what);
  Error Unexpected(std::string_view expected) const;

  Code CodeOf(std::string_view text) const;
  // All that follows the next token, which is the second mark.
  Code Epilogue() const { return CodeOf(text_.substr(at_)); }

 private:
  Token Scan();
  size_t SkipBlanks(size_t at) const;
  size_t NameEnd(size_t at) const;
  // Makes a token of what lies before `end`, less `margin` bytes on each side.
  Token Cut(TokenKind kind, size_t end, size_t margin = 0);
  Token ScanName();
  Token ScanNumber();
  Token ScanLiteral();
  Token ScanTranslatable();
  Token ScanTag();
  Token ScanLabel();
  Token ScanDirective();
  Token ScanPrologue();
  Token ScanAfterEquals();

  const Source& source_;
  std::string_view text_;
  bool traditional_;
  size_t at_ = 0;
  Token next_;
};

// The bytes that the text of a literal stands for; none if it has an invalid escape.
std::optional<std::string> DecodeLiteral(std::string_view text);

}  // namespace pwb::yacc
