// The instructions, each listed once: the enum, the names in a dump and the dispatch table
// all come from here. An instruction has registers a to d, a list of more, a number `extra` and a
// target. `a` is the result unless stated, and is written last, so it may also be an operand.
#pragma once

#include <cstdint>

#include "applets/awk/syntax/builtins.h"

// clang-format off

// Under -M, the instructions that calculate or compare give way to these twins.
#define PWB_AWK_WITH_EXACT_ACTION(Y, X)                                                         \
  Y(X, Add) Y(X, Subtract) Y(X, Multiply) Y(X, Divide) Y(X, Modulo) Y(X, Power) Y(X, Negate)    \
  Y(X, ToNumber) Y(X, Int) Y(X, Strtonum)                                                       \
  Y(X, And) Y(X, Or) Y(X, Xor) Y(X, Compl) Y(X, Lshift) Y(X, Rshift)
#define PWB_AWK_WITH_EXACT_TEST(Y, X) Y(X, Less) Y(X, LessEqual) Y(X, Equal)
#define PWB_AWK_EXACT_TWIN(X, name) X(Exact##name)

// These go on to the next instruction. The first group is compiled into the dispatch loop.
#define PWB_AWK_INLINE_ACTIONS(X)                                                               \
  X(Move)              /* a = b, a scalar */                                                    \
  X(Share)             /* a = b, which may be an array */                                       \
  X(Add)               /* a = b + c; likewise the next four */                                  \
  X(Subtract)                                                                                   \
  X(Multiply)                                                                                   \
  X(Divide)                                                                                     \
  X(Modulo)                                                                                     \
  X(MultiplyAdd)       /* a = b * c + d; likewise the next four */                              \
  X(MultiplySubtract)                                                                           \
  X(MultiplyMultiply)                                                                           \
  X(AddAdd)                                                                                     \
  X(SubtractAdd)                                                                                \
  X(ToNumber)          /* a = +b */                                                             \
  X(Int)               /* a = int(b) */                                                         \
  X(ReferToField)      /* a = a reference to $b */                                              \
  X(FieldNumber)       /* a = +$b */                                                            \
  X(CountFields)       /* a = NF */                                                             \
  X(KnownColumn)       /* like Column, but only if a is unset, as each header makes it */       \
  X(MakeArray)         /* a becomes an array if it is unset */                                  \
  X(Defer)             /* a worker's effect `extra`, with subscript c and operand d, if any */  \
  X(GetElement)        /* a = b[c], a scalar */                                                 \
  X(SetElement)        /* b[c] = d */                                                           \
  X(AddToElement)      /* b[c] += d */                                                          \
  X(PostAddToElement)  /* a = +b[c], and b[c] += d */

#define PWB_AWK_CALLED_ACTIONS(X)                                                               \
  X(Power)             /* a = b ^ c */                                                          \
  X(Negate)            /* a = -b */                                                             \
  X(Join)              /* a = the list, joined */                                               \
  X(Append)            /* the same, in place if the list starts with what a holds; */           \
                       /* temporaries from `extra` on then are dead */                          \
  X(AppendToElement)   /* likewise for b[c] */                                                  \
  X(GetField)          /* a = $b */                                                             \
  X(SetField)          /* $b = c */                                                             \
  X(ShareElement)      /* a = b[c], which may be an array */                                    \
  X(OfferSubarray)     /* the same, and b[c] first becomes an array if it is unset */           \
  X(GetSubarray)       /* the same, and it must be an array */                                  \
  X(RequireScalar)     /* fails if b is an array */                                             \
  X(NoteScalarUse)     /* if b is unset, typeof now says "unassigned" */                        \
  X(ReadSymbol)        /* these four act only if b is SYMTAB or FUNCTAB: updates b[c], */       \
                       /* which with `extra` is wanted as an array */                           \
  X(ReadAllSymbols)    /* updates all of b */                                                   \
  X(WriteSymbol)       /* the variable that c names = d */                                      \
  X(ProtectSymbols)    /* fails */                                                              \
  X(Notify)            /* special variable `extra` has been assigned */                         \
  X(Delete)            /* delete b[c] */                                                        \
  X(DeleteAll)         /* delete b */                                                           \
  X(ListKeys)          /* a = a list of b's keys (with `extra`, the first will do); a[1] = 0 */ \
  X(Print)             /* writes the list; bit i of `extra` gives item i CONVFMT, not OFMT */   \
  X(Printf)            /* the list is a format and its arguments */                             \
  X(PrintTo)           /* these two write to b, opened as the Redirect in c */                  \
  X(PrintfTo)                                                                                   \
  X(Getline)           /* a = the status, d = the record; from b, as the Redirect in c */       \
  X(NoteTerminator)    /* sets RT for the record just read */                                   \
  X(SkipRecords)       /* passes over records that are known to fail every RecordMatches */     \
                       /* on the chain of jumps from the target to here */                      \
  X(Fail)              /* an error, with message b */                                           \
  X(PrintCsv)          /* like PrintTo, for --ocsv; b may be absent, and no list is the record */ \
  X(Column)            /* a = FI[b], which must exist */                                        \
  X(WarnIfUnset)       /* of variable b, for --lint */                                          \
  X(WarnOfArguments)   /* if the list is a format and more arguments than it takes */           \
  X(Count)             /* for --profile: probe `extra` is reached, and time is now its */       \
  X(Resume)            /* time is again that probe's */                                         \
  PWB_AWK_WITH_EXACT_ACTION(PWB_AWK_EXACT_TWIN, X)                                              \
  /* The built-in functions. The list has all arguments, and b to d the first three. */         \
  PWB_AWK_BUILTINS(X)

// These jump to the target if their result is the one that the instruction asks for.
#define PWB_AWK_INLINE_TESTS(X)                                                                 \
  X(IsTrue)            /* b */                                                                  \
  X(Less)              /* b < c; likewise the next two */                                       \
  X(LessEqual)                                                                                  \
  X(Equal)                                                                                      \
  X(StepLess)          /* (b += d) < c; likewise the next three */                              \
  X(StepLessEqual)                                                                              \
  X(StepGreater)                                                                                \
  X(StepGreaterEqual)                                                                           \
  X(HasElement)        /* c in b */                                                             \
  X(RecordMatches)     /* $0 ~ c */                                                             \
  X(NextRecord)        /* whether there was one to read into $0 */

#define PWB_AWK_CALLED_TESTS(X)                                                                 \
  X(Matches)           /* b ~ c */                                                              \
  PWB_AWK_WITH_EXACT_TEST(PWB_AWK_EXACT_TWIN, X)                                                \
  X(NextKey)           /* whether the result of ListKeys in b had one more, for a */

// These choose the next instruction.
#define PWB_AWK_INLINE_TRANSFERS(X)                                                             \
  X(Jump)                                                                                       \
  X(Call)              /* a = the result; the parameters from b get the list; */                \
                       /* the temporaries from c to d are live */                               \
  X(Return)            /* returns c from a function with `extra` parameters from b */

#define PWB_AWK_CALLED_TRANSFERS(X)                                                             \
  X(CallByName)        /* like Call, to the function that b names */                            \
  X(Next)              /* leaves all functions, and jumps */                                    \
  X(NextFile)                                                                                   \
  X(Exit)              /* with status b, if there is one */

#define PWB_AWK_ACTIONS(X) PWB_AWK_INLINE_ACTIONS(X) PWB_AWK_CALLED_ACTIONS(X)
#define PWB_AWK_TESTS(X) PWB_AWK_INLINE_TESTS(X) PWB_AWK_CALLED_TESTS(X)
#define PWB_AWK_TRANSFERS(X) PWB_AWK_INLINE_TRANSFERS(X) PWB_AWK_CALLED_TRANSFERS(X)
#define PWB_AWK_INSTRUCTIONS(X) PWB_AWK_ACTIONS(X) PWB_AWK_TESTS(X) PWB_AWK_TRANSFERS(X)

namespace pwb::awk {

enum class Op : uint8_t {
#define PWB_AWK_ENUMERATE(name) k##name,
  PWB_AWK_INSTRUCTIONS(PWB_AWK_ENUMERATE)
#undef PWB_AWK_ENUMERATE
  kHalt
};

// clang-format on

// The instruction that carries out a built-in function.
inline Op OpOf(const Builtin& builtin) {
#define PWB_AWK_NAME_OP(name) Op::k##name,
  static constexpr Op kOps[] = {Op::kInt, PWB_AWK_BUILTINS(PWB_AWK_NAME_OP)};
#undef PWB_AWK_NAME_OP
  return kOps[static_cast<size_t>(builtin.id)];
}

// The instruction that stands for `op` under -M.
inline Op ExactTwinOf(Op op) {
#define PWB_AWK_MAP_OP(unused, name) \
  if (op == Op::k##name) return Op::kExact##name;
  PWB_AWK_WITH_EXACT_ACTION(PWB_AWK_MAP_OP, )
  PWB_AWK_WITH_EXACT_TEST(PWB_AWK_MAP_OP, )
#undef PWB_AWK_MAP_OP
  return op;
}

}  // namespace pwb::awk
