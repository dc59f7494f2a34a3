// Cuts a grammar into tokens, one ahead of its reader. Old spellings come out as today's.
#pragma once

#include <optional>
#include <string_view>

#include "applets/yacc/syntax/grammar.h"
#include "core/lang/cursor.h"
#include "core/lang/location.h"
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
  kTag,        // <text>, likewise.
  kLabel,      // [text], likewise.
  kBraces,     // { code }, with them; or the statement of an old `= statement;`.
  kPrologue,   // %{ text %}
  kPredicate,  // %?{ text }
  kColon,
  kBar,
  kSemicolon,
};

struct Token {
  TokenKind kind = TokenKind::kEnd;
  SourceLocation location{};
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
  Code Epilogue() const { return CodeOf(cursor_.rest()); }

 private:
  Token Scan();
  SourceLocation Here() const { return {&source_, cursor_.offset()}; }
  void SkipBlanks(Cursor& cursor) const;
  bool ColonFollows() const;
  // Makes a token of what has been passed since `start`, less `margin` bytes on each side.
  Token Cut(TokenKind kind, SourceLocation start, size_t margin = 0) const;
  Token ScanFixed(TokenKind kind, size_t size);
  Token ScanBraces();
  Token ScanName();
  Token ScanNumber();
  Token ScanLiteral();
  Token ScanTranslatable();
  Token ScanTag();
  Token ScanLabel();
  Token ScanDirective();
  Token ScanPrologue();
  Token ScanPredicate();
  Token ScanAfterEquals();

  const Source& source_;
  Cursor cursor_;  // Just after `next_`.
  bool traditional_;
  Token next_;
};

// At a `<`: moves past the `>` that closes it. Tags nest, and `->` closes none. False if the end or
// one of `stops` comes first.
bool SkipTag(Cursor& cursor, std::string_view stops = "");

// The bytes that the text of a literal stands for; none if it has an invalid escape.
std::optional<std::string> DecodeLiteral(std::string_view text);

}  // namespace pwb::yacc
