#include "applets/yacc/base/settings.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// A definition's value, read as one type or another.
class DefinedValue {
 public:
  explicit DefinedValue(const Definition& definition)
      : name_(definition.name), text_(definition.value), braced_(text_.starts_with('{')) {
    if (text_.size() >= 2 && (braced_ || text_.starts_with('"'))) {
      text_ = Trim(text_.substr(1, text_.size() - 2));
    }
  }

  std::string_view text() const { return text_; }
  bool braced() const { return braced_; }

  // `keywords` are in the order of the enumerators. A bare name says "true".
  template <typename Enum>
  Enum OneOf(std::string_view keywords) const {
    return static_cast<Enum>(IndexIn(keywords));
  }
  bool Boolean() const { return OneOf<bool>("false true"); }
  std::string_view Prefix() const {
    if (!text_.empty() && !IsCIdentifier(text_)) Refuse("the start of a C name");
    return text_;
  }
  std::string_view Name() const {
    if (!IsCIdentifier(text_)) Refuse("a name");
    return text_;
  }
  std::string_view Namespace() const {
    const std::vector<std::string_view> names = NamespaceNames(text_);
    if (!std::ranges::all_of(names, IsCIdentifier)) Refuse("names, with :: between them");
    return text_;
  }

 private:
  ptrdiff_t IndexIn(std::string_view keywords) const {
    const std::vector<std::string_view> words = SplitWords(keywords);
    const auto found = std::ranges::find(words, text_.empty() ? "true" : text_);
    if (found == words.end()) Refuse(Concat("one of: ", Join(words, ", ")));
    return found - words.begin();
  }
  [[noreturn]] void Refuse(std::string_view expected) const {
    throw Error(ErrorKind::kUsage,
                Concat("invalid value '", text_, "' for ", name_, "; expected ", expected));
  }

  std::string_view name_;
  std::string_view text_;
  bool braced_;
};

void SetValueType(Settings& settings, const DefinedValue& value) {
  const bool is_variant = !value.braced() && value.text() == "variant";
  settings.value_type = is_variant ? ValueType::kVariant : ValueType::kNamed;
  settings.value_type_name = value.text();
  if (value.braced() || !value.text().starts_with("union")) return;
  const bool of_tags = value.OneOf<bool>("union-directive union");
  settings.value_type = of_tags ? ValueType::kUnionOfTags : ValueType::kUnionDirective;
}

struct Variable {
  std::string_view name;
  void (*set)(Settings&, const DefinedValue&);
  std::string_view old_name{};
};

constexpr Variable kVariables[] = {
    {"api.filename.type", [](auto& s, auto& v) { s.filename_type = v.text(); }, "filename_type"},
    {"api.header.include", [](auto& s, auto& v) { s.header_include = v.text(); }},
    {"api.location.file", [](auto& s, auto& v) { s.location_file = v.text(); }},
    {"api.location.include", [](auto& s, auto& v) { s.location_include = v.text(); }},
    {"api.location.type", [](auto& s, auto& v) { s.location_type = v.text(); }, "location_type"},
    {"api.namespace", [](auto& s, auto& v) { s.namespace_name = v.Namespace(); }, "namespace"},
    {"api.parser.class", [](auto& s, auto& v) { s.class_name = v.Name(); }, "parser_class_name"},
    {"api.prefix", [](auto& s, auto& v) { s.api_prefix = v.Prefix(); }},
    {"api.pure",
     [](Settings& s, const DefinedValue& v) { s.purity = v.OneOf<Purity>("false true full"); }},
    {"api.push-pull",
     [](Settings& s, const DefinedValue& v) { s.calling = v.OneOf<Calling>("pull push both"); },
     "api.push_pull"},
    {"api.symbol.prefix", [](auto& s, auto& v) { s.symbol_prefix = v.Prefix(); }},
    {"api.token.constructor", [](auto& s, auto& v) { s.token_constructors = v.Boolean(); },
     "lex_symbol"},
    {"api.token.prefix", [](auto& s, auto& v) { s.token_prefix = v.Prefix(); },
     "api.tokens.prefix"},
    {"api.token.raw", [](auto& s, auto& v) { s.raw_tokens = v.Boolean(); }},
    {"api.value.automove", [](auto& s, auto& v) { s.moves_values = v.Boolean(); }},
    {"api.value.type", SetValueType},
    {"api.value.union.name", [](auto& s, auto& v) { s.union_name = v.Prefix(); }},
    {"define_location_comparison", [](auto& s, auto& v) { s.compares_locations = v.Boolean(); }},
    {"locations", [](auto& s, auto& v) { s.locations = v.Boolean(); }},
    {"lr.default-reduction",
     [](Settings& s, const DefinedValue& v) {
       s.default_reductions = v.OneOf<DefaultReductions>("most consistent accepting");
     },
     "lr.default-reductions"},
    {"lr.keep-unreachable-state", [](auto& s, auto& v) { s.keep_unreachable_states = v.Boolean(); },
     "lr.keep-unreachable-states"},
    {"lr.type",
     [](Settings& s, const DefinedValue& v) {
       s.method = v.OneOf<Method>("lalr ielr canonical-lr");
     }},
    // It asks for checks of bison's variants and tables, which change no correct program.
    {"parse.assert", [](auto&, auto& v) { v.Boolean(); }},
    {"parse.error",
     [](Settings& s, const DefinedValue& v) {
       s.error_style = v.OneOf<ErrorStyle>("simple verbose detailed custom");
     }},
    {"parse.lac",
     [](Settings& s, const DefinedValue& v) {
       s.lookahead_correction = v.OneOf<bool>("none full");
     }},
    // These two tune a stack that our lookahead correction does not have to grow.
    {"parse.lac.es-capacity-initial", [](auto&, auto&) {}},
    {"parse.lac.memory-trace", [](auto&, auto&) {}},
    {"parse.trace", [](auto& s, auto& v) { s.trace = v.Boolean(); }},
    {"variant",
     [](Settings& s, const DefinedValue& v) {
       if (v.Boolean()) s.value_type = ValueType::kVariant;
     }},
};

const Variable& VariableNamed(std::string_view name) {
  for (const Variable& variable : kVariables) {
    if (variable.name == name || (!name.empty() && variable.old_name == name)) return variable;
  }
  throw Error(ErrorKind::kUsage, Concat("unknown %define variable '", name, '\''));
}

}  // namespace

std::vector<std::string_view> NamespaceNames(std::string_view text) {
  std::vector<std::string_view> names;
  ConsumePrefix(text, "::");
  for (size_t end = text.find("::"); end != std::string_view::npos; end = text.find("::")) {
    names.push_back(Trim(text.substr(0, end)));
    text.remove_prefix(end + 2);
  }
  names.push_back(Trim(text));
  return names;
}

void Settings::Define(const Definition& definition) {
  const Variable& variable = VariableNamed(definition.name);
  const DefinedValue value(definition);
  const Definition* const last = DefinitionOf(variable.name);
  if (last != nullptr && definition.origin == Definition::Origin::kGrammar) {
    if (last->origin == Definition::Origin::kForcingOption) return;
    if (DefinedValue(*last).text() == value.text()) return;
    throw Error(ErrorKind::kUsage,
                Concat("%define variable '", variable.name, "' already has another value"));
  }
  variable.set(*this, value);
  definitions.push_back({variable.name, definition.value, definition.origin, definition.location});
}

const Definition* Settings::DefinitionOf(std::string_view name) const {
  const auto last =
      std::ranges::find(definitions.rbegin(), definitions.rend(), name, &Definition::name);
  return last == definitions.rend() ? nullptr : &*last;
}

DefaultReductions Settings::EffectiveDefaultReductions() const {
  return default_reductions.value_or(method == Method::kCanonical ? DefaultReductions::kAccepting
                                                                  : DefaultReductions::kMost);
}

}  // namespace pwb::yacc
