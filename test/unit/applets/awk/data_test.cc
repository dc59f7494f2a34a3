#include <algorithm>
#include <cstring>
#include <map>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "applets/awk/data/array.h"
#include "applets/awk/data/number.h"
#include "test/unit/catch.h"

namespace pwb::awk {
namespace {

std::string RandomText(std::mt19937& random, std::string_view alphabet, size_t size) {
  std::string text;
  while (text.size() < size) text += alphabet[random() % alphabet.size()];
  return text;
}

TEST_CASE("numbers are scanned as strtod scans them") {
  std::mt19937 random(2);
  for (int round = 0; round < 50000; ++round) {
    const std::string text =
        RandomText(random, round % 2 == 0 ? "0123456789." : "0019..e+- :/\xB9", random() % 20);
    char* end = nullptr;
    const double expected = std::strtod(text.c_str(), &end);
    const bool whole = end != text.c_str() && end[std::strspn(end, " ")] == '\0';
    const ScannedNumber scanned = ScanNumber(Value::Of(text).text());
    if (scanned.value != expected || scanned.is_whole_text != whole) FAIL(text);
  }
  SUCCEED();
}

TEST_CASE("numbers of up to twenty digits are rounded as strtod rounds them") {
  std::mt19937_64 random(5);
  for (int round = 0; round < 50000; ++round) {
    // Every other one is on a tie between two doubles, or next to one.
    const uint64_t near_tie = ((random() >> 10 | 1) << random() % 10) + random() % 3 - 1;
    std::string text = std::to_string(round % 2 == 0 ? random() >> random() % 12 : near_tie);
    text.insert(round % 4 == 1 ? text.size() : random() % text.size(), ".");
    if (round % 8 == 1) text += '0';
    if (ScanNumber(Value::Of(text).text()).value != std::strtod(text.c_str(), nullptr)) FAIL(text);
  }
  SUCCEED();
}

TEST_CASE("long numbers and those with exponents are rounded as strtod rounds them") {
  std::mt19937 random(6);
  for (int round = 0; round < 30000; ++round) {
    std::string text =
        "1" + RandomText(random, round % 3 == 0 ? "09" : "0123456789", random() % 42);
    if (round % 2 == 0) text.insert(random() % text.size(), ".");
    if (round % 5 != 0) text += "e" + std::to_string(static_cast<int>(random() % 70) - 35);
    if (ScanNumber(Value::Of(text).text()).value != std::strtod(text.c_str(), nullptr)) FAIL(text);
  }
  SUCCEED();
}

TEST_CASE("strings keep their bytes while freed ones are merged and handed out again") {
  std::mt19937 random(15);
  std::vector<std::pair<Value, std::string>> strings(3000);
  for (size_t round = 0; round < 40000; ++round) {
    auto& [value, expected] = strings[random() % (round % 8000 < 4000 ? strings.size() : 100)];
    if (!expected.empty() && value.text() != expected) FAIL(round);
    expected.assign(1 + round / 90 + random() % 40, static_cast<char>(round));
    value = Value::Of(expected);
  }
  REQUIRE(std::ranges::all_of(strings, [](const auto& one) {
    return one.second.empty() || one.first.text() == one.second;
  }));
}

TEST_CASE("integers of every length are written in full") {
  std::mt19937_64 random(3);
  for (int round = 0; round < 20000; ++round) {
    const int64_t integer = static_cast<int64_t>(random()) >> (round % 64);
    IntegerRoom room;
    if (IntegerText(integer, room) != std::to_string(integer)) FAIL(integer);
  }
  SUCCEED();
}

TEST_CASE("a string grows through every size class") {
  std::string expected = "x";
  Value value = Value::Of(expected);
  for (size_t size = 0; expected.size() < 20000; size = (size + 1) % 40) {
    const std::string tail(size, static_cast<char>('a' + size));
    value.Extend(Value::Of(tail).text());
    expected += tail;
  }
  CHECK(value.text() == std::string_view(expected));
}

std::map<std::string, double> Contents(const Array& array) {
  std::map<std::string, double> contents;
  for (const Value& key : array.Keys())
    contents[std::string(Array::Subscript(key).text())] = array.FindKey(key)->number();
  return contents;
}

TEST_CASE("an array behaves like a map of strings") {
  constexpr const char* kPrefixes[] = {"", "", "-", "0", "key", "a long key, number "};
  std::mt19937 random(4);
  Array array;
  std::map<std::string, double> model;
  for (const uint32_t range : {5U, 3000U, 100U, 1000000U, 600U}) {
    for (int round = 0; round < 10000; ++round) {
      const std::string key = kPrefixes[random() % 6] + std::to_string(random() % range);
      const Value text = Value::Of(key);
      if ((array.Find(text.text()) != nullptr) != model.contains(key)) FAIL(key);
      if (random() % 3 == 0) {
        array.Erase(text.text());
        model.erase(key);
      } else {
        array.At(text.text(), &text).SetNumber(model[key] = round);
      }
    }
    REQUIRE(array.size() == model.size());
    REQUIRE(Contents(array) == model);
    if (range == 100) continue;
    array.Clear();
    model.clear();
  }
}

TEST_CASE("an array's leading key is the first of its keys, whatever was erased") {
  using Prefixes = std::vector<std::string>;
  const Prefixes prefixes = GENERATE(Prefixes{""}, Prefixes{"key"}, Prefixes{"-"}, Prefixes{"7000"},
                                     Prefixes{"", "5", "key"}, Prefixes{"", "-", "7000", "key"});
  std::mt19937 random(5);
  Array array;
  for (int round = 0; round < 6000; ++round) {
    const std::string& prefix = prefixes[random() % prefixes.size()];
    const Value key = Value::Of(prefix + std::to_string(random() % (150 / prefixes.size())));
    const bool is_draining = round / 1000 % 2 == 1;
    if (random() % 10 < (is_draining ? 1 : 9)) {
      array.At(key.text());
    } else {
      array.Erase(key.text());
    }
    const std::vector<Value> all = array.Keys();
    const std::vector<Value> leading = array.LeadingKeys();
    REQUIRE(array.Keys().size() == all.size());
    REQUIRE(leading.empty() == all.empty());
    if (!all.empty()) REQUIRE(array.FindKey(leading[0]) == array.FindKey(all[0]));
  }
}

}  // namespace
}  // namespace pwb::awk
