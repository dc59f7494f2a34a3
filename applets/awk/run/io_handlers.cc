// Fields, input and output.
#include <cerrno>

#include "applets/awk/run/handlers.h"
#include "core/base/concat.h"

namespace pwb::awk::handlers {
namespace {

[[gnu::always_inline]] inline void WriteText(Writer& out, Text text) {
  constexpr size_t kShortText = 1024;
  if (text.size() > kShortText) [[unlikely]]
    return out.Write(text);
  out.Commit(CopyChunks(text, out.Reserve(text.size() + kChunk)));
}

[[gnu::always_inline]] inline void PrintList(Machine& m, const Step& s, Destination destination) {
  Writer& out = *destination.writer;
  uint32_t joined = s.extra;
  for (const Value* const item : s.operands()) {
    if (int64_t integer = 0; item->is_number() && ToExactInteger(item->number(), integer)) {
      out.Commit(WriteInteger(integer, out.Reserve(kIntegerRoom)));
    } else {
      WriteText(out,
                m.converter.String(*item, joined % 2 == 1 ? m.conversion_format : m.output_format));
    }
    joined /= 2;
  }
  if (destination.flushes) out.Flush();
}

Text Formatted(Machine& m, const Step& s) {
  const Format& format = m.formats[s.extra].Get(
      *s.list[0], m.converter, [](const Value& source) { return Format::Parse(source.text()); });
  return m.formatter.Render(format, s.operands().subspan(1));
}

void PrintFormatted(Machine& m, const Step& s, Destination destination) {
  WriteText(*destination.writer, Formatted(m, s));
  if (destination.flushes) destination.writer->Flush();
}

Redirect RedirectOf(const Step& s) {
  return static_cast<Redirect>(static_cast<int>(s.c->number()));
}

Destination DestinationOf(Machine& m, const Step& s) {
  return m.streams.Output(RedirectOf(s), m.converter.String(*s.b));
}

void SetTerminator(Machine& m, const RecordReader& reader) {
  Value& terminator = m.global(kRT);
  if (!terminator.has_string() || terminator.text() != reader.terminator())
    terminator = Value::Of(reader.terminator());
}

// 1 for a record, 0 at the end, or -1 with ERRNO set.
int ReadRedirected(Machine& m, const Step& s, RecordReader*& reader, Text& text) {
  reader = m.streams.Input(RedirectOf(s), m.converter.String(*s.b));
  int error_number = errno;
  try {
    if (reader != nullptr) return reader->Next(text) ? 1 : 0;
  } catch (const Error& error) {
    error_number = error.cause().number();
    if (error_number != EISDIR && error_number != EBADF) throw;
  }
  m.SetErrno(error_number);
  return -1;
}

}  // namespace

size_t ConvertFieldIndex(Machine& m, const Value& operand) {
  const double number = m.converter.Number(operand);
  if (number <= -1 || std::isnan(number))
    throw Error(
        Concat("attempt to use field ", std::string_view(m.converter.String(Value(number)))));
  return static_cast<size_t>(std::min<int64_t>(ToClampedInteger(number), UINT32_MAX));
}

void GetField(Machine& m, const Step& s) { *s.a = m.record.Copy(FieldIndex(m, *s.b)); }

void SetField(Machine& m, const Step& s) {
  m.record.Assign(FieldIndex(m, *s.b), m.converter.Copy(*s.c));
}

void Print(Machine& m, const Step& s) { PrintList(m, s, m.streams.plain_output()); }
void PrintTo(Machine& m, const Step& s) { PrintList(m, s, DestinationOf(m, s)); }
void Printf(Machine& m, const Step& s) { PrintFormatted(m, s, m.streams.plain_output()); }
void PrintfTo(Machine& m, const Step& s) { PrintFormatted(m, s, DestinationOf(m, s)); }
void Sprintf(Machine& m, const Step& s) { s.a->SetText(Formatted(m, s)); }

void Getline(Machine& m, const Step& s) {
  RecordReader* reader = &m.input.reader();
  Text text;
  int status = 0;
  if (s.b != nullptr) {
    status = ReadRedirected(m, s, reader, text);
  } else if (m.input.Next(text)) {
    status = 1;
    m.CountRecords(1);
  }
  if (status > 0) {
    s.d->SetText(text, Value::kInput);
    if (m.program.variables[kRT].is_mentioned) SetTerminator(m, *reader);
  }
  s.a->SetNumber(status);
}

void NoteTerminator(Machine& m, const Step&) { SetTerminator(m, m.input.reader()); }

void SkipRecords(Machine& m, const Step& s) {
  uintptr_t first_clue = UINTPTR_MAX;
  for (const Step* rule = s.target; rule != &s; rule = rule->target) {
    const Matcher& matcher = m.MatcherFor(*rule, *rule->c);
    if (matcher.window_serial != m.input.window_serial()) return;
    first_clue = std::min(first_clue, matcher.clue_begin);
  }
  if (const size_t count = m.input.reader().SkipIndexed(first_clue); count > 0)
    m.CountRecords(static_cast<double>(count));
}

void Close(Machine& m, const Step& s) {
  const int status = m.streams.Close(m.converter.String(*s.b));
  m.input.CommitEdits();
  if (status < 0) m.global(kERRNO) = Value::Of("close of redirection that was never opened");
  s.a->SetNumber(status);
}

void Fflush(Machine& m, const Step& s) {
  const Text name = s.b != nullptr ? m.converter.String(*s.b) : Text();
  if (name.empty()) m.streams.FlushAll();
  s.a->SetNumber(name.empty() || m.streams.Flush(name) ? 0 : -1);
}

void System(Machine& m, const Step& s) {
  s.a->SetNumber(m.streams.System(std::string(m.converter.String(*s.b))));
}

}  // namespace pwb::awk::handlers
