#include "applets/make/report/compile_commands.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "applets/make/report/compilations.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/os/path.h"
#include "core/text/escape.h"

namespace pwb::make {
namespace {

// The fields of a record, which the arguments follow.
enum : size_t { kDirectoryField, kFileField, kOutputField, kFirstArgument };

// One object of the array, and what identifies it, all as JSON.
struct JsonEntry {
  std::string text;
  std::string directory{};
  std::string file{};
  std::string output{};

  std::string Key() const { return directory + file + output; }
};

// Finds the objects of an array. Their text is kept as it is, so that nothing in them is lost.
class EntryScanner {
 public:
  explicit EntryScanner(std::string_view json) : cursor_(json) {}

  std::vector<JsonEntry> Scan() {
    std::vector<JsonEntry> entries;
    if (Trim(cursor_.rest()).empty()) return entries;
    Require(Accept("["));
    while (!Accept("]")) {
      Require(entries.empty() || Accept(","));
      entries.push_back(TakeObject());
    }
    Require(Trim(cursor_.rest()).empty());
    return entries;
  }

 private:
  static void Require(bool holds) {
    if (!holds) throw Error(ErrorKind::kCorrupt, "not a JSON array of compile commands");
  }

  bool Accept(std::string_view mark) {
    cursor_.SkipWhile(IsSpace);
    return cursor_.Accept(mark);
  }

  JsonEntry TakeObject() {
    cursor_.SkipWhile(IsSpace);
    const size_t start = cursor_.offset();
    Require(Accept("{"));
    JsonEntry entry;
    for (bool first = true; !Accept("}"); first = false) {
      Require(first || Accept(","));
      const std::string_view name = TakeValue();
      Require(Accept(":"));
      const std::string_view value = TakeValue();
      if (name == "\"directory\"") entry.directory = value;
      if (name == "\"file\"") entry.file = value;
      if (name == "\"output\"") entry.output = value;
    }
    entry.text = cursor_.Since(start);
    return entry;
  }

  std::string_view TakeValue() {
    constexpr std::string_view kValueEnds = ",:]}";
    const size_t start = cursor_.offset();
    for (size_t depth = 0; depth > 0 || !cursor_.AtAnyOf(kValueEnds);) {
      Require(!cursor_.AtEnd());
      const char c = cursor_.TakeByte();
      if (c == '[' || c == '{') ++depth;
      if (c == ']' || c == '}') --depth;
      if (c == '"') SkipRestOfString();
    }
    return Trim(cursor_.Since(start));
  }

  void SkipRestOfString() {
    cursor_.Skip(FindUnescaped(cursor_.rest(), "\"", References::kAreText));
    cursor_.Skip();
  }

  Cursor cursor_;
};

JsonEntry ToEntry(const Spool::Record& record) {
  JsonEntry entry{"", QuoteForJson(record[kDirectoryField]), QuoteForJson(record[kFileField]),
                  record[kOutputField].empty() ? "" : QuoteForJson(record[kOutputField])};
  std::vector<std::string> arguments;
  for (const std::string& argument : std::span(record).subspan(kFirstArgument))
    arguments.push_back(QuoteForJson(argument));
  entry.text = Concat("{\n    \"directory\": ", entry.directory, ",\n    \"file\": ", entry.file,
                      entry.output.empty() ? "" : ",\n    \"output\": ", entry.output,
                      ",\n    \"arguments\": [", Join(arguments, ", "), "]\n  }");
  return entry;
}

}  // namespace

bool RecordCompilations(Spool& spool, std::string_view command,
                        const EnvironmentSource& environment) {
  const Compilations compilations = FindCompilations(command, CurrentDirectory(), environment);
  for (const Compilation& compilation : compilations.found) {
    Spool::Record record = {compilation.directory, compilation.file, compilation.output};
    record.insert(record.end(), compilation.arguments.begin(), compilation.arguments.end());
    spool.Add(record);
  }
  return !compilations.missed_any;
}

std::string MergeCompileCommands(std::string_view old_json,
                                 std::span<const Spool::Record> records) {
  std::vector<JsonEntry> entries = EntryScanner(old_json).Scan();
  StringMap<size_t> positions;
  for (size_t i = 0; i < entries.size(); ++i) positions[entries[i].Key()] = i;
  for (const Spool::Record& record : records) {
    if (record.size() <= kFirstArgument) continue;
    JsonEntry entry = ToEntry(record);
    const auto [position, is_new] = positions.try_emplace(entry.Key(), entries.size());
    if (is_new) entries.emplace_back();
    entries[position->second] = std::move(entry);
  }
  std::string json = "[";
  for (const JsonEntry& entry : entries)
    Append(json, json.size() > 1 ? ",\n  " : "\n  ", entry.text);
  return json + "\n]\n";
}

}  // namespace pwb::make
