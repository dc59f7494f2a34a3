#include "applets/sccs/base/faults.h"

#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

struct FaultText {
  ErrorKind kind;
  const char* code;
  const char* message;
  const char* explanation;
};

constexpr FaultText kFaultTexts[] = {
#define PWB_SCCS_FAULT_TEXT(name, kind, code, message, explanation) \
  {ErrorKind::kind, code, message, explanation},
    PWB_SCCS_FAULTS(PWB_SCCS_FAULT_TEXT)
#undef PWB_SCCS_FAULT_TEXT
};

std::string FillIn(std::string message, std::string_view detail) {
  if (const size_t at = message.find('%'); at != std::string::npos) message.replace(at, 1, detail);
  return message;
}

}  // namespace

std::string Describe(Fault fault, std::string_view detail) {
  const FaultText& text = kFaultTexts[static_cast<size_t>(fault)];
  return Concat(FillIn(text.message, detail), " (", text.code, ')');
}

Error ErrorOf(Fault fault, std::string_view detail) {
  return {kFaultTexts[static_cast<size_t>(fault)].kind, Describe(fault, detail)};
}

void Fail(Fault fault, std::string_view detail) { throw ErrorOf(fault, detail); }

Error CorruptionAt(size_t line, std::string_view reason) {
  const Error error = ErrorOf(Fault::kCorrupt);
  return error.WithMessage(Concat(error.message(), "\n  line ", line, ": ", reason));
}

std::optional<std::string> ExplainCode(std::string_view code) {
  for (const FaultText& text : kFaultTexts) {
    if (text.code == code)
      return Concat('"', FillIn(text.message, "..."), "\"\n", text.explanation, '\n');
  }
  return std::nullopt;
}

}  // namespace pwb::sccs
