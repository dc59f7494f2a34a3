/* Brings the terminal up to date: by clearing, then moving whole rows, then painting each row. */
#include "screen.h"

enum { kRowsPerTypeaheadCheck = 5 };

static bool row_differs(int y) {
  const SCREEN* const screen = curses_screen;
  return memcmp(screen->shown->rows[y].cells, screen->wanted->rows[y].cells,
                columns * sizeof(chtype)) != 0;
}

static int count_differing_rows(int from) {
  int count = 0;
  for (int y = from; y < lines; ++y) count += row_differs(y);
  return count;
}

static void record_rows_from(int top, chtype cell) {
  for (int y = top; y < lines; ++y) curses_fill(curses_screen->shown->rows[y].cells, columns, cell);
}

static void clear_from(int top) {
  curses_set_pen(A_NORMAL);
  curses_go_to(top, 0);
  tputs(clr_eos, lines - top, curses_put_byte);
  record_rows_from(top, kBlank);
}

static void clear_all(void) {
  curses_screen->shown->clears = false;
  curses_screen->cursor = (Point){-1, -1};
  record_rows_from(0, kUnknownCell);
  if (clear_screen != NULL) {
    curses_set_pen(A_NORMAL);
    tputs(clear_screen, lines, curses_put_byte);
    curses_screen->cursor = (Point){0, 0};
    record_rows_from(0, kBlank);
  }
}

/* One command clears all the rows below the last text. */
static void clear_bottom(void) {
  int top = lines;
  while (top > 0 && curses_text_end(curses_screen->wanted->rows[top - 1].cells, columns) == 0)
    --top;
  while (top < lines && !row_differs(top)) ++top;
  if (clr_eos != NULL && count_differing_rows(top) > 1) clear_from(top);
}

/* Returns false if the user typed something first. */
static bool paint_rows(void) {
  int painted = 0;
  for (int y = 0; y < lines; ++y) {
    if (!row_differs(y)) continue;
    if (++painted % kRowsPerTypeaheadCheck == 0 && curses_has_typeahead()) return false;
    if (magic_cookie_glitch > 0) {
      curses_paint_cookie_row(y);
    } else {
      curses_paint_row(y);
    }
  }
  return true;
}

static void place_cursor(void) {
  const Point at = curses_screen->wanted->cursor;
  if (curses_screen->wanted->leaves_cursor) return;
  curses_go_to(at.y, magic_cookie_glitch > 0 ? curses_cookie_column(at.y, at.x) : at.x);
  curses_screen->shown->cursor = at;
}

void curses_update(void) {
  SCREEN* const screen = curses_screen;
  if (screen->ended) curses_enter_screen();
  if (screen->shown->clears) clear_all();
  if (count_differing_rows(0) > 1) {
    curses_reuse_rows();
    clear_bottom();
  }
  screen->update_cut_short = !paint_rows();
  curses_set_pen(A_NORMAL);
  if (screen->update_cut_short) return;
  place_cursor();
  screen->wanted->may_insert_rows = false;
}

int doupdate(void) {
  if (curses_screen == NULL) return ERR;
  const SavedState saved = curses_begin_output();
  curses_update();
  const int result = curses_end_output(&saved);
  if (result == ERR) curses_screen->shown->clears = true; /* What arrived is anyone's guess. */
  return result;
}
