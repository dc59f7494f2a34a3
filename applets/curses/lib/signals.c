/* Gives the terminals back when the program is interrupted or suspended, unless the program has
 * made its own arrangements for the signal. */
#include "screen.h"

static const int kSignals[] = {SIGINT, SIGTERM, SIGTSTP};

static sigset_t caught_signals(void) {
  sigset_t set;
  sigemptyset(&set);
  for (int i = 0; i < COUNT_OF(kSignals); ++i) sigaddset(&set, kSignals[i]);
  return set;
}

/* Returns only if that action is to stop, once the process has been continued. */
static void take_default_action(int number) {
  struct sigaction standard = {.sa_flags = 0};
  struct sigaction ours;
  standard.sa_handler = SIG_DFL;
  sigaction(number, &standard, &ours);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, number);
  raise(number);
  sigprocmask(SIG_UNBLOCK, &only, NULL);
  sigprocmask(SIG_BLOCK, &only, NULL);
  sigaction(number, &ours, NULL);
}

static void select_screen(SCREEN* screen) {
  curses_screen = screen;
  cur_term = screen->terminal;
}

/* Leaves the active screens from `screen` on, takes the signal, and repaints them on the way back.
 * This calls neither malloc nor stdio's streams. */
static void step_aside(SCREEN* screen, int number) {
  while (screen != NULL && screen->ended) screen = screen->next;
  if (screen == NULL) {
    take_default_action(number);
    return;
  }
  select_screen(screen);
  curses_leave_screen();
  step_aside(screen->next, number);
  select_screen(screen);
  def_shell_mode();
  curses_update();
  curses_flush();
}

static void handle_signal(int number) {
  const int error_number = errno;
  SCREEN* const screen = curses_screen;
  TERMINAL* const terminal = cur_term;
  step_aside(curses_screens, number);
  curses_screen = screen;
  cur_term = terminal;
  errno = error_number;
}

void curses_catch_signals(void) {
  for (int i = 0; i < COUNT_OF(kSignals); ++i) {
    struct sigaction action;
    if (sigaction(kSignals[i], NULL, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = handle_signal;
    action.sa_mask = caught_signals();
    action.sa_flags = SA_RESTART;
    sigaction(kSignals[i], &action, NULL);
  }
}

SavedState curses_begin_output(void) {
  /* What the program has written through stdio comes first. */
  fflush(curses_screen != NULL ? curses_screen->stream : stdout);
  const sigset_t caught = caught_signals();
  SavedState saved = {.terminal = cur_term};
  sigprocmask(SIG_BLOCK, &caught, &saved.mask);
  if (curses_screen != NULL) select_screen(curses_screen);
  return saved;
}

int curses_end_output(const SavedState* saved) {
  const int result = curses_flush();
  cur_term = saved->terminal;
  sigprocmask(SIG_SETMASK, &saved->mask, NULL);
  return result;
}
