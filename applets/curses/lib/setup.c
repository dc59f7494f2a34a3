/* The current terminal. */
#include "terminal.h"

TERMINAL* cur_term;
char ttytype[256];

/* A program's own definition, which curses.h gives it on stepping aside, outranks this one. */
#ifdef __GNUC__
__attribute__((__weak__)) int curses_header_is_foreign = 0;
#else
static const int curses_header_is_foreign = 0;
#endif

static bool is_screen_side(long size) { return size > 0 && size <= kMaxScreenSide; }

/* The environment outranks the tty driver, which outranks the description. */
static int choose_side(const char* variable, int measured, int described, int usual) {
  const char* const text = getenv(variable);
  char* end = NULL;
  const long asked = text == NULL ? 0 : strtol(text, &end, 10);
  if (is_screen_side(asked) && *end == '\0') return (int)asked;
  if (measured > 0) return lesser(measured, kMaxScreenSide);
  return is_screen_side(described) ? described : usual;
}

static void measure_screen(int fd) {
  struct winsize size = {0};
  ioctl(fd, TIOCGWINSZ, &size);
  lines = choose_side("LINES", size.ws_row, lines, 24);
  columns = choose_side("COLUMNS", size.ws_col, columns, 80);
}

bool curses_setup(const char* name, int fd, Failure* failure) {
  if (curses_header_is_foreign) {
    *failure = (Failure){-1, "this program was compiled for ncurses: link it with -lncurses"};
    return false;
  }
  if (name == NULL) name = getenv("TERM");
  if (name == NULL || name[0] == '\0') {
    *failure = (Failure){-1, "the terminal's type is not known: set TERM"};
    return false;
  }
  Terminal* const terminal = curses_find_terminal(name, failure);
  if (terminal == NULL) return false;
  set_curterm(&terminal->capabilities);
  curses_open_tty(fd);
  measure_screen(fd);
  return true;
}

int setupterm(const char* name, int fd, int* status) {
  Failure failure;
  const bool found = curses_setup(name, fd, &failure);
  if (status != NULL) {
    *status = found ? 1 : failure.status;
  } else if (!found) {
    fprintf(stderr, "setupterm: %s\n", failure.reason);
    exit(EXIT_FAILURE);
  }
  return found ? OK : ERR;
}

TERMINAL* set_curterm(TERMINAL* terminal) {
  TERMINAL* const previous = cur_term;
  cur_term = terminal;
  if (terminal != NULL) {
    const char* const names = current_terminal()->names;
    snprintf(ttytype, sizeof ttytype, "%s", names);
  }
  return previous;
}

char* longname(void) {
  char* const bar = strrchr(ttytype, '|');
  return bar == NULL ? ttytype : bar + 1;
}
