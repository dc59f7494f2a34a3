/* random_drawing SEED FRAMES: draws at random in overlapping windows, waiting for a key after each
 * frame. The top row shows a digest of every result, cursor and cell so far, so that two libraries
 * show the same screen only if they also agree on what cannot be seen. */
#include <curses.h>
#include <stdlib.h>

enum { kWindowCount = 5, kPad = kWindowCount - 1, kStepsPerFrame = 60 };

static unsigned state;
static unsigned digest;
static WINDOW* windows[kWindowCount];

static int below(int limit) {
  state = state * 1664525U + 1013904223U;
  return (int)((state >> 8) % (unsigned)limit);
}

static void record(unsigned value) { digest = (digest ^ value) * 16777619U; }

static int write_words(WINDOW* window) {
  static const char* const pieces[] = {
      "alpha ",       "be", " gamma delta", "\t",           "\001",
      "------------", "\b", "epsilon, ",    "            ", "zeta eta theta iota kappa lambda "};
  int result = OK;
  for (int i = below(8); i >= 0 && result == OK; --i) {
    const int y = getcury(window);
    result = waddstr(window, pieces[below(sizeof pieces / sizeof pieces[0])]);
    /* ncurses does not always clear a row that the cursor has just wrapped to. */
    if (getcury(window) != y || getcurx(window) == 0)
      wmove(window, getcury(window), getcurx(window));
  }
  return result;
}

static int act(WINDOW* window) {
  static const int styles[] = {0, 0, 0, A_BOLD, A_UNDERLINE, A_STANDOUT, A_REVERSE | A_BOLD};
  const int height = getmaxy(window);
  const int y = below(height);
  wmove(window, y, below(3) == 0 ? 0 : below(getmaxx(window)));
  switch (below(22)) {
    case 0: return wattrset(window, styles[below(sizeof styles / sizeof styles[0])]) == ERR;
    case 1: return wdelch(window);
    case 2: return winsch(window, 'A' + below(26));
    case 3: return wdeleteln(window);
    case 4: return winsertln(window);
    case 5: return wclrtoeol(window);
    case 6: return below(6) == 0 ? wclrtobot(window) : waddch(window, '\n');
    case 7: return wscrl(window, below(7) - 3);
    case 8: return scrollok(window, below(3) != 0);
    case 9: return wsetscrreg(window, y / 2, height - 1 - below(2));
    case 10: return idlok(window, below(2));
    case 11: return below(4) == 0 ? box(window, 0, '=') : touchwin(window);
    default: return write_words(window);
  }
}

static void step(void) {
  const int which = below(2) == 0 ? 0 : below(kWindowCount);
  WINDOW* const window = windows[which];
  record(act(window));
  record(getcury(window) * 1000 + getcurx(window));
  if (which == kPad) {
    const int top = below(30);
    record(prefresh(window, top, below(3), 12, 50, 20, 75));
    return;
  }
  if (which == 2 && below(8) == 0) {
    const int top = below(LINES);
    record(mvwin(window, top, below(COLS)));
  }
  if (which == 2 && below(8) == 0) {
    record((below(2) == 0 ? overlay : overwrite)(window, windows[1]));
    touchwin(windows[1]);
  }
  if (below(3) != 0) wrefresh(window);
}

static void record_cells(WINDOW* window, chtype mask) {
  for (int y = 0; y < getmaxy(window); ++y) {
    for (int x = 0; x < getmaxx(window); ++x) record(mvwinch(window, y, x) & mask);
  }
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  state = (unsigned)atoi(argv[1]);
  initscr();
  cbreak();
  noecho();
  typeahead(-1);
  refresh();
  WINDOW* const status = newwin(1, 0, 0, 0);
  windows[0] = newwin(0, 0, 1, 0);
  windows[1] = newwin(10, 40, 3, 5);
  windows[2] = newwin(6, 21, 8, 30);
  windows[3] = subwin(windows[0], 6, 30, 15, 10);
  windows[kPad] = newpad(40, 30);
  for (int frame = 1; frame <= atoi(argv[2]); ++frame) {
    for (int i = 0; i < kStepsPerFrame; ++i) step();
    for (int i = 0; i < kWindowCount; ++i) record_cells(windows[i], ~0U);
    record_cells(curscr, A_CHARTEXT);
    mvwprintw(status, 0, 0, "Frame %d: %08x", frame, digest);
    wgetch(status);
  }
  endwin();
  return 0;
}
