#include "applets/awk/run/special_variables.h"

#include <utility>

#include "applets/awk/run/exact_number.h"
#include "core/base/check.h"
#include "core/base/error.h"
#include "core/base/sizes.h"

namespace pwb::awk {

SpecialVariables::SpecialVariables(const Program& program, const Settings& settings,
                                   Registers& registers, Converter& converter, Watchers watchers)
    : program_(program),
      settings_(settings),
      registers_(registers),
      converter_(converter),
      watchers_(watchers) {
  constexpr std::pair<Special, std::string_view> kStrings[] = {
      {kFS, " "},         {kRS, "\n"},        {kOFS, " "},     {kORS, "\n"},
      {kSUBSEP, "\034"},  {kCONVFMT, "%.6g"}, {kOFMT, "%.6g"}, {kFPAT, "[^[:space:]]+"},
      {kFIELDWIDTHS, ""}, {kFILENAME, ""},    {kRT, ""},       {kERRNO, ""},
      {kROUNDMODE, "N"}};
  for (const auto& [special, text] : kStrings) registers_[special] = Value::Of(text);
  for (const Special special : {kNR, kFNR, kRSTART, kRLENGTH, kIGNORECASE, kARGIND})
    registers_[special].SetNumber(0);
  registers_[kInplaceEnable].SetNumber(1);
  registers_[kPREC].SetNumber(kPrecision);
  if (settings_.csv) Notify(kRS);
  if (settings_.csv_output) {
    registers_[kOFS] = Value::Of(",");
    Notify(kOFS);
    watchers_.record.QuoteWhenJoining();
  }
}

void SpecialVariables::SetArguments(std::string_view name,
                                    const std::vector<std::string>& operands) {
  Array& arguments = registers_.ArrayIn(registers_[kARGV]);
  int64_t count = 0;
  arguments.At(count++) = Value::Of(name);
  for (const std::string& operand : operands)
    arguments.At(count++) = Value::Of(operand, Value::kInput);
  registers_[kARGC].SetNumber(static_cast<double>(count));
}

// The program has made NR or FNR something other than a double.
void SpecialVariables::CountAfterAssignment(double count) {
  for (Value* const counter : {&total_records_, &file_records_}) {
    if (IsLongInteger(*counter)) {
      *counter =
          ValueOfInteger(ExactNumber(*counter, converter_).ToInteger() + IntegerOfDouble(count));
    } else {
      counter->SetNumber(converter_.Number(*counter) + count);
    }
  }
}

void SpecialVariables::Notify(Special assigned) {
  const Value& value = registers_[assigned];
  switch (assigned) {
    case kNF: {
      const int64_t count = ToClampedInteger(converter_.Number(value));
      if (count < 0) throw Error("attempt to make NF negative");
      return watchers_.record.SetFieldCount(ClampToSize(count));
    }
    case kOFS: return watchers_.record.SetOutputSeparator(converter_.String(value));
    case kCONVFMT: return watchers_.formats.conversion.Set(converter_.String(value));
    case kOFMT: return watchers_.formats.output.Set(converter_.String(value));
    case kIGNORECASE: return SetIgnoreCase();
    case kRS:
      watchers_.record_separator =
          settings_.csv
              ? RecordSeparator{.kind = RecordSeparator::Kind::kCsv, .csv = &watchers_.csv}
              : watchers_.patterns.RecordSeparatorFor(converter_.AsString(value));
      watchers_.reader.DropIndex();
      watchers_.streams.RecordSeparatorChanged();
      return ChooseFieldSplitter();
    case kFS:
    case kFPAT:
    case kFIELDWIDTHS:
      field_rule_ = assigned;
      watchers_.process.SetFact("FS", Value::Of(kSpecialNames[assigned]));
      return ChooseFieldSplitter();
    case kPREC:
      if (converter_.Number(value) == kPrecision || converter_.String(value) == "double") return;
      throw Error(
          "a PREC other than 53 is not supported: -M keeps integers exact, but fractions are "
          "doubles");
    case kROUNDMODE:
      if (converter_.String(value) == "N" || converter_.String(value) == "n") return;
      throw Error(R"(a ROUNDMODE other than "N" is not supported)");
    default: Unreachable();  // No other is watched.
  }
}

// split without a separator follows FS, even while records are cut by another rule.
void SpecialVariables::ChooseFieldSplitter() {
  const Splitter at_separator =
      settings_.csv ? Splitter::AsCsv(watchers_.csv.separator_in_use())
                    : watchers_.patterns.SplitterFor(converter_.AsString(registers_[kFS]));
  watchers_.array_splitter.set_default(at_separator);
  if (settings_.csv) return watchers_.record.SetSplitter(at_separator);
  const Value rule = converter_.AsString(registers_[field_rule_]);
  if (field_rule_ == kFPAT)
    return watchers_.record.SetSplitter(
        Splitter::IntoMatches(watchers_.patterns.Compile(rule.text())));
  if (field_rule_ == kFIELDWIDTHS)
    return watchers_.record.SetSplitter(Splitter::IntoWidths(rule.text(), settings_.utf8));
  const bool in_paragraphs = watchers_.record_separator.kind == RecordSeparator::Kind::kParagraph;
  watchers_.record.SetSplitter(in_paragraphs ? watchers_.patterns.SplitterFor(rule, true)
                                             : at_separator);
}

void SpecialVariables::SetIgnoreCase() {
  const bool ignores = converter_.IsTrue(registers_[kIGNORECASE]);
  if (ignores == converter_.ignores_case()) return;
  converter_.set_ignores_case(ignores);
  watchers_.patterns.set_ignores_case(ignores);
  watchers_.matchers.Forget();
  watchers_.array_splitter.Forget();
  Notify(kRS);
}

}  // namespace pwb::awk
