#include <random>

#include "core/codegen/c_scanner.h"
#include "core/codegen/code_writer.h"
#include "core/codegen/inflate.h"
#include "core/codegen/row_packing.h"
#include "core/codegen/template.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

std::string ExpandTemplate(std::string_view text) {
  const EmbeddedFile files[] = {{"main", text}, {"part", "part of @name@\n"}};
  TemplateExpander expander(files);
  expander.SetFlag("yes", true);
  expander.SetFlag("no", false);
  expander.SetValue("name", "it");
  expander.SetInsertion("answer", [](CodeWriter& out) { out.Print(42, '\n'); });
  CodeWriter out("out.c", true);
  expander.Expand("main", out);
  return out.text();
}

TEST_CASE("templates substitute, include and insert") {
  CHECK(ExpandTemplate("a @name@ @@\n@note gone\n@include part\n@insert answer\n") ==
        "a it @\npart of it\n42\n");
}

TEST_CASE("templates choose one branch") {
  CHECK(ExpandTemplate("@if no\n1\n@elif yes && !no\n2\n@elif yes\n3\n@else\n4\n@endif\n") ==
        "2\n");
  CHECK(ExpandTemplate("@if no\n@if yes\n1\n@else\n2\n@endif\n@else\n3\n@endif\n") == "3\n");
  CHECK(ExpandTemplate("@if yes || no && no\n1\n@endif\n") == "1\n");
}

TEST_CASE("a faulty template is an error") {
  for (const char* text : {"@typo@\n", "@if typo\n@endif\n", "@if yes\n", "@endif\n", "a @ b\n"}) {
    CHECK_THROWS_AS(ExpandTemplate(text), Error);
  }
}

TEST_CASE("line directives name the user's line, and then the next one of the output") {
  const Source source("a \"b\".y", "one\ntwo\n");
  CodeWriter out("out.c", true);
  out.Print("first");
  out.BeginUserCode(source, 4);
  out.Print("two");
  out.EndUserCode();
  CHECK(out.text() == "first\n#line 2 \"a \\\"b\\\".y\"\ntwo\n#line 5 \"out.c\"\n");
}

TEST_CASE("arrays get the narrowest type") {
  CodeWriter out("out.c", false);
  out.PrintArray("a", std::vector{1, -200});
  CHECK(out.text() == "static const short a[] = {\n  1, -200,\n};\n");
  CHECK(SmallestCType(std::vector{255}) == "unsigned char");
  CHECK(SmallestCType(std::vector{-1, 40000}) == "int");
}

TEST_CASE("braces in quotes and comments do not count") {
  const std::string block = "{ \"}\\\"\" '}' /* } */ // }\n { 1'000 } u8'}' don't\n}";
  CHECK(SkipCBlock(Source("f", block + " }"), 0) == block.size());
  CHECK(FindInCCode(Source("f", "\"%}\" %}"), 0, "%}") == 5);
  CHECK_THROWS_AS(SkipCBlock(Source("f", "{ { }"), 0), Error);
  CHECK_THROWS_AS(SkipCBlock(Source("f", "{ /* }"), 0), Error);
}

// zlib packed these.
TEST_CASE("each kind of block is inflated") {
  constexpr uint8_t kStored[] = {1, 5, 0, 250, 255, 112, 108, 97, 105, 110};
  constexpr uint8_t kFixed[] = {75, 76, 74, 28, 133, 131, 8, 2, 0};
  constexpr uint8_t kOwnCode[] = {
      181, 143, 193, 21,  68,  33,  8,   3,   27,  154, 131, 32,  42,  246, 223, 216, 206,
      183, 135, 125, 207, 139, 16,  146, 204, 32,  40,  46,  177, 201, 197, 220, 212, 101,
      23,  29,  68,  48,  147, 181, 232, 65,  52,  117, 56,  77,  58,  57,  44,  74,  137,
      242, 75,  23,  149, 56,  157, 132, 138, 164, 84,  15,  142, 174, 139, 12,  186, 217,
      205, 26,  204, 34,  7,   77,  171, 186, 156, 201, 54,  232, 188, 247, 190, 14,  93,
      245, 39,  82,  234, 129, 103, 30,  231, 51,  210, 78,  83,  173, 13,  48,  198, 176,
      252, 98,  13,  255, 42,  188, 58,  235, 43,  102, 189, 243, 170, 90,  216, 218, 150,
      23,  65,  16,  113, 132, 18,  109, 62,  76,  97,  175, 212, 193, 248, 15,  253, 15};
  std::string pairs;
  for (int i = 0; i < 200; ++i) pairs += "ab";
  std::string squares;
  for (int i = 0; i < 120; ++i) Append(squares, i * i % 89, ',');
  CHECK(Inflate(kStored, 5) == "plain");
  CHECK(Inflate(kFixed, pairs.size()) == pairs);
  CHECK(Inflate(kOwnCode, squares.size()) == squares);
}

TEST_CASE("packed rows hold their entries and no others") {
  constexpr int kColumns = 90;
  std::mt19937 random(1);
  std::vector<SparseRow> rows(300);
  for (SparseRow& row : rows) {
    const auto sparseness = 1 + random() % 200;
    for (int column = 0; column < kColumns; ++column) {
      if (random() % sparseness == 0) row.push_back({column, static_cast<int>(random() % 3)});
    }
  }
  const PackedRows packed = PackRows(rows, kColumns);
  for (size_t i = 0; i < rows.size(); ++i) {
    SparseRow found;
    for (int column = 0; column < kColumns; ++column) {
      const int place = packed.base[i] + column;
      if (packed.check.at(place) == column) found.push_back({column, packed.value.at(place)});
    }
    REQUIRE((found == rows[i]));
  }
  CHECK(packed.value.size() < rows.size() * kColumns / 10);
}

}  // namespace
}  // namespace pwb
