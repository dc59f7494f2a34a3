// Every coded message. The one list gives the names used in the source and `sccs help` its texts.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/error.h"

// Name, kind, code, message and explanation. A `%` in the message stands for a detail.
// clang-format off
#define PWB_SCCS_FAULTS(X)                                                                         \
  X(kBadFlag, kUsage, "ad3", "unknown flag %",                                                     \
    "admin sets and deletes the flags b c d f i j l m n q s t v x and y.")                         \
  X(kBadFlagValue, kUsage, "ad4", "bad value for flag %",                                          \
    "Flags c and f take a release from 1 to 9999, d a SID, l releases or `a', s a number, y\n"     \
    "keyword letters, and m, q and t one line of text. Flags b, j, n and x take nothing.")         \
  X(kBadUser, kUsage, "ad9", "bad user name `%'",                                                  \
    "Give a login name or a group number, after `!' to deny it.")                                  \
  X(kFileExists, kRuntime, "ad19", "file exists",                                                  \
    "admin -i and -n make new histories and never replace one.")                                   \
  X(kHistoryGrew, kRuntime, "cb2", "the history has changed since comb wrote this script",         \
    "Running the script now could drop new work. Run comb again.")                                 \
  X(kUsage, kUsage, "cm1", "%",                                                                    \
    "The command line is wrong. `sccs help COMMAND' lists a command's options.")                   \
  X(kNoFile, kUsage, "cm3", "missing file arg",                                                    \
    "Name an s-file, a folder of them, or `-' to read the names from standard input.")             \
  X(kLocked, kRuntime, "cm4", "cannot create lock file %",                                         \
    "Another command is changing this history. A lock whose process has died on this host is\n"    \
    "removed by itself; remove any other once you know that its owner is gone.")                   \
  X(kBadDate, kUsage, "cm5", "bad date or time `%'",                                               \
    "A cutoff is YY[MM[DD[HH[MM[SS]]]]], with any separators, or 14 digits with the century.")     \
  X(kKeywordsRequired, kRuntime, "cm6", "No id keywords",                                          \
    "Flag i requires an ID keyword such as %I%, or the flag's own text, in every version.\n"       \
    "Nothing was changed. Edit with get -e to put it back, or drop the flag with admin -di.")      \
  X(kNoKeywords, kRuntime, "cm7", "No id keywords",                                                \
    "A warning: the text has no ID keyword such as %I%. If it had some, you may have edited\n"     \
    "a copy in which get had already replaced them.")                                              \
  X(kNotSccsFile, kRuntime, "co1", "not an SCCS file",                                             \
    "The name of a history starts with `s.'. The sccs front end adds that for you.")               \
  X(kHardLink, kRuntime, "co3", "more than one link",                                              \
    "A change replaces the s-file, which would leave its other names with the old history.\n"      \
    "Remove them, or use symbolic links.")                                                         \
  X(kUnknownFormat, kRuntime, "co4", "the format % is not known",                                  \
    "The traditional format is read, and so are v6 and BitKeeper's.")                              \
  X(kReadOnlyFormat, kRuntime, "co5", "a % file can be read but not changed",                      \
    "The file holds data that only the program that made it can keep consistent.")                 \
  X(kCorrupt, kCorrupt, "co6", "corrupted file",                                                   \
    "The s-file is damaged at the place shown. Restore it from a backup, or mend it with an\n"     \
    "editor and then run admin -z to store the new checksum.")                                     \
  X(kBadSid, kUsage, "co8", "invalid sid `%'",                                                     \
    "A SID is one to four numbers, each from 1, joined by dots. A delta's own has two or four.")   \
  X(kBadRange, kUsage, "co12", "bad range `%'",                                                    \
    "A range is two SIDs joined by `-', the lower first.")                                         \
  X(kNotAuthorized, kRuntime, "co14", "not authorized to make deltas",                             \
    "The file's user list leaves you out or denies you. See it with prs -d:UN:.")                  \
  X(kBelowFloor, kRuntime, "co15", "release % is below the floor",                                 \
    "Flag f gives the lowest release that may be edited.")                                         \
  X(kAboveCeiling, kRuntime, "co16", "release % is above the ceiling",                             \
    "Flag c gives the highest release that may be edited.")                                        \
  X(kBadPFile, kCorrupt, "co17", "bad p-file line %",                                              \
    "Each line of a p-file is OLDSID NEWSID USER DATE TIME. Mend or remove that line.")            \
  X(kReleaseLocked, kRuntime, "co23", "release % is locked against editing",                       \
    "Flag l lists the locked releases; admin -dl unlocks them.")                                   \
  X(kSeveralEdits, kRuntime, "de1", "you have several edits open; choose one with -r",             \
    "sact lists them. Give the SID that the edit is to make.")                                     \
  X(kNoEdit, kRuntime, "de2", "you have no such edit open",                                        \
    "The p-file has no matching line with your name. get -e opens an edit, and get -e -g\n"        \
    "does so without touching the file that you have changed.")                                    \
  X(kDeltaExists, kRuntime, "de3", "delta % exists already",                                       \
    "An earlier delta was stopped after it had stored the change. Compare with sccs diffs,\n"      \
    "and close the edit with unget -n, which keeps your file.")                                    \
  X(kMrsNotAllowed, kRuntime, "de8", "MRs not allowed",                                            \
    "Modification request numbers need flag v: admin -fv.")                                        \
  X(kMrsRejected, kRuntime, "de9", "invalid MRs: refused by %",                                    \
    "The program that flag v names did not accept these modification requests.")                   \
  X(kMrsRequired, kRuntime, "de10", "MRs required",                                                \
    "Flag v asks for modification request numbers. Give them with -m.")                            \
  X(kNotText, kRuntime, "de14", "%, which a text history cannot hold",                             \
    "Nothing was changed. Take the byte out, or start a binary history with admin -b.")            \
  X(kNewlineAdded, kRuntime, "de18", "a newline was added to the last line",                       \
    "A warning: a text history holds whole lines. One made by admin -b holds any bytes.")          \
  X(kChangedMeanwhile, kRuntime, "de19", "% was saved again during the delta, and is kept",        \
    "A warning: the delta holds the text as it was before. To record the rest, open an\n"          \
    "edit with get -e -g, which leaves the file alone, and make another delta.")                   \
  X(kNotExported, kRuntime, "ex1", "not exported: %",                                              \
    "sccs export left this file out, and went on with the others.")                                \
  X(kBadAuthor, kSyntax, "ex2", "line % is not `login = Full Name <address>'",                     \
    "Each line of an authors file has that form, is empty, or starts with `#'.")                   \
  X(kFutureDate, kRuntime, "ex3", "delta %, which is in the future",                               \
    "A warning: the clock was wrong, or TZ is. The commit is dated like the file's previous\n"     \
    "one, and its message keeps the stated date.")                                                 \
  X(kSuperseded, kRuntime, "ex4", "an entry for % has lost its serial to a newer one",             \
    "A warning: an interrupted delta left an entry that has no text of its own. Its commentary\n"  \
    "goes into the message of the newer one's commit.")                                            \
  X(kOtherDefault, kRuntime, "ex5", "flag d makes get choose %, but git has the trunk's last",     \
    "A warning: git has no default version for a single file. Every delta is exported.")           \
  X(kRetiredAs, kRuntime, "ex6", "its name has been used again, so it is exported as %",           \
    "A warning: a retired history would otherwise be mixed up with a live one.")                   \
  X(kCheckFailed, kRuntime, "ex7", "the check failed: %",                                          \
    "The stream is left unfinished, so that git refuses it. Keep the archive. Unless it was\n"     \
    "changed during the export, the history is damaged or the export is at fault.")                \
  X(kWritableExists, kRuntime, "ge4", "writable `%' exists",                                       \
    "That file may hold changes, so it was left alone. Record them with delta, or remove it.")     \
  X(kNoSuchSid, kRuntime, "ge5", "nonexistent sid",                                                \
    "The history has no such delta. prs lists those that it has.")                                 \
  X(kBeingEdited, kRuntime, "ge17", "being edited: `%'",                                           \
    "The edit shown must first be closed by delta or unget. Flag j lets get -e open a second.")    \
  X(kOtherEdit, kRuntime, "ge18", "being edited: `%'",                                             \
    "A warning: another edit of this history is open. Yours makes a different delta.")             \
  X(kInterference, kRuntime, "ge25", "included or excluded deltas conflict at %",                  \
    "A warning: a delta named by -i or -x and another one change the same line. Check the\n"       \
    "text there.")                                                                                 \
  X(kNoHelp, kUsage, "he1", "no help for `%'",                                                     \
    "sccs help knows the commands, and the codes in parentheses that end messages.")               \
  X(kNotOwner, kRuntime, "rc4", "you are neither the delta's author nor the owner of the history", \
    "rmdel and cdc are for the author, and for the owner of the s-file or of its folder.\n"        \
    "With --traditional, an owner must have both.")                                                \
  X(kDeltaNeeded, kRuntime, "rc5", "delta % builds on this one",                                   \
    "Only a delta that no other follows or includes can be removed. get -e -x undoes any other.")  \
  X(kSystem, kRuntime, "sy1", "%",                                                                 \
    "The system refused an operation, for the reason given. The history is whole.")                \
  X(kMismatch, kRuntime, "va1", "%",                                                               \
    "The module name or the type differs from the one given to val.")
// clang-format on

namespace pwb::sccs {

enum class Fault {
#define PWB_SCCS_FAULT_NAME(name, kind, code, message, explanation) name,
  PWB_SCCS_FAULTS(PWB_SCCS_FAULT_NAME)
#undef PWB_SCCS_FAULT_NAME
};

// "message (code)".
std::string Describe(Fault fault, std::string_view detail = "");
Error ErrorOf(Fault fault, std::string_view detail = "");
[[noreturn]] void Fail(Fault fault, std::string_view detail = "");
// The message of Fault::kCorrupt is fixed, so the place and the reason go on a second line.
Error CorruptionAt(size_t line, std::string_view reason);

// The quoted message and its explanation; none for an unknown code.
std::optional<std::string> ExplainCode(std::string_view code);

}  // namespace pwb::sccs
