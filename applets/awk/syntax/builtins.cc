#include "applets/awk/syntax/builtins.h"

#include <algorithm>

namespace pwb::awk {
namespace {

constexpr Builtin kBuiltins[] = {
    {"exp", "n", Op::kExp, Origin::kManual},
    {"int", "n", Op::kInt, Origin::kManual},
    {"length", "e", Op::kLength, Origin::kManual},
    {"log", "n", Op::kLog, Origin::kManual},
    {"sprintf", "s|s*", Op::kSprintf, Origin::kManual},
    {"sqrt", "n", Op::kSqrt, Origin::kManual},

    {"atan2", "nn", Op::kAtan2, Origin::kPosix},
    {"close", "s", Op::kClose, Origin::kPosix},
    {"cos", "n", Op::kCos, Origin::kPosix},
    {"fflush", "|s", Op::kFflush, Origin::kPosix},
    {"gsub", "rs|t", Op::kGsub, Origin::kPosix},
    {"index", "ss", Op::kIndex, Origin::kPosix},
    {"match", "sr|a", Op::kMatch, Origin::kPosix},
    {"rand", "", Op::kRand, Origin::kPosix},
    {"sin", "n", Op::kSin, Origin::kPosix},
    {"split", "sa|ra", Op::kSplit, Origin::kPosix},
    {"srand", "|n", Op::kSrand, Origin::kPosix},
    {"sub", "rs|t", Op::kSub, Origin::kPosix},
    {"substr", "sn|n", Op::kSubstr, Origin::kPosix},
    {"system", "s", Op::kSystem, Origin::kPosix},
    {"tolower", "s", Op::kTolower, Origin::kPosix},
    {"toupper", "s", Op::kToupper, Origin::kPosix},

    {"and", "nn|n*", Op::kAnd, Origin::kGawk},
    {"asort", "a|as", Op::kAsort, Origin::kGawk},
    {"asorti", "a|as", Op::kAsorti, Origin::kGawk},
    {"compl", "n", Op::kCompl, Origin::kGawk},
    {"gensub", "rss|s", Op::kGensub, Origin::kGawk},
    {"isarray", "e", Op::kIsarray, Origin::kGawk},
    {"lshift", "nn", Op::kLshift, Origin::kGawk},
    {"mktime", "s|s", Op::kMktime, Origin::kGawk},
    {"or", "nn|n*", Op::kOr, Origin::kGawk},
    {"patsplit", "sa|ra", Op::kPatsplit, Origin::kGawk},
    {"rshift", "nn", Op::kRshift, Origin::kGawk},
    {"strftime", "|sns", Op::kStrftime, Origin::kGawk},
    {"strtonum", "s", Op::kStrtonum, Origin::kGawk},
    {"systime", "", Op::kSystime, Origin::kGawk},
    {"typeof", "e", Op::kTypeof, Origin::kGawk},
    {"xor", "nn|n*", Op::kXor, Origin::kGawk},
};

}  // namespace

bool Builtin::Accepts(size_t argument_count) const {
  const size_t required = parameters.find('|');
  if (required == std::string_view::npos) return argument_count == parameters.size();
  return argument_count >= required &&
         (parameters.ends_with('*') || argument_count < parameters.size());
}

Passing Builtin::PassingOf(size_t argument) const {
  const size_t at = argument < parameters.find('|') ? argument : argument + 1;
  const size_t last = parameters.size() - (parameters.ends_with('*') ? 2 : 1);
  return static_cast<Passing>(parameters[std::min(at, last)]);
}

const Builtin* FindBuiltin(std::string_view name) {
  const auto* const found = std::ranges::find(kBuiltins, name, &Builtin::name);
  return found == std::end(kBuiltins) ? nullptr : found;
}

}  // namespace pwb::awk
