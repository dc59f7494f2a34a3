// Fields, input and output.
#include <algorithm>
#include <string>

#include "applets/awk/run/handlers.h"
#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"

namespace pwb::awk::handlers {
namespace {

[[gnu::always_inline]] inline void WriteText(Writer& out, Text text) {
  // A bound: room for a longer text would make the buffer of a file that is little used grow.
  constexpr size_t kShortText = 1024;
  if (text.size() > kShortText) [[unlikely]]
    return out.Write(text);
  out.Commit(CopyBlocks(text, out.Reserve(text.size() + Block::kSize)));
}

[[gnu::always_inline]] inline void PrintList(const Step& s, Converter& converter,
                                             NumberFormats& formats, Destination destination) {
  Writer& out = *destination.writer;
  uint32_t joined = s.extra;  // Its lowest bit says whether the item is part of a concatenation.
  for (const Value* const item : s.operands()) {
    if (int64_t integer = 0; item->is_number() && ToExactInteger(item->number(), integer)) {
      out.Commit(WriteInteger(integer, out.Reserve(kIntegerRoom)));
    } else {
      WriteText(out,
                converter.String(*item, joined % 2 == 1 ? formats.conversion : formats.output));
    }
    joined /= 2;
  }
  if (destination.flushes) out.Flush();
}

void PrintFormatted(const Step& s, Formatter& formatter, Destination destination) {
  WriteText(*destination.writer, formatter.Render(s));
  if (destination.flushes) destination.writer->Flush();
}

Redirect RedirectOf(const Step& s) {
  return static_cast<Redirect>(static_cast<int>(s.c->number()));
}

// `print` is called with the step's destination. A failure is the program's to deal with only if it
// has asked for that.
template <typename Printer>
[[gnu::always_inline]] inline void PrintRedirected(const Step& s, Streams& streams,
                                                   Converter& converter, Printer print) {
  try {
    print(streams.Output(RedirectOf(s), converter.String(*s.b)));
  } catch (const Error& error) {
    if (!streams.Forgives(error, converter.String(*s.b))) throw;
  }
}

// What getline returns.
enum GetlineStatus { kWorthRetrying = -2, kUnreadable = -1, kAtEnd = 0, kGotRecord = 1 };

// There is no `failure` if the program itself has closed that end of a coprocess.
[[gnu::cold, gnu::noinline]] GetlineStatus NoteFailure(Cause failure, std::string_view name,
                                                       ProcessInfo& process) {
  if (!failure && !process.SettingFor(name, "NONFATAL"))
    throw Error(Concat("the pipe from '", name, "' has been closed"));
  process.SetErrno(failure ? failure : Cause::BadDescriptor());
  const bool may_retry = failure == Cause::TimedOut() && process.SettingFor(name, "RETRY");
  return may_retry ? kWorthRetrying : kUnreadable;
}

GetlineStatus KeepRecord(const Step& s, Text record, const RecordReader& reader,
                         SpecialVariables& specials) {
  s.d->SetText(record, Value::kInput);
  specials.NoteTerminator(reader);
  return kGotRecord;
}

GetlineStatus ReadMainInput(const Step& s, MainInput& input, SpecialVariables& specials,
                            ProcessInfo& process) {
  if (input.is_in_begin_file()) throw Error("getline needs a redirection in BEGINFILE");
  Text record;
  try {
    if (!input.Next(record)) return kAtEnd;
  } catch (const Error& error) {
    if (error.cause() != Cause::TimedOut()) throw;
    return NoteFailure(error.cause(), input.file_name(), process);
  }
  specials.CountRecords(1);
  return KeepRecord(s, record, input.reader(), specials);
}

// A name that cannot be read is the program's to deal with. A read that breaks down is an error.
[[gnu::always_inline]] inline GetlineStatus ReadRedirected(const Step& s, Streams& streams,
                                                           Converter& converter,
                                                           SpecialVariables& specials,
                                                           ProcessInfo& process) {
  auto [reader, failure] = streams.Input(RedirectOf(s), converter.String(*s.b));
  try {
    if (Text record; reader != nullptr)
      return reader->Next(record) ? KeepRecord(s, record, *reader, specials) : kAtEnd;
  } catch (const Error& error) {
    failure = error.cause();
    const bool is_expected = failure == Cause::Directory() || failure == Cause::BadDescriptor() ||
                             failure == Cause::TimedOut();
    if (!is_expected && !streams.Forgives(error, converter.String(*s.b))) throw;
  }
  return NoteFailure(failure, converter.String(*s.b), process);
}

Streams::End EndNamed(std::string_view word) {
  const std::string name = InLowerCase(word);
  if (name == "to") return Streams::End::kTo;
  if (name == "from") return Streams::End::kFrom;
  throw Error(R"(the second argument of close is "to" or "from")");
}

}  // namespace

void GetField(const Step& s, Record& record, Converter& converter) {
  *s.a = record.Copy(converter.FieldIndex(*s.b));
}

void Column(const Step& s, Columns& columns) { *s.a = columns.NumberOf(*s.b); }

void SetField(const Step& s, Record& record, Converter& converter) {
  record.Assign(converter.FieldIndex(*s.b), converter.Copy(*s.c));
}

void Print(const Step& s, Streams& streams, Converter& converter, NumberFormats& formats) {
  PrintList(s, converter, formats, streams.plain_output());
}

void PrintTo(const Step& s, Streams& streams, Converter& converter, NumberFormats& formats) {
  PrintRedirected(s, streams, converter,
                  [&](Destination to) { PrintList(s, converter, formats, to); });
}

void PrintCsv(const Step& s, Streams& streams, Columns& columns, Registers& registers,
              Converter& converter) {
  const auto print = [&](Destination destination) {
    WriteText(*destination.writer, columns.Quote(s.operands()));
    WriteText(*destination.writer, converter.String(registers[kORS]));
    if (destination.flushes) destination.writer->Flush();
  };
  if (s.b == nullptr) return print(streams.plain_output());
  PrintRedirected(s, streams, converter, print);
}

void Printf(const Step& s, Streams& streams, Formatter& formatter) {
  PrintFormatted(s, formatter, streams.plain_output());
}

void PrintfTo(const Step& s, Streams& streams, Formatter& formatter, Converter& converter) {
  PrintRedirected(s, streams, converter, [&](Destination to) { PrintFormatted(s, formatter, to); });
}

void Sprintf(const Step& s, Formatter& formatter) { s.a->SetText(formatter.Render(s)); }

void Getline(const Step& s, MainInput& input, Streams& streams, Converter& converter,
             SpecialVariables& specials, ProcessInfo& process) {
  s.a->SetNumber(s.b != nullptr ? ReadRedirected(s, streams, converter, specials, process)
                                : ReadMainInput(s, input, specials, process));
}

void NoteTerminator(const Step& /*s*/, SpecialVariables& specials, const RecordReader& reader) {
  specials.NoteTerminator(reader);
}

// The target is the first rule. Every rule starts with a RecordMatches, whose own target is the
// next rule, and that of the last is this step; the compiler checks so in IsChainOfRegexTests. A
// record that ends before the next clue of each of them would only be counted.
void SkipRecords(const Step& s, Matchers& matchers, RecordReader& reader,
                 SpecialVariables& specials) {
  const Text unread = reader.Unread();
  size_t clear = unread.size();
  for (const Step* rule = s.target; rule != &s; rule = rule->target) {
    PWB_CHECK(rule < rule->target && rule->target <= &s && rule->c->tag() == Value::kRegex);
    clear = std::min(clear, matchers.CountClearBytes(matchers.For(*rule, *rule->c), unread));
    if (clear == 0) return;
  }
  if (const size_t count = reader.SkipIndexed(clear); count > 0)
    specials.CountRecords(static_cast<double>(count));
}

void Close(const Step& s, Streams& streams, MainInput& input, ProcessInfo& process, Linter& linter,
           Converter& converter) {
  const Streams::End end = s.c != nullptr ? EndNamed(converter.String(*s.c)) : Streams::End::kBoth;
  const std::optional<int> status = streams.Close(converter.String(*s.b), end);
  input.CommitEdits();
  if (!status) {
    process.SetErrno("close of redirection that was never opened");
    linter.WarnOfClose(s);
  }
  s.a->SetNumber(status.value_or(-1));
}

void Fflush(const Step& s, Streams& streams, Converter& converter) {
  const Text name = s.b != nullptr ? converter.String(*s.b) : Text();
  if (name.empty()) streams.FlushAll();
  s.a->SetNumber(name.empty() || streams.Flush(name) ? 0 : -1);
}

void System(const Step& s, Streams& streams, Converter& converter) {
  s.a->SetNumber(streams.System(std::string(converter.String(*s.b))));
}

}  // namespace pwb::awk::handlers
