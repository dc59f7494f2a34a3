#include "applets/bc/run/machine.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/bc/library/printing.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/bignum/limits.h"
#include "core/bignum/places.h"
#include "core/bignum/radix.h"
#include "core/lang/cursor.h"
#include "core/os/interrupt.h"
#include "core/text/strings.h"

namespace pwb::bc {
namespace {

using bignum::Decimal;

[[noreturn]] void RefuseSubscript() { throw Error("array subscript out of bounds"); }

uint64_t Subscript(const Decimal& index) {
  const int64_t whole = index.ToInt64();
  if (index.is_negative() || whole == INT64_MAX) RefuseSubscript();
  return whole;
}

Decimal LoadElement(const Array& array, const Decimal& index) {
  const Decimal* element = array->Find(Subscript(index));
  return element != nullptr ? *element : 0;
}

void RequireNumbers(const Decimal& a, const Decimal& b) {
  RequireNumber(a);
  RequireNumber(b);
}

int64_t LengthOf(const Decimal& value) {
  return IsString(value) ? std::ssize(TextOf(value)) : value.Length();
}

[[noreturn]] void RefuseCall(const Function& function, std::string_view why) {
  throw Error(Concat("function ", function.name, ' ', why));
}

[[noreturn]] void RefuseArgument(const Function& function, size_t position, bool wants_number) {
  RefuseCall(function, Concat("needs ", wants_number ? "a number" : "an array", " as argument ",
                              position + 1));
}

[[noreturn]] void RefuseCount(const Function& function, size_t wanted, size_t given) {
  RefuseCall(function,
             Concat("takes ", wanted, wanted == 1 ? " argument" : " arguments", ", not ", given));
}

void CheckShapeOfCall(const CallSite& site, const Function& function, size_t parameter_count,
                      bool is_void) {
  if (site.arguments.size() != parameter_count)
    RefuseCount(function, parameter_count, site.arguments.size());
  if (is_void && !site.skip_if_void) RefuseCall(function, "is void, and gives no value");
}

// `value` is null for an array.
bool Suits(Parameter parameter, const Decimal* value) {
  switch (parameter) {
    case Parameter::kNumber: return value != nullptr && !IsString(*value);
    case Parameter::kValue: return value != nullptr;
    case Parameter::kArray: return value == nullptr;
    case Parameter::kAnything: return true;
  }
  Unreachable();
}

}  // namespace

Machine::Machine(const Settings& settings, Store& store, LineInput& standard_input, Writer& out,
                 Diagnostics& diagnostics)
    : settings_(settings),
      store_(store),
      standard_input_(standard_input),
      diagnostics_(diagnostics),
      printer_(out, settings.style) {
  SetParameter(kScaleSlot, settings.math_library ? kMathLibraryScale : 0);
  SetParameter(kInputBaseSlot, input_base_);
  SetParameter(kOutputBaseSlot, output_base_);
}

bool Machine::Run(Code& code) {
  PWB_CHECK(frames_.empty());
  code_ = &code;
  current_ = code.instructions.data();
  const absl::Cleanup unwind([this] {
    while (!frames_.empty()) PopFrame();
  });
  try {
    ReadConstants(input_base_);
    return Execute();
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::kSystem) throw;
    throw error.At(Here());
  }
}

bool Machine::Execute() {
  Decimal* const slots = store_.slots.data();
  for (const Instruction* next = current_;;) {
    current_ = next++;
    const Instruction& instruction = *current_;
    const auto a = [&]() -> const Decimal& { return slots[instruction.a]; };
    const auto b = [&]() -> const Decimal& { return slots[instruction.b]; };
    const auto target = [&]() -> Decimal& { return slots[instruction.target]; };
    const auto jump_if = [&](bool taken) {
      if (!taken) return;
      CheckInterrupt();
      next = &code_->instructions[instruction.target];
    };
    switch (instruction.opcode) {
      case Opcode::kMove: target() = a(); break;
      case Opcode::kAdd: target() = a() + b(); break;
      case Opcode::kSubtract: target() = a() - b(); break;
      case Opcode::kMultiply: target() = Multiply(a(), b(), scale_); break;
      case Opcode::kDivide: target() = Divide(a(), b(), scale_); break;
      case Opcode::kRemainder: target() = Remainder(a(), b(), scale_); break;
      case Opcode::kPower: target() = RaiseToPower(a(), b()); break;
      case Opcode::kNegate: target() = -a(); break;
      case Opcode::kSquareRoot: target() = SquareRoot(a(), scale_); break;
      case Opcode::kScale: target() = a().scale(); break;
      case Opcode::kSetParameter: SetParameter(instruction.target, a().ToInt64()); break;
      case Opcode::kRead: target() = ReadFromInput(); break;
      case Opcode::kLoadElement: target() = LoadElement(store_.arrays[instruction.b], a()); break;
      case Opcode::kStoreElement: (*store_.arrays[instruction.b])[Subscript(a())] = target(); break;
      case Opcode::kJump: jump_if(true); break;
      case Opcode::kJumpIfZero: jump_if(a().is_zero()); break;
      case Opcode::kJumpIfNotZero: jump_if(!a().is_zero()); break;
      case Opcode::kJumpIfLess: jump_if(a() < b()); break;
      case Opcode::kJumpIfLessEqual: jump_if(a() <= b()); break;
      case Opcode::kJumpIfEqual: jump_if(a() == b()); break;
      case Opcode::kJumpIfNotEqual: jump_if(a() != b()); break;
      case Opcode::kJumpUnlessMarked: jump_if(mark_ != instruction.a); break;
      case Opcode::kCall: next = Call(instruction); break;
      case Opcode::kReturn: next = Return(a()); break;
      case Opcode::kPrintNumber: Print(a(), ""); break;
      case Opcode::kPrintLine: Print(a(), "\n"); break;
      case Opcode::kPrintText: printer_.PrintText(code_->texts[instruction.a]); break;
      case Opcode::kPlaces:
      case Opcode::kShiftLeft:
      case Opcode::kShiftRight:
      case Opcode::kTruncate:
      case Opcode::kLength:
      case Opcode::kSetSeed:
      case Opcode::kArrayLength:
      case Opcode::kLoadString:
      case Opcode::kMark:
      case Opcode::kRequireNumbers:
      case Opcode::kStream: ExecuteRare(instruction); break;
      case Opcode::kHalt: return false;
      case Opcode::kEnd: return true;
    }
  }
}

void Machine::ExecuteRare(const Instruction& instruction) {
  const auto a = [&]() -> const Decimal& { return store_.slots[instruction.a]; };
  const auto b = [&]() -> const Decimal& { return store_.slots[instruction.b]; };
  const auto target = [&]() -> Decimal& { return store_.slots[instruction.target]; };
  switch (instruction.opcode) {
    case Opcode::kPlaces: target() = SetPlaces(a(), b()); break;
    case Opcode::kShiftLeft: target() = ShiftLeft(a(), b()); break;
    case Opcode::kShiftRight: target() = ShiftRight(a(), b()); break;
    case Opcode::kTruncate: target() = a().WithScale(0); break;
    case Opcode::kLength: target() = LengthOf(a()); break;
    case Opcode::kSetSeed: SetSeed(a()); break;
    case Opcode::kArrayLength: target() = store_.arrays[instruction.a]->length(); break;
    case Opcode::kLoadString: target() = MakeString(code_->texts[instruction.a]); break;
    case Opcode::kMark: mark_ = instruction.a; break;
    case Opcode::kRequireNumbers: RequireNumbers(a(), b()); break;
    case Opcode::kStream: printer_.PrintText(TextToStream(a())); break;
    default: Unreachable();  // Execute has the rest.
  }
}

Decimal Machine::RaiseToPower(const Decimal& base, const Decimal& exponent) {
  if (!exponent.IsWhole()) diagnostics_.Warn(Here(), "non-zero scale in exponent");
  return Power(base, exponent, scale_);
}

void Machine::Print(const Decimal& value, std::string_view end) {
  if (IsString(value)) return printer_.PrintText(Concat(TextToPrint(value), end));
  printer_.PrintNumber(value, output_base_);
  if (!end.empty()) printer_.PrintText(end);
  store_.slots[kLastSlot] = value;
}

void Machine::CheckCall(const CallSite& site, const Function& function) const {
  if (!function.code) RefuseCall(function, "not defined");
  CheckShapeOfCall(site, function, function.parameter_count, function.is_void);
  for (size_t i = 0; i < function.parameter_count; ++i) {
    const bool wants_number = function.locals[i].kind == Local::Kind::kNumber;
    if (wants_number != (site.arguments[i].kind == Local::Kind::kNumber))
      RefuseArgument(function, i, wants_number);
  }
  if (frames_.size() == kMaxCallDepth)
    throw Error(ErrorKind::kLimit, Concat("function ", function.name, " nested too deeply: over ",
                                          kMaxCallDepth, " calls"));
}

const Instruction* Machine::Call(const Instruction& call) {
  CheckInterrupt();
  const CallSite& site = code_->calls[call.a];
  Function& function = store_.functions[site.function];
  if (function.builtin) return CallBuiltin(call, function);
  CheckCall(site, function);
  for (size_t i = 0; i < site.live_temporaries; ++i)
    saved_numbers_.push_back(store_.slots[store_.temporaries[i]]);
  BindLocals(site, function);
  if (settings_.global_stacks) saved_globals_.push_back({scale_, input_base_, output_base_});
  frames_.push_back({&function, code_, &call, code_->constants_base});
  code_ = &*function.code;
  current_ = code_->instructions.data();
  ReadConstants(input_base_);
  return current_;
}

const Instruction* Machine::CallBuiltin(const Instruction& call, const Function& function) {
  const CallSite& site = code_->calls[call.a];
  const Builtin& builtin = *function.builtin;
  const bool is_void = builtin.result == Builtin::Result::kNone;
  CheckShapeOfCall(site, function, builtin.parameters.size(), is_void);
  std::vector<Decimal> values;
  Elements* array = nullptr;
  for (size_t i = 0; i < site.arguments.size(); ++i) {
    const auto [kind, index] = site.arguments[i];
    const auto parameter = static_cast<Parameter>(builtin.parameters[i]);
    const Decimal* value = kind == Local::Kind::kNumber ? &store_.slots[index] : nullptr;
    if (!Suits(parameter, value)) RefuseArgument(function, i, parameter != Parameter::kArray);
    if (value != nullptr) {
      values.push_back(*value);
    } else {
      array = &*store_.arrays[index];
    }
  }
  store_.slots[call.target] =
      builtin.run({values, array, scale_, output_base_, settings_, printer_, generator_,
                   store_.slots[kSeedSlot], store_.slots[kLastSlot]});
  return &call + 1 + (is_void ? *site.skip_if_void : 0);
}

// All new values are stacked before any name is rebound, since an argument may be one of the
// names. Swapping each with its name's value then both binds and saves.
void Machine::BindLocals(const CallSite& site, const Function& function) {
  size_t next_number = saved_numbers_.size();
  size_t next_array = saved_arrays_.size();
  for (size_t i = 0; i < function.locals.size(); ++i) {
    const Local::Kind kind = function.locals[i].kind;
    const Binding* argument = i < site.arguments.size() ? &site.arguments[i] : nullptr;
    if (kind == Local::Kind::kNumber) {
      saved_numbers_.push_back(store_.slots[argument != nullptr ? argument->index : kZeroSlot]);
    } else if (argument == nullptr) {
      saved_arrays_.push_back(Array::Make({}));
    } else {
      const Array& array = store_.arrays[argument->index];
      saved_arrays_.push_back(kind == Local::Kind::kArray ? Array::Make(*array) : array);
    }
  }
  for (const auto [kind, index] : function.locals) {
    if (kind == Local::Kind::kNumber) {
      std::swap(store_.slots[index], saved_numbers_[next_number++]);
    } else {
      std::swap(store_.arrays[index], saved_arrays_[next_array++]);
    }
  }
}

void Machine::PopFrame() {
  const auto restore = [](auto& value, auto& saved) {
    PWB_CHECK(!saved.empty());
    value = std::move(saved.back());
    saved.pop_back();
  };
  if (settings_.global_stacks) RestoreGlobals();
  const Frame& frame = frames_.back();
  for (size_t i = frame.function->locals.size(); i-- > 0;) {
    const auto [kind, index] = frame.function->locals[i];
    if (kind == Local::Kind::kNumber) {
      restore(store_.slots[index], saved_numbers_);
    } else {
      restore(store_.arrays[index], saved_arrays_);
    }
  }
  code_ = frame.caller;
  current_ = frame.call;
  for (size_t i = code_->calls[current_->a].live_temporaries; i-- > 0;)
    restore(store_.slots[store_.temporaries[i]], saved_numbers_);
  frames_.pop_back();
}

const Instruction* Machine::Return(Decimal result) {
  PWB_CHECK(!frames_.empty());  // The parser refuses a return outside a function.
  const bool is_void = frames_.back().function->is_void;
  const int caller_base = frames_.back().caller_base;
  PopFrame();
  store_.slots[current_->target] = std::move(result);
  ReadConstants(frames_.empty() ? input_base_ : caller_base);
  const uint32_t skipped = is_void ? *code_->calls[current_->a].skip_if_void : 0;
  return current_ + 1 + skipped;
}

// A function's constants are in the base of its call; others follow ibase at once.
void Machine::ReadConstants(int base) {
  if (code_->constants_base == base) return;
  code_->constants_base = 0;  // An error leaves them half read.
  Cursor texts(code_->constant_texts);
  for (const auto [slot, size] : code_->constants)
    store_.slots[slot] = ReadConstant(texts.Take(size), base);
  code_->constants_base = base;
}

Decimal Machine::ReadConstant(std::string_view text, int base) const {
  const size_t marker = std::min(text.find('e'), text.size());
  const std::string_view digits = text.substr(0, marker);
  Decimal number = bignum::ParseNumber(
      settings_.clamps_digits ? bignum::ClampDigits(digits, base) : digits, base);
  if (marker == text.size()) return number;
  std::string_view exponent = text.substr(marker + 1);
  const bool is_negative = ConsumePrefix(exponent, "-");
  ConsumePrefix(exponent, "+");
  const int64_t places = ReadConstant(exponent, base).ToInt64();
  bignum::RequireDigits(static_cast<double>(places));
  return MovePoint(number, is_negative ? -places : places);
}

Decimal Machine::ReadFromInput() {
  while (Trim(unread_words_).empty()) {
    if (!standard_input_.AppendLine(unread_words_)) throw Error("read(): end of input");
  }
  Cursor cursor(unread_words_);
  cursor.SkipWhile(IsSpace);
  std::string word(cursor.TakeWhile([](char c) { return !IsSpace(c); }));
  unread_words_.erase(0, cursor.offset());
  std::string_view digits = word;
  const bool is_negative = ConsumePrefix(digits, "-");
  if (!is_negative) ConsumePrefix(digits, "+");
  const auto digit_count = std::ranges::count_if(digits, IsAlnum);
  if (digit_count == 0 || digit_count + (Contains(digits, '.') ? 1 : 0) != std::ssize(digits))
    throw Error(Concat("read(): '", word, "' is not a number"));
  std::ranges::transform(word, word.begin(), ToUpper);
  const Decimal number = ReadConstant(digits, input_base_);
  return is_negative ? -number : number;
}

int64_t Machine::Clamp(std::string_view name, int64_t value, int64_t least, int64_t most) {
  const int64_t clamped = std::clamp(value, least, most);
  if (clamped != value)
    diagnostics_.Warn(
        Here(), Concat(name, value < least ? " too small" : " too large", ", set to ", clamped));
  return clamped;
}

void Machine::SetParameter(Slot slot, int64_t value) {
  PWB_CHECK(IsParameter(slot));
  if (slot == kOutputBaseSlot) return SetOutputBase(value);
  if (slot == kInputBaseSlot) return SetInputBase(value);
  scale_ = Clamp("scale", value, 0, bignum::kMaxDigits);
  store_.slots[kScaleSlot] = scale_;
}

// Under -g, what a function drew before it set the seed still counts for its caller. As in the
// BSD bc, callers that have no seed yet keep this one.
void Machine::SetSeed(const Decimal& seed) {
  if (generator_.is_settled() && !saved_globals_.empty() && !saved_globals_.back().seed)
    saved_globals_.back().seed = store_.slots[kSeedSlot];
  store_.slots[kSeedSlot] = seed;
  generator_.NoteAssignment();
}

void Machine::RestoreGlobals() {
  const Globals& saved = saved_globals_.back();
  store_.slots[kScaleSlot] = scale_ = saved.scale;
  store_.slots[kInputBaseSlot] = input_base_ = saved.input_base;
  store_.slots[kOutputBaseSlot] = output_base_ = saved.output_base;
  if (saved.seed) store_.slots[kSeedSlot] = *saved.seed;
  saved_globals_.pop_back();
}

void Machine::SetOutputBase(int64_t base) {
  const bool is_odd_base = settings_.traditional && (base == 1 || base < -1);
  output_base_ = Clamp("obase", base, is_odd_base ? -bignum::kMaxBase : 2, bignum::kMaxBase);
  store_.slots[kOutputBaseSlot] = output_base_;
}

void Machine::SetInputBase(int64_t base) {
  constexpr int kLargestPosixBase = 16;
  if (settings_.traditional && (base < 2 || base > kLargestPosixBase)) return;
  const int most =
      settings_.extensions == Extensions::kRefuse ? kLargestPosixBase : kLargestInputBase;
  input_base_ = static_cast<int>(Clamp("ibase", base, 2, most));
  store_.slots[kInputBaseSlot] = input_base_;
  if (code_ != nullptr && frames_.empty()) ReadConstants(input_base_);
}

}  // namespace pwb::bc
