// What each instruction does; opcodes.h describes them. Those declared here are called from the
// dispatch loop, and those in inline_handlers.h are compiled into it.
//
// A handler takes its step, and then whichever of the machine's parts it needs, in any order. An
// action returns nothing, a test its result, and a transfer the next step.
#pragma once

#include "applets/awk/io/record.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/streams.h"
#include "applets/awk/run/array_splitter.h"
#include "applets/awk/run/characters.h"
#include "applets/awk/run/columns.h"
#include "applets/awk/run/control.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/elements.h"
#include "applets/awk/run/format.h"
#include "applets/awk/run/globals.h"
#include "applets/awk/run/joiner.h"
#include "applets/awk/run/linter.h"
#include "applets/awk/run/main_input.h"
#include "applets/awk/run/matchers.h"
#include "applets/awk/run/process_info.h"
#include "applets/awk/run/profiler.h"
#include "applets/awk/run/random_numbers.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/sorting.h"
#include "applets/awk/run/special_variables.h"
#include "applets/awk/run/step.h"
#include "applets/awk/run/substituter.h"

namespace pwb::awk::handlers {

// array_handlers.cc
void ShareElement(const Step& s, Elements& elements);
void OfferSubarray(const Step& s, Elements& elements);
void GetSubarray(const Step& s, Elements& elements, const Registers& registers);
void Delete(const Step& s, Elements& elements);
void DeleteAll(const Step& s, const Registers& registers);
void ListKeys(const Step& s, Sorter& sorter, const Registers& registers);
bool NextKey(const Step& s);
void Asort(const Step& s, Sorter& sorter, const Registers& registers, Converter& converter);
void Asorti(const Step& s, Sorter& sorter, const Registers& registers, Converter& converter);
void Split(const Step& s, ArraySplitter& array_splitter, const Registers& registers,
           Converter& converter);
void Patsplit(const Step& s, ArraySplitter& array_splitter, Registers& registers,
              Converter& converter);

// control_handlers.cc
const Step* CallByName(const Step& s, Control& control, Converter& converter, Record& record,
                       ArraySplitter& array_splitter, Substituter& substituter);
const Step* Next(const Step& s, Control& control);
const Step* NextFile(const Step& s, Control& control, MainInput& input);
const Step* Exit(const Step& s, Control& control, Converter& converter);
void Fail(const Step& s);
void RequireScalar(const Step& s, const Registers& registers);
void Notify(const Step& s, SpecialVariables& specials);
void NoteScalarUse(const Step& s);
void ReadSymbol(const Step& s, Globals& globals);
void ReadAllSymbols(const Step& s, Globals& globals);
void WriteSymbol(const Step& s, Globals& globals);
void ProtectSymbols(const Step& s, const Globals& globals);
void Mkbool(const Step& s, Converter& converter);
void WarnIfUnset(const Step& s, Linter& linter);
void WarnOfArguments(const Step& s, Linter& linter);
void Count(const Step& s, Profiler& profiler);
void Resume(const Step& s, Profiler& profiler);
void Isarray(const Step& s);
void Typeof(const Step& s, Converter& converter, Record& record);

// exact_handlers.cc
#define PWB_AWK_DECLARE(result, name) result Exact##name(const Step& s, Converter& converter);
PWB_AWK_WITH_EXACT_ACTION(PWB_AWK_DECLARE, void)
PWB_AWK_WITH_EXACT_TEST(PWB_AWK_DECLARE, bool)
#undef PWB_AWK_DECLARE

// extension_handlers.cc
void Ord(const Step& s, Converter& converter);
void Chr(const Step& s, Converter& converter);
void Gettimeofday(const Step& s);
void Sleep(const Step& s, Converter& converter, Streams& streams, ProcessInfo& process);
void Fnmatch(const Step& s, Converter& converter);
void Readfile(const Step& s, Converter& converter, Streams& streams, ProcessInfo& process);
void Chdir(const Step& s, Converter& converter, Streams& streams, MainInput& input,
           ProcessInfo& process);
void Stat(const Step& s, Converter& converter, const Registers& registers, ProcessInfo& process);
void Statvfs(const Step& s, Converter& converter, const Registers& registers, ProcessInfo& process);
void Fts(const Step& s, Converter& converter, const Registers& registers, ProcessInfo& process);
void InplaceBegin(const Step& s, Converter& converter, MainInput& input);
void InplaceEnd(const Step& s, MainInput& input);
void Dcgettext(const Step& s, Converter& converter);
void Dcngettext(const Step& s, Converter& converter);
void Bindtextdomain(const Step& s, Converter& converter);

// io_handlers.cc
void GetField(const Step& s, Record& record, Converter& converter);
void Column(const Step& s, Columns& columns);
void SetField(const Step& s, Record& record, Converter& converter);
void Print(const Step& s, Streams& streams, Converter& converter, NumberFormats& formats);
void PrintTo(const Step& s, Streams& streams, Converter& converter, NumberFormats& formats);
void PrintCsv(const Step& s, Streams& streams, Columns& columns, Registers& registers,
              Converter& converter);
void Printf(const Step& s, Streams& streams, Formatter& formatter);
void PrintfTo(const Step& s, Streams& streams, Formatter& formatter, Converter& converter);
void Sprintf(const Step& s, Formatter& formatter);
void Getline(const Step& s, MainInput& input, Streams& streams, Converter& converter,
             SpecialVariables& specials, ProcessInfo& process);
void NoteTerminator(const Step& s, SpecialVariables& specials, const RecordReader& reader);
void SkipRecords(const Step& s, Matchers& matchers, RecordReader& reader,
                 SpecialVariables& specials);
void Close(const Step& s, Streams& streams, MainInput& input, ProcessInfo& process, Linter& linter,
           Converter& converter);
void Fflush(const Step& s, Streams& streams, Converter& converter);
void System(const Step& s, Streams& streams, Converter& converter);

// number_handlers.cc
void Power(const Step& s, Converter& converter);
void Negate(const Step& s, Converter& converter);
void Sqrt(const Step& s, Converter& converter);
void Exp(const Step& s, Converter& converter);
void Log(const Step& s, Converter& converter);
void Sin(const Step& s, Converter& converter);
void Cos(const Step& s, Converter& converter);
void Atan2(const Step& s, Converter& converter);
void Rand(const Step& s, RandomNumbers& random);
void Srand(const Step& s, RandomNumbers& random, Converter& converter);
void Strtonum(const Step& s, Converter& converter);
void And(const Step& s, Converter& converter);
void Or(const Step& s, Converter& converter);
void Xor(const Step& s, Converter& converter);
void Compl(const Step& s, Converter& converter);
void Lshift(const Step& s, Converter& converter);
void Rshift(const Step& s, Converter& converter);
void Systime(const Step& s);
void Strftime(const Step& s, Registers& registers, Converter& converter);
void Mktime(const Step& s, Registers& registers, Converter& converter);
void Strptime(const Step& s, Registers& registers, Converter& converter);

// regex_handlers.cc
bool Matches(const Step& s, Matchers& matchers, Converter& converter);
void Match(const Step& s, Matchers& matchers, Characters& characters, Registers& registers,
           Converter& converter);
void Sub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter);
void Gsub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter);
void Gensub(const Step& s, Matchers& matchers, Substituter& substituter, Converter& converter);

// string_handlers.cc
void Join(const Step& s, Joiner& joiner);
void Append(const Step& s, Joiner& joiner);
void AppendToElement(const Step& s, Joiner& joiner, Elements& elements);
void Length(const Step& s, Converter& converter, Characters& characters);
void Substr(const Step& s, Converter& converter, Characters& characters);
void Index(const Step& s, Converter& converter, Characters& characters);
void Tolower(const Step& s, Converter& converter, Characters& characters);
void Toupper(const Step& s, Converter& converter, Characters& characters);

}  // namespace pwb::awk::handlers
