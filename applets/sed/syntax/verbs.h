// What a command can do, and how each is written. verbs.cc has the table.
#pragma once

#include <cstdint>

namespace pwb::sed {

// Each has the value of its letter.
enum class Verb : char {
  kComment = '#',
  kLabel = ':',
  kBlockEnd = '}',
  kVersion = 'v',
  kBlock = '{',
  kBranch = 'b',
  kBranchIfChanged = 't',
  kBranchUnlessChanged = 'T',
  kAppend = 'a',
  kInsert = 'i',
  kChange = 'c',
  kExecute = 'e',
  kReadFile = 'r',
  kReadLine = 'R',
  kWrite = 'w',
  kWriteFirstLine = 'W',
  kSubstitute = 's',
  kTransliterate = 'y',
  kList = 'l',
  kQuit = 'q',
  kQuitSilently = 'Q',
  kPrintLineNumber = '=',
  kPrintFileName = 'F',
  kPrint = 'p',
  kPrintFirstLine = 'P',
  kDelete = 'd',
  kDeleteFirstLine = 'D',
  kEmpty = 'z',
  kNext = 'n',
  kAppendNext = 'N',
  kGet = 'g',
  kGetAppending = 'G',
  kHold = 'h',
  kHoldAppending = 'H',
  kExchange = 'x',
};

// What follows the letter.
enum class Form : uint8_t {
  kNone,
  kNumber,  // It may be left out, and so may a label and a shell command.
  kLabel,
  kText,
  kShellCommand,
  kFileToRead,
  kFileToWrite,
  kSubstitution,
  kLists,
  // Each of the rest is the form of one verb, which shapes the script.
  kBlock,
  kBlockEnd,
  kLabelDefinition,
  kComment,
  kRelease,
};

struct VerbTraits {
  Verb verb;
  uint8_t most_addresses;
  Form form;
  bool is_run = true;  // Otherwise the parser deals with it, and it is not among the commands.
};

// Null if no command has that letter.
const VerbTraits* FindVerb(char letter);
const VerbTraits& TraitsOf(Verb verb);

}  // namespace pwb::sed
