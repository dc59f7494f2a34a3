// The functions that choose, repeat, call, inspect variables and report.
#include <algorithm>
#include <compare>
#include <forward_list>

#include "applets/make/base/words.h"
#include "applets/make/lang/expander.h"
#include "applets/make/lang/functions.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

// Appends the expansion, and says whether there was any.
bool AppendsSomething(Expander& expander, const Sequence& sequence, std::string& out) {
  const size_t start = out.size();
  expander.Evaluate(sequence, out);
  return out.size() > start;
}

bool IsTrue(Expander& expander, const Sequence& condition, std::string& scratch) {
  const size_t start = scratch.size();
  const bool holds = AppendsSomething(expander, condition, scratch);
  scratch.resize(start);
  return holds;
}

// A rehearsal cannot tell what follows from a call that it has passed over. So if there is one in
// the arguments that decide, all the others are expanded.
class Doubt {
 public:
  explicit Doubt(Expander& expander)
      : expander_(expander), before_(expander.rehearsal() != nullptr ? Count() : 0) {}

  bool ExpandsAll(Unexpanded others, std::string& out) const {
    if (expander_.rehearsal() == nullptr || Count() == before_) return false;
    for (const Sequence& other : others) {
      out += ' ';
      expander_.Evaluate(other, out);
    }
    return true;
  }

 private:
  size_t Count() const { return expander_.rehearsal()->count(); }

  Expander& expander_;
  size_t before_;
};

void If(Expander& expander, Unexpanded arguments, std::string& out) {
  const Doubt doubt(expander);
  const size_t branch = IsTrue(expander, arguments[0], out) ? 1 : 2;
  if (doubt.ExpandsAll(arguments.subspan(1), out)) return;
  if (branch < arguments.size()) expander.Evaluate(arguments[branch], out);
}

void Or(Expander& expander, Unexpanded arguments, std::string& out) {
  const Doubt doubt(expander);
  for (size_t i = 0; i < arguments.size(); ++i) {
    const bool holds = AppendsSomething(expander, arguments[i], out);
    if (doubt.ExpandsAll(arguments.subspan(i + 1), out) || holds) return;
  }
}

void And(Expander& expander, Unexpanded arguments, std::string& out) {
  const Doubt doubt(expander);
  for (size_t i = 0; i + 1 < arguments.size(); ++i) {
    const bool holds = IsTrue(expander, arguments[i], out);
    if (doubt.ExpandsAll(arguments.subspan(i + 1), out) || !holds) return;
  }
  expander.Evaluate(arguments.back(), out);
}

// An integer of any size, without leading zeros.
struct Decimal {
  bool negative;
  std::string digits;

  std::strong_ordering operator<=>(const Decimal& other) const {
    if (negative != other.negative)
      return negative ? std::strong_ordering::less : std::strong_ordering::greater;
    const std::string& left = negative ? other.digits : digits;
    const std::string& right = negative ? digits : other.digits;
    return left.size() != right.size() ? left.size() <=> right.size() : left.compare(right) <=> 0;
  }
};

Decimal ParseDecimal(Expander& expander, std::string_view text, std::string_view which) {
  std::string_view digits = Trim(text);
  const std::string problem = digits.empty() ? "empty value" : Concat('\'', text, '\'');
  const bool negative = !ConsumePrefix(digits, "+") && ConsumePrefix(digits, "-");
  if (digits.empty() || !std::ranges::all_of(digits, IsDigit))
    expander.Fail(ErrorKind::kRuntime,
                  Concat("non-numeric ", which, " argument to 'intcmp' function: ", problem));
  while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
  return {negative && digits != "0", std::string(digits)};
}

void Intcmp(Expander& expander, Unexpanded arguments, std::string& out) {
  const Doubt doubt(expander);
  const std::string left_text = expander.Evaluate(arguments[0]);
  const std::string right_text = expander.Evaluate(arguments[1]);
  if (doubt.ExpandsAll(arguments.subspan(2), out)) return Append(out, left_text, ' ', right_text);
  const Decimal left = ParseDecimal(expander, left_text, "first");
  const std::strong_ordering order = left <=> ParseDecimal(expander, right_text, "second");
  if (arguments.size() == 2 && std::is_eq(order))
    Append(out, left.negative ? "-" : "", left.digits);
  size_t branch = std::is_lt(order) ? 2 : 3;
  if (std::is_gt(order) && arguments.size() == 5) branch = 4;
  if (branch < arguments.size()) expander.Evaluate(arguments[branch], out);
}

// A text that grows by doubling leaves as much again behind it. So once a loop's is large, it gets
// room for all that it seems to be heading for; what is not used of that costs no memory. The text
// since `start` has come from `done` of the `total` bytes of the list.
void MakeRoomForRest(std::string& out, size_t start, size_t done, size_t total) {
  constexpr size_t kLargeText = size_t{256} << 10;
  constexpr size_t kMostRoom = size_t{64} << 20;
  const size_t made = out.size() - start;
  if (made < kLargeText || done >= total || out.capacity() >= kMostRoom) return;
  const uint64_t expected = start + uint64_t{made} * total / done;
  if (expected > out.capacity())
    out.reserve(std::min<uint64_t>(expected + expected / 4, kMostRoom));
}

void Foreach(Expander& expander, Unexpanded arguments, std::string& out) {
  Symbol& symbol = expander.variables().Intern(FirstWord(expander.Evaluate(arguments[0])));
  const std::string list = expander.Evaluate(arguments[1]);
  Binding binding(symbol, "");
  const size_t start = out.size();
  WordWriter writer(out);
  for (const std::string_view word : Words(list)) {
    binding.value() = word;
    expander.Evaluate(arguments[2], writer.Next());
    MakeRoomForRest(out, start, word.data() + word.size() + 1 - list.data(), list.size());
  }
}

void Let(Expander& expander, Unexpanded arguments, std::string& out) {
  const std::string name_list = expander.Evaluate(arguments[0]);
  const std::string list = expander.Evaluate(arguments[1]);
  const std::vector<std::string_view> names = SplitWords(name_list);
  std::string_view rest = list;
  std::forward_list<Binding> bindings;  // Undone from the front: the last first.
  for (size_t i = 0; i < names.size(); ++i) {
    const std::string_view value = i + 1 < names.size() ? TakeWord(rest) : TrimLeft(rest);
    bindings.emplace_front(expander.variables().Intern(names[i]), std::string(value));
  }
  expander.Evaluate(arguments[2], out);
}

// `values[0]` is the variable's name.
void CallVariable(Expander& expander, std::vector<std::string>& values, std::string& out) {
  Variables& variables = expander.variables();
  Symbol& symbol = variables.Intern(values[0]);
  Expander::Calls calls = expander.calls();
  calls.arguments = std::max(calls.arguments, values.size());
  values.resize(calls.arguments);
  std::forward_list<Binding> bindings;
  for (size_t i = 0; i < values.size(); ++i) {
    calls.bytes += values[i].size();
    bindings.emplace_front(variables.Numbered(i), std::move(values[i]));
  }
  if (calls.out != &out) calls.bytes += out.size();
  calls.out = &out;
  expander.CheckTextSize(calls.bytes + out.size());
  const ScopedValue nested(expander.calls(), calls);
  expander.AppendCalled(symbol, out);
}

void Call(Expander& expander, Unexpanded arguments, std::string& out) {
  std::vector<std::string> values(arguments.size());
  for (size_t i = 0; i < values.size(); ++i) expander.Evaluate(arguments[i], values[i]);
  values[0] = std::string(Trim(values[0]));
  if (const Function* const function = FindFunction(values[0])) {
    expander.Apply(*function, std::span(values).subspan(1), out);
  } else if (!values[0].empty()) {
    CallVariable(expander, values, out);
  }
}

void Eval(Expander& expander, Values arguments, std::string&) {
  if (expander.rehearsal() != nullptr) return expander.rehearsal()->PassOver("eval", arguments);
  expander.host().Eval(arguments[0]);
}

void Value(Expander& expander, Values arguments, std::string& out) {
  if (const Variable* const variable = expander.Find(arguments[0])) out += variable->value;
}

void OriginOf(Expander& expander, Values arguments, std::string& out) {
  const Variable* const variable = expander.Find(arguments[0]);
  out += variable != nullptr ? OriginName(variable->origin) : "undefined";
}

void FlavorOf(Expander& expander, Values arguments, std::string& out) {
  if (const Variable* const variable = expander.Find(arguments[0])) {
    out += variable->flavor == Flavor::kSimple ? "simple" : "recursive";
  } else {
    out += "undefined";
  }
}

void Info(Expander& expander, Values arguments, std::string&) {
  if (expander.rehearsal() == nullptr) expander.Print(Concat(arguments[0], '\n'));
}

void Warning(Expander& expander, Values arguments, std::string&) {
  if (expander.rehearsal() == nullptr) expander.Warn(arguments[0]);
}

void RaiseError(Expander& expander, Values arguments, std::string&) {
  if (expander.rehearsal() != nullptr) return;
  throw ErrorAt(ErrorKind::kRuntime, expander.location(), std::string(arguments[0]));
}

void Guile(Expander& expander, Values, std::string&) {
  expander.Fail(ErrorKind::kRuntime, "the 'guile' function is not supported");
}

constexpr size_t kAny = Function::kAnyNumber;
constexpr Function kControlFunctions[] = {
    {"call", 1, kAny, nullptr, Call},
    {"if", 2, 3, nullptr, If, 1},
    {"or", 1, kAny, nullptr, Or, kAny},
    {"and", 1, kAny, nullptr, And, kAny},
    {"intcmp", 2, 5, nullptr, Intcmp},
    {"foreach", 3, 3, nullptr, Foreach},
    {"let", 3, 3, nullptr, Let},
    {"eval", 0, 1, Eval, nullptr, 0, true},
    {"value", 0, 1, Value},
    {"origin", 0, 1, OriginOf},
    {"flavor", 0, 1, FlavorOf},
    {"info", 0, 1, Info},
    {"warning", 0, 1, Warning},
    {"error", 0, 1, RaiseError},
    {"guile", 0, 1, Guile},
};

}  // namespace

std::span<const Function> ControlFunctions() { return kControlFunctions; }

}  // namespace pwb::make
