// Any bytes as make's journal. Whatever was there, a job that is then recorded must read back, from
// a journal that draws no warning.
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>

#include "applets/make/journal/dependency_files.h"
#include "applets/make/journal/journal.h"
#include "applets/make/journal/lines.h"
#include "applets/make/journal/xxh64.h"
#include "core/text/strings.h"
#include "test/fakes/make_sandbox.h"

namespace {

// No fuzzer could find a check, so each line but the first gets a true one in place of its own.
std::string WithTrueChecks(std::string_view bytes) {
  std::string text = "pwb make journal 1\n";
  pwb::make::TakeField(bytes, '\n');
  while (!bytes.empty()) {
    std::string_view fields = pwb::make::TakeField(bytes, '\n');
    pwb::make::TakeField(fields);
    const uint64_t hash = pwb::make::Xxh64(fields);
    for (int shift = 28; shift >= 0; shift -= 4) text += "0123456789abcdef"[(hash >> shift) % 16];
    pwb::Append(text, '\t', fields, '\n');
  }
  return text;
}

void RecordAndReadBack(std::string text) {
  using namespace pwb::make;
  Sandbox sandbox;
  sandbox.files.Write(".make-journal", std::move(text));
  Journal writer(sandbox.files, sandbox.console);
  writer.Open("", "/work");
  bool was_written = false;
  writer.Write([&](Records& records, std::string& lines) {
    records.AddJob("out", {.state = JobState::kDone, .recipe = "a\tb\n"}, {}, lines);
    was_written = true;
  });
  if (!was_written) return;  // It is of a later version.
  const std::string written = sandbox.files.Read(".make-journal").value_or("");
  Records records;
  if (!records.Read(written.substr(written.find('\n') + 1))) std::abort();
  const JobRecord* const job = records.Intern("out").Find({});
  if (job == nullptr || job->recipe != "a\tb\n") std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  RecordAndReadBack(std::string(bytes));
  RecordAndReadBack(WithTrueChecks(bytes));
  pwb::make::ParseDependencyFile(bytes);
  return 0;
}
