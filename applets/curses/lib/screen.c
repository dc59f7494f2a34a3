/* Screens: a terminal together with its windows and modes. */
#include "screen.h"

#undef newterm

WINDOW* stdscr;
WINDOW* curscr;
int LINES;
int COLS;
SCREEN* curses_screen;
SCREEN* curses_screens;

static const char* cursor_style(int visibility) {
  if (visibility == 0) return cursor_invisible;
  return visibility == 1 ? cursor_normal : cursor_visible;
}

void curses_enter_screen(void) {
  SCREEN* const screen = curses_screen;
  reset_prog_mode();
  curses_send(enter_ca_mode);
  curses_send(curses_with(change_scroll_region, 0, lines - 1));
  curses_send(ena_acs);
  if (magic_cookie_glitch <= 0) curses_send(exit_attribute_mode);
  if (auto_right_margin) curses_send(enter_am_mode);
  if (screen->cursor_visibility != 1) curses_send(cursor_style(screen->cursor_visibility));
  if (screen->keyboard.keypad_transmits) curses_send(keypad_xmit);
  current_terminal()->attributes = A_NORMAL;
  screen->cursor = (Point){-1, -1};
  screen->shown->clears = true;
  screen->ended = false;
}

int curses_leave_screen(void) {
  SCREEN* const screen = curses_screen;
  curses_set_pen(A_NORMAL);
  curses_go_to(lines - 1, 0);
  if (screen->cursor_visibility != 1) curses_send(cursor_normal);
  if (screen->keyboard.keypad_transmits) curses_send(keypad_local);
  curses_send(exit_ca_mode);
  screen->ended = true;
  const int result = curses_flush();
  reset_shell_mode();
  return result;
}

/* The library echoes and translates for itself, since it must know where the cursor is. */
static void take_over_tty(void) {
  struct termios* const mode = &current_terminal()->program_mode;
  mode->c_lflag &= ~(tcflag_t)(ECHO | ECHONL);
  mode->c_iflag &= ~(tcflag_t)(INLCR | IGNCR);
  mode->c_oflag &= ~(tcflag_t)(ONLCR | OCRNL);
  cbreak();
}

/* Makes a current screen of the current terminal, which it then owns even on failure. */
static SCREEN* open_screen(FILE* output, FILE* input) {
  SCREEN* const screen = calloc(1, sizeof(SCREEN));
  if (screen == NULL) {
    del_curterm(cur_term);
    return NULL;
  }
  screen->terminal = cur_term;
  current_terminal()->belongs_to_screen = true;
  screen->stream = output;
  screen->cursor_visibility = 1;
  screen->ended = true;
  set_term(screen);
  screen->standard = newwin(0, 0, 0, 0);
  screen->wanted = newwin(0, 0, 0, 0);
  screen->shown = newwin(0, 0, 0, 0);
  if (screen->standard == NULL || screen->wanted == NULL || screen->shown == NULL) {
    delscreen(screen);
    return NULL;
  }
  set_term(screen);
  curses_open_keyboard(&screen->keyboard, fileno(input));
  curses_catch_signals();
  const SavedState saved = curses_begin_output();
  screen->next = curses_screens;
  curses_screens = screen;
  take_over_tty();
  curses_enter_screen();
  curses_end_output(&saved);
  return screen;
}

static SCREEN* start(const char* type, FILE* output, FILE* input, Failure* failure) {
  SCREEN* const previous = curses_screen;
  if (!curses_setup(type, fileno(output), failure)) return NULL;
  SCREEN* const screen = open_screen(output, input);
  if (screen == NULL) {
    *failure = (Failure){0, "out of memory"};
    set_term(previous);
  }
  return screen;
}

SCREEN* newterm(const char* type, FILE* output, FILE* input) {
  Failure failure;
  return start(type, output != NULL ? output : stdout, input != NULL ? input : stdin, &failure);
}

SCREEN* curses_newterm_on(const char* type, FILE* file) {
  return newterm(type, file, file == stdout ? stdin : file);
}

WINDOW* initscr(void) {
  Failure failure;
  if (curses_screen == NULL && start(NULL, stdout, stdin, &failure) == NULL) {
    fprintf(stderr, "initscr: %s\n", failure.reason);
    exit(EXIT_FAILURE);
  }
  return stdscr;
}

SCREEN* set_term(SCREEN* screen) {
  SCREEN* const previous = curses_screen;
  curses_screen = screen;
  set_curterm(screen != NULL ? screen->terminal : NULL);
  stdscr = screen != NULL ? screen->standard : NULL;
  curscr = screen != NULL ? screen->shown : NULL;
  LINES = screen != NULL ? lines : 0;
  COLS = screen != NULL ? columns : 0;
  return previous;
}

int endwin(void) {
  if (curses_screen == NULL || curses_screen->ended) return ERR;
  const SavedState saved = curses_begin_output();
  const int result = curses_leave_screen();
  curses_end_output(&saved);
  return result;
}

bool isendwin(void) { return curses_screen != NULL && curses_screen->ended; }

void delscreen(SCREEN* screen) {
  if (screen == NULL) return;
  for (SCREEN** link = &curses_screens; *link != NULL; link = &(*link)->next) {
    if (*link != screen) continue;
    *link = screen->next;
    break;
  }
  if (screen == curses_screen) set_term(NULL);
  while (screen->windows != NULL) curses_free_window(screen->windows);
  ((Terminal*)screen->terminal)->belongs_to_screen = false;
  del_curterm(screen->terminal);
  free(screen);
}

static int send_now(const char* capability) {
  if (capability == NULL) return ERR;
  const SavedState saved = curses_begin_output();
  curses_send(capability);
  return curses_end_output(&saved);
}

int beep(void) { return curses_screen == NULL ? ERR : send_now(bell ? bell : flash_screen); }

int flash(void) {
  return curses_screen == NULL ? ERR : send_now(flash_screen ? flash_screen : bell);
}

int curs_set(int visibility) {
  if (curses_screen == NULL || visibility < 0 || visibility > 2) return ERR;
  const int previous = curses_screen->cursor_visibility;
  if (visibility != previous && send_now(cursor_style(visibility)) == ERR) return ERR;
  curses_screen->cursor_visibility = visibility;
  return previous;
}

int mvcur(int old_y, int old_x, int new_y, int new_x) {
  if (cur_term == NULL || new_y < 0 || new_x < 0) return ERR;
  const SavedState saved = curses_begin_output();
  const Point from = {old_y < lines ? old_y : -1, old_x < columns ? old_x : -1};
  const Point to = {lesser(new_y, lines - 1), lesser(new_x, columns - 1)};
  const bool moved = curses_move_cursor(from, to, NULL);
  if (moved && curses_screen != NULL) curses_screen->cursor = to;
  return curses_end_output(&saved) == OK && moved ? OK : ERR;
}
