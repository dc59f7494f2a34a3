// A variable may be set before the grammar has chosen its kind of parser, so whether it suits that
// kind is judged only at the end.
#include "applets/yacc/syntax/reading.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"

namespace pwb::yacc {
namespace {

class SettingsCheck {
 public:
  explicit SettingsCheck(const Reading& reading)
      : reading_(reading), settings_(reading.settings), reporter_(reading.reporter) {}

  void Run() const {
    CheckValueType();
    if (!settings_.name_prefix.empty() && !IsCIdentifier(settings_.name_prefix)) {
      reporter_.Fail(Reporter::kWholeFile,
                     Concat("the prefix '", settings_.name_prefix, "' cannot start a C name"));
    }
    if (settings_.IsClass()) {
      CheckClass();
    } else {
      CheckFunction();
    }
    if (settings_.HasGlrInterface()) CheckGlr();
    CheckGlrDirectives();
  }

 private:
  // Fails at the variable's definition, if it has one.
  void Refuse(std::string_view variable, std::string_view reason) const {
    if (const Definition* definition = settings_.DefinitionOf(variable))
      reporter_.Fail(definition->location, Concat(variable, ' ', reason));
  }

  void CheckValueType() const {
    const std::vector<Code>& unions = reading_.grammar.sections[kUnionMembers];
    const bool has_other_type = settings_.value_type != ValueType::kUnstated &&
                                settings_.value_type != ValueType::kUnionDirective;
    if (!unions.empty() && has_other_type)
      reporter_.Fail(unions[0].location, "%union and api.value.type cannot be used together");
  }

  void CheckClass() const {
    constexpr std::string_view kOnlyForC = "is for C parsers, and this one is a C++ class";
    if (!settings_.HasGlrInterface()) Refuse("api.pure", kOnlyForC);
    Refuse("api.push-pull", kOnlyForC);
    if (settings_.HasVariants()) return;
    if (settings_.token_constructors)
      Refuse("api.token.constructor", "needs api.value.type variant");
    if (settings_.moves_values) Refuse("api.value.automove", "needs api.value.type variant");
  }

  void CheckFunction() const {
    constexpr std::string_view kOnlyForClass = "is for C++ parsers, and needs %language \"c++\"";
    for (const std::string_view variable :
         {"api.filename.type", "api.location.file", "api.location.include", "api.namespace",
          "api.parser.class", "api.token.constructor", "api.value.automove",
          "define_location_comparison", "variant"}) {
      Refuse(variable, kOnlyForClass);
    }
    if (settings_.HasVariants()) Refuse("api.value.type", Concat("variant ", kOnlyForClass));
  }

  void CheckGlr() const {
    if (settings_.lookahead_correction) Refuse("parse.lac", "is not supported in a GLR parser");
    if (settings_.IsClass()) return;
    if (settings_.purity == Purity::kFull) Refuse("api.pure", "is true or false in a GLR parser");
    if (settings_.calling != Calling::kPull)
      Refuse("api.push-pull", "must be pull in a GLR parser");
  }

  void CheckGlrDirectives() const {
    if (settings_.asks_for_glr) {
      if (settings_.IsGlr()) return;
      return reporter_.Warn(Warning::kOther, settings_.asks_for_glr,
                            "this parser is deterministic, because its skeleton is");
    }
    for (const Token& directive : reading_.glr_directives) {
      reporter_.Warn(Warning::kOther, directive.location,
                     Concat('%', directive.text, " applies only to GLR parsers"));
    }
  }

  const Reading& reading_;
  const Settings& settings_;
  Reporter& reporter_;
};

}  // namespace

void CheckSettings(const Reading& reading) { SettingsCheck(reading).Run(); }

}  // namespace pwb::yacc
