#include "applets/m4/data/definition.h"

#include <utility>

#include "core/base/check.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// A shorter text is copied by `defn`. On the m4-autoconf race, 64 takes 0.9% more instructions, and
// 256 and 4096 take the same.
constexpr size_t kShortestSharedText = 1024;

}  // namespace

void Definition::Assign(std::string_view text, const Builtin* builtin) {
  builtin_ = builtin;
  storage_.Clear();
  if (!text.empty()) storage_.Append(text);
  shared_.reset();
  SetText(storage_.text());
}

void Definition::SetText(Text text) {
  text_ = text;
  parameters_.clear();
  parameters_found_ = false;
}

void Definition::Quote(Expansion& out) {
  if (text_.size() < kShortestSharedText || !out.shares()) return out.AddQuoted({text_});
  if (shared_ == nullptr) {
    shared_ = std::make_shared<SharedText>(text_);
    text_ = shared_->text();
    storage_ = Buffer();
  }
  const Insert whole{0, {.definition = shared_}};
  out.AddQuoted({Text(), {&whole, 1}});
}

bool Definition::TryExtend(const Rope& rope) {
  if (rope.inserts.size() != 1) return false;
  const auto& [offset, slice] = rope.inserts[0];
  // One owner is this definition, and the other is the rope.
  if (slice.definition != shared_ || shared_.use_count() != 2) return false;
  shared_->Extend(rope.bytes.Slice(0, offset), rope.bytes.From(offset));
  SetText(shared_->text());
  return true;
}

// At a `$`. None, with only the `$` taken, if that is just text.
std::optional<Definition::Parameter> Definition::TakeParameter(Cursor& body, Dialect dialect) {
  using Kind = Parameter::Kind;
  const size_t begin = body.offset();
  body.Skip();
  if (body.Accept('#')) return Parameter{begin, body.offset(), Kind::kCount, 0};
  if (body.Accept('*')) return Parameter{begin, body.offset(), Kind::kList, 0};
  if (body.Accept('@')) return Parameter{begin, body.offset(), Kind::kQuotedList, 0};
  if (!IsDigit(body.Peek())) return std::nullopt;
  const uint64_t number = dialect == Dialect::kGnu ? body.TakeNumber(UINT32_MAX).value_or(0)
                                                   : DigitValue(body.TakeByte());
  const Kind kind = number == 0 ? Kind::kName : Kind::kArgument;
  return Parameter{begin, body.offset(), kind, static_cast<uint32_t>(number)};
}

void Definition::FindParameters(Dialect dialect) const {
  Cursor body(text_);
  for (body.TakeUntil('$'); !body.AtEnd(); body.TakeUntil('$')) {
    if (const std::optional<Parameter> parameter = TakeParameter(body, dialect))
      parameters_.push_back(*parameter);
  }
  parameters_found_ = true;
}

void Definition::Substitute(Text name, const Arguments& arguments, Dialect dialect,
                            Expansion& out) const {
  PWB_CHECK(builtin_ == nullptr);
  if (!parameters_found_) FindParameters(dialect);
  size_t done = 0;
  for (const Parameter& parameter : parameters_) {
    out.text().Append(text_.Slice(done, parameter.begin));
    done = parameter.end;
    switch (parameter.kind) {
      case Parameter::Kind::kArgument: out.Add(arguments.RopeAt(parameter.number)); break;
      case Parameter::Kind::kName: out.text().Append(name); break;
      case Parameter::Kind::kCount: out.AddNumber(static_cast<int64_t>(arguments.count())); break;
      case Parameter::Kind::kList: out.AddList(arguments, 1); break;
      case Parameter::Kind::kQuotedList: out.AddQuotedList(arguments, 1); break;
    }
  }
  out.text().Append(text_.From(done));
}

}  // namespace pwb::m4
