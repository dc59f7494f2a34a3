#include "core/lang/cursor.h"

#include <string>

#include "core/lang/location.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

TEST_CASE("a cursor moves only over what it takes") {
  Cursor cursor("name = 12;\nrest");
  CHECK(cursor.TakeWhile(IsLower) == "name");
  CHECK_FALSE(cursor.Accept('='));
  cursor.SkipAnyOf(" =");
  CHECK(cursor.Since(4) == " = ");
  CHECK(cursor.TakeNumber(100) == 12U);
  CHECK(cursor.TakeNumber(100) == std::nullopt);
  CHECK(cursor.TakeLine() == ";");
  CHECK(cursor.rest() == "rest");
  cursor.MoveTo(1);
  CHECK(cursor.Peek(1) == 'm');
}

TEST_CASE("a cursor stops at the end") {
  Cursor cursor("ab");
  CHECK(cursor.TakeUntil('z') == "ab");
  cursor.Skip(5);
  CHECK(cursor.offset() == 2);
  CHECK(cursor.Peek() == '\0');
  CHECK_FALSE(cursor.At('\0'));
  CHECK_FALSE(cursor.AtAnyOf({"\0", 1}));
}

TEST_CASE("a number of any length stops at its cap") {
  const std::string text = std::string(50, '9') + 'x';
  Cursor cursor(text);
  CHECK(cursor.TakeNumber(1000) == 1000U);
  CHECK(cursor.rest() == "x");
}

TEST_CASE("a cursor goes on in a text that has grown") {
  std::string text = "one";
  Cursor cursor(text);
  cursor.Skip(3);
  text += std::string(100, 'x');
  cursor.Resume(text);
  CHECK(cursor.Since(0) == "one");
  CHECK(cursor.rest().size() == 100);
}

TEST_CASE("locations become positions") {
  const Source source("p", "one\ntwo\n");
  const Error error = SourceLocation{&source, 5}.SyntaxError("bad");
  CHECK(error.kind() == ErrorKind::kSyntax);
  CHECK(error.position().line == 2);
  CHECK(error.position().column == 2);
  CHECK(LineLocation{"m", 4}.position().file == "m");
  CHECK(LineLocation{nullptr, 4}.position().line == 0);
}

}  // namespace
}  // namespace pwb
