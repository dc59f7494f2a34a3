/* Descriptions of the common terminals, for systems that have no terminfo database.
 *
 * A description is a list of groups. A group is a run of `flag`, `number#value` and `string=value`
 * fields, each ended by a NUL; a later field overrides an earlier one. */
#include "terminal.h"

#define CSI "\033["
#define SS3 "\033O"
#define ESC "\033"

/* clang-format off */
static const char kPrinter[] = "am\0" "cols#80\0" "bel=\a\0" "cr=\r\0" "cud1=\n\0" "ind=\n\0";

static const char kAnsiFamily[] =
    "msgr\0" "lines#24\0" "it#8\0" "ht=\t\0"
    "clear=" CSI "H" CSI "J\0" "ed=" CSI "J\0" "el=" CSI "K\0" "el1=" CSI "1K\0"
    "home=" CSI "H\0" "cup=" CSI "%i%p1%d;%p2%dH\0"
    "cuu1=" CSI "A\0" "cuf1=" CSI "C\0" "cub1=\b\0"
    "cuu=" CSI "%p1%dA\0" "cud=" CSI "%p1%dB\0" "cuf=" CSI "%p1%dC\0" "cub=" CSI "%p1%dD\0"
    "bold=" CSI "1m\0" "smul=" CSI "4m\0" "blink=" CSI "5m\0" "rev=" CSI "7m\0" "smso=" CSI "7m\0"
    "rmul=" CSI "m\0" "rmso=" CSI "m\0" "sgr0=" CSI "m\0" "kbs=\b\0"
    "kcuu1=" CSI "A\0" "kcud1=" CSI "B\0" "kcuf1=" CSI "C\0" "kcub1=" CSI "D\0";

static const char kVt100Family[] =
    "xenl\0" "ri=" ESC "M\0" "sc=" ESC "7\0" "rc=" ESC "8\0" "csr=" CSI "%i%p1%d;%p2%dr\0"
    "enacs=" ESC "(B" ESC ")0\0" "smacs=\016\0" "rmacs=\017\0" "sgr0=" CSI "m\017\0"
    "acsc=``aaffggjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~\0"
    "kf1=" SS3 "P\0" "kf2=" SS3 "Q\0" "kf3=" SS3 "R\0" "kf4=" SS3 "S\0";

static const char kApplicationKeys[] =
    "smkx=" CSI "?1h" ESC "=\0" "rmkx=" CSI "?1l" ESC ">\0"
    "kcuu1=" SS3 "A\0" "kcud1=" SS3 "B\0" "kcuf1=" SS3 "C\0" "kcub1=" SS3 "D\0";

static const char kOptionalMargins[] = "smam=" CSI "?7h\0" "rmam=" CSI "?7l\0";

/* What the VT102 adds to the VT100, and then what the VT220 and the emulators add to that. */
static const char kEditing[] =
    "smir=" CSI "4h\0" "rmir=" CSI "4l\0" "dch1=" CSI "P\0" "il1=" CSI "L\0" "dl1=" CSI "M\0";

static const char kVt220Family[] =
    "mir\0" "rmul=" CSI "24m\0" "rmso=" CSI "27m\0" "civis=" CSI "?25l\0" "cnorm=" CSI "?25h\0"
    "ich=" CSI "%p1%d@\0" "dch=" CSI "%p1%dP\0" "il=" CSI "%p1%dL\0" "dl=" CSI "%p1%dM\0"
    "kich1=" CSI "2~\0" "kdch1=" CSI "3~\0" "kpp=" CSI "5~\0" "knp=" CSI "6~\0"
    "kf6=" CSI "17~\0" "kf7=" CSI "18~\0" "kf8=" CSI "19~\0"
    "kf9=" CSI "20~\0" "kf10=" CSI "21~\0" "kf11=" CSI "23~\0" "kf12=" CSI "24~\0";

static const char kColours[] =
    "colors#8\0" "pairs#64\0" "setaf=" CSI "3%p1%dm\0" "setab=" CSI "4%p1%dm\0" "op=" CSI "39;49m\0";

static const char kEmulator[] =
    "dim=" CSI "2m\0" "hpa=" CSI "%i%p1%dG\0" "vpa=" CSI "%i%p1%dd\0"
    "kbs=\177\0" "kcbt=" CSI "Z\0" "khome=" CSI "1~\0" "kend=" CSI "4~\0" "kf5=" CSI "15~\0";

static const char kWindowed[] =
    "km\0" "smcup=" CSI "?1049h\0" "rmcup=" CSI "?1049l\0"
    "indn=" CSI "%p1%dS\0" "rin=" CSI "%p1%dT\0";

static const char kVt52[] =
    "cols#80\0" "lines#24\0" "it#8\0" "bel=\a\0" "cr=\r\0" "ht=\t\0" "ind=\n\0" "ri=" ESC "I\0"
    "clear=" ESC "H" ESC "J\0" "ed=" ESC "J\0" "el=" ESC "K\0"
    "home=" ESC "H\0" "cup=" ESC "Y%p1%' '%+%c%p2%' '%+%c\0"
    "cuu1=" ESC "A\0" "cud1=" ESC "B\0" "cuf1=" ESC "C\0" "cub1=" ESC "D\0" "kbs=\b\0"
    "kcuu1=" ESC "A\0" "kcud1=" ESC "B\0" "kcuf1=" ESC "C\0" "kcub1=" ESC "D\0";

/* It draws lines in ASCII, since few of the terminals that go by this name have the PC's font. */
static const char kAnsi[] =
    "mir\0" "cud1=" CSI "B\0" "cub1=" CSI "D\0"
    "ich=" CSI "%p1%d@\0" "dch1=" CSI "P\0" "il1=" CSI "L\0" "dl1=" CSI "M\0"
    "kcbt=" CSI "Z\0" "khome=" CSI "H\0" "kich1=" CSI "L\0";

static const char kVt100[] = "xon\0" "kent=" SS3 "M\0";

static const char kVt220[] = "xon\0" "ech=" CSI "%p1%dX\0" "kfnd=" CSI "1~\0" "kslt=" CSI "4~\0";

static const char kXterm[] =
    "bce\0" "npc\0" "clear=" CSI "H" CSI "2J\0" "ech=" CSI "%p1%dX\0"
    "flash=" CSI "?5h$<100/>" CSI "?5l\0" "invis=" CSI "8m\0"
    "smacs=" ESC "(0\0" "rmacs=" ESC "(B\0" "sgr0=" ESC "(B" CSI "m\0"
    "khome=" SS3 "H\0" "kend=" SS3 "F\0" "kent=" SS3 "M\0";

static const char kScreen[] = "flash=" ESC "g\0";

static const char kLinux[] =
    "bce\0" "xon\0" "ech=" CSI "%p1%dX\0" "flash=" CSI "?5h$<200/>" CSI "?5l\0" "kcbt=" ESC "\t\0"
    "kf1=" CSI "[A\0" "kf2=" CSI "[B\0" "kf3=" CSI "[C\0" "kf4=" CSI "[D\0" "kf5=" CSI "[E\0";
/* clang-format on */

#define LIKE_VT100 kPrinter, kAnsiFamily, kVt100Family
#define LIKE_VT220 LIKE_VT100, kEditing, kVt220Family
#define LIKE_EMULATOR LIKE_VT220, kColours, kEmulator

typedef struct {
  const char* names;
  const char* groups[12]; /* NULL ends them. */
} Description;

static const Description kDescriptions[] = {
    {"dumb|built-in printing terminal", {kPrinter}},
    {"vt52|built-in DEC VT52", {kVt52}},
    {"ansi|built-in ANSI terminal", {kPrinter, kAnsiFamily, kColours, kAnsi}},
    {"vt100|vt100-am|built-in DEC VT100", {LIKE_VT100, kApplicationKeys, kOptionalMargins, kVt100}},
    {"vt102|built-in DEC VT102",
     {LIKE_VT100, kApplicationKeys, kOptionalMargins, kEditing, kVt100}},
    {"vt220|vt200|vt300|vt320|vt420|vt520|built-in DEC VT220",
     {LIKE_VT220, kOptionalMargins, kVt220}},
    {"xterm|xterm-256color|built-in xterm",
     {LIKE_EMULATOR, kApplicationKeys, kOptionalMargins, kWindowed, kXterm}},
    {"screen|screen-256color|tmux|tmux-256color|built-in terminal multiplexer",
     {LIKE_EMULATOR, kApplicationKeys, kWindowed, kScreen}},
    {"linux|built-in Linux console", {LIKE_EMULATOR, kOptionalMargins, kLinux}},
};

static bool has_name(const char* names, const char* name) {
  for (const char* end = strchr(names, '|'); end != NULL; end = strchr(names, '|')) {
    if (strncmp(names, name, end - names) == 0 && name[end - names] == '\0') return true;
    names = end + 1;
  }
  return false;
}

static void apply_field(TERMINAL* terminal, const char* field) {
  const size_t length = strcspn(field, "#=");
  const char* const value = field + length + 1;
  if (field[length] == '=') {
    terminal->strings[curses_find_name(strnames, field, length)] = (char*)value;
  } else if (field[length] == '#') {
    terminal->numbers[curses_find_name(numnames, field, length)] = atoi(value);
  } else {
    terminal->flags[curses_find_name(boolnames, field, length)] = 1;
  }
}

static Terminal* build(const Description* description) {
  Terminal* const terminal = curses_new_terminal();
  if (terminal == NULL) return NULL;
  terminal->names = description->names;
  for (const char* const* group = description->groups; *group != NULL; ++group) {
    for (const char* field = *group; *field != '\0'; field += strlen(field) + 1) {
      apply_field(&terminal->capabilities, field);
    }
  }
  return terminal;
}

Terminal* curses_builtin_terminal(const char* name) {
  for (int i = 0; i < COUNT_OF(kDescriptions); ++i) {
    if (has_name(kDescriptions[i].names, name)) return build(&kDescriptions[i]);
  }
  return NULL;
}
