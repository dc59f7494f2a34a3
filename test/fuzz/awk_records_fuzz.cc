// Cuts data into records and fields, in the way that its first byte picks, and scans the fields.
#include <cstdint>

#include "applets/awk/run/format.h"
#include "applets/awk/run/patterns.h"
#include "core/base/error.h"
#include "core/os/descriptor_state.h"
#include "core/os/temporary.h"

namespace pwb::awk {
namespace {

void ReadRecords(uint8_t choice, std::string_view bytes) {
  constexpr std::string_view kRecordSeparators[] = {"\n", "", "\r?\n|;+", "ab"};
  constexpr std::string_view kFieldSeparators[] = {" ", ",", "", "[,;]*"};
  const Settings settings{.utf8 = (choice & 16) != 0, .csv = (choice & 32) != 0};
  Patterns patterns(settings);
  Writer nowhere(-1, "nowhere");
  Diagnostics diagnostics("awk", nowhere);
  CsvInput csv(choice % 2 == 0 ? std::nullopt : std::optional(';'), diagnostics, [] {});
  const RecordSeparator separator =
      settings.csv ? RecordSeparator{.kind = RecordSeparator::Kind::kCsv, .csv = &csv}
                   : patterns.RecordSeparatorFor(Value::Of(kRecordSeparators[choice % 4]));
  const Splitter splitter = settings.csv
                                ? Splitter::AsCsv(csv.separator_in_use())
                                : patterns.SplitterFor(Value::Of(kFieldSeparators[choice / 4 % 4]));
  Fd file = CreateAnonymousFile();
  WriteAll(file.get(), bytes, "input");
  TrySeekTo(file.get(), 0);
  RecordReader reader(separator, [](bool) {});
  reader.Open({Reader(std::move(file), "input")});
  Fields fields;
  for (Text record; reader.Next(record);) {
    Format::Parse(record, settings).CountArguments();
    splitter.Split(record, Splitter::kAll, fields);
    for (size_t i = 0; i < fields.count; ++i) {
      ScanNumberInAnyBase(fields[i]);
      ScanDecimalOrHexadecimal(fields[i]);
    }
  }
}

}  // namespace
}  // namespace pwb::awk

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size == 0) return 0;
  try {
    pwb::awk::ReadRecords(data[0], {reinterpret_cast<const char*>(data) + 1, size - 1});
  } catch (const pwb::Error&) {
  }
  return 0;
}
