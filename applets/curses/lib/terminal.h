/* The inside of the terminfo level, which knows nothing of screens and windows.
 *
 * Every source file includes this header and no system header, because the feature macros must come
 * first. Names that files share start with `curses_`, to stay out of the way of the program's. */
#ifndef PWB_TERMINAL_H
#define PWB_TERMINAL_H

#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier) */
#endif
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier) */
#endif

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "curses.h"
#include "term.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum {
  kMaxScreenSide = 2048,
  kParameterCount = 9,
  kVariableCount = 26,
  kImpossible = 1000000 /* The cost of what the terminal cannot do. Sums of it do not overflow. */
};

static inline int lesser(int a, int b) { return a < b ? a : b; }
static inline int greater(int a, int b) { return a > b ? a : b; }

typedef int (*PutByte)(int);

typedef enum { kFlag, kNumber, kString } CapabilityType;

/* A capability beyond the standard ones, which the entry itself names. */
typedef struct {
  const char* name;
  CapabilityType type;
  int number; /* Also the value of a flag. */
  char* string;
} Extension;

typedef struct {
  TERMINAL capabilities; /* First, so that cur_term also points at the whole. */
  const char* names;     /* Separated by `|`; the last is the description. */
  Extension* extensions;
  int extension_count;
  char* entry; /* Owns the bytes that the strings point into; NULL for a built-in terminal. */
  bool belongs_to_screen;

  int fd;
  bool is_tty;
  struct termios shell_mode;
  struct termios program_mode;
  struct termios saved_mode; /* savetty's. */
  int baud;

  attr_t attributes;             /* Those that the terminal now writes with. */
  int variables[kVariableCount]; /* %PA to %PZ, which last from one expansion to the next. */

  char output[4096];
  size_t output_size;
  bool output_failed; /* Since the last curses_flush. */
} Terminal;

static inline Terminal* current_terminal(void) { return (Terminal*)cur_term; }

/* entry.c. Both return NULL on failure; the second then says why. */
Terminal* curses_new_terminal(void);
Terminal* curses_parse_entry(const void* bytes, size_t size, const char** fault);

/* capabilities.c: the place of a name in boolnames, numnames or strnames, or -1. */
int curses_find_name(const char* const* names, const char* name, size_t length);

/* builtin.c: NULL if none has this name. */
Terminal* curses_builtin_terminal(const char* name);

/* database.c */
typedef struct {
  int status; /* For setupterm's caller. */
  char reason[512];
} Failure;
Terminal* curses_find_terminal(const char* name, Failure* failure);

/* setup.c: setupterm, leaving the report to the caller. */
bool curses_setup(const char* name, int fd, Failure* failure);

/* tty.c */
void curses_open_tty(int fd);

/* expand.c: the `%` language. A string parameter counts as 0, and a number as "". */
typedef struct {
  int number;
  const char* string;
} Value;
typedef struct {
  char text[1024];
} Expansion;
/* Returns the text of `result`, or NULL if there is no format or the result is too long. */
char* curses_expand(Expansion* result, const char* format, const Value parameters[kParameterCount]);
/* The same for two numbers. The next call overwrites the result. */
const char* curses_with(const char* format, int first, int second);

/* padding.c: the bytes that tputs would send; kImpossible for NULL. */
int curses_cost(const char* text);

/* output.c: buffered writing to the current terminal. It uses no stdio, for signal handlers. */
int curses_put_byte(int byte);
void curses_send(const char* text); /* With its padding. NULL sends nothing. */
int curses_flush(void);

/* One way of doing something: a capability with its parameters, sent a number of times. */
typedef struct {
  const char* capability;
  bool has_parameters;
  int first;
  int second;
  int times;
  int cost;
} Command;
Command curses_repeated(const char* capability, int times);
Command curses_parameterized(const char* capability, int first, int second);
Command curses_cheaper(Command a, Command b);
/* The cheaper of `once`, repeated, and `with_count`. */
Command curses_counted(const char* once, const char* with_count, int count);
void curses_run(Command command);

/* attributes.c: what the terminal shows for these attributes. */
attr_t curses_available_attributes(attr_t wanted);

/* motion.c. A coordinate that is not known is -1. */
typedef struct {
  int y;
  int x;
} Point;
/* Sends the cheapest motion. `shown` is the row that the cursor goes to, whose text may be written
 * again to move over it, or NULL. Returns false if the terminal cannot get there. */
bool curses_move_cursor(Point from, Point to, const chtype* shown);

#endif
