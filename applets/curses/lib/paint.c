/* Makes one row of the terminal what it should be. */
#include "screen.h"

enum {
  kTypicalMotionCost = 5,
  kTypicalEraseCost = 3,
  kShortShift =
      3 /* Shifts up to this are tried even where the row's length does not suggest one. */
};

int curses_text_end(const chtype* cells, int width) {
  while (width > 0 && cells[width - 1] == kBlank) --width;
  return width;
}

int curses_paint_cost(const chtype* shown, const chtype* wanted, int width) {
  const int text_end = curses_text_end(wanted, width);
  int cost = 0;
  int gap = kTypicalMotionCost;
  for (int x = 0; x < width; ++x) {
    if (shown[x] == wanted[x]) {
      ++gap;
      continue;
    }
    cost += lesser(gap, kTypicalMotionCost);
    if (x >= text_end) return cost + kTypicalEraseCost;
    ++cost;
    gap = 0;
  }
  return cost;
}

typedef struct {
  int y;
  chtype* shown;
  const chtype* wanted;
  int text_end;
} Job;

static int next_difference(const Job* job, int x) {
  while (x < columns && job->shown[x] == job->wanted[x]) ++x;
  return x;
}

/* The end of the last difference in [from, to), or `from`. */
static int end_of_differences(const Job* job, int from, int to) {
  while (to > from && job->shown[to - 1] == job->wanted[to - 1]) --to;
  return to;
}

static Command cell_deletion(int count) {
  return curses_counted(enter_delete_mode == NULL ? delete_character : NULL, parm_dch, count);
}

/* Of painting the row after its cells from `x` on have moved left by `shift`, or right. */
static int cost_with_shift(const Job* job, int x, int shift) {
  const int size = columns - x;
  if (shift == 0 || abs(shift) >= size) return kImpossible;
  chtype shifted[kMaxScreenSide];
  memcpy(shifted, job->shown + x, size * sizeof(chtype));
  curses_shift_cells(shifted, size, shift);
  return (shift > 0 ? cell_deletion(shift).cost : curses_insertion_cost(-shift)) +
         curses_paint_cost(shifted, job->wanted + x, size);
}

/* Where text was inserted or deleted at `x`, lets the terminal move the rest. */
static void shift_rest_of_row(const Job* job, int x) {
  int best_cost = curses_paint_cost(job->shown + x, job->wanted + x, columns - x);
  if (best_cost <= 2 * kTypicalMotionCost || insert_null_glitch) return;
  int best = 0;
  for (int i = -kShortShift; i <= kShortShift; ++i) {
    const int shift = i != 0 ? i : curses_text_end(job->shown, columns) - job->text_end;
    const int cost = cost_with_shift(job, x, shift);
    if (cost >= best_cost) continue;
    best_cost = cost;
    best = shift;
  }
  if (best < 0) curses_insert_cells(job->y, x, -best);
  if (best <= 0) return;
  curses_set_pen(A_NORMAL);
  curses_go_to(job->y, x);
  curses_run(cell_deletion(best));
  curses_shift_cells(job->shown + x, columns - x, best);
}

/* Sends a command that blanks [from, to) with the cursor at `at`, if writing blanks costs more. */
static bool erase_if_cheaper(const Job* job, Command command, int at, int from, int to) {
  const int first = next_difference(job, from);
  const int end = end_of_differences(job, first, to);
  const int moving_on = end < job->text_end && at == from ? kTypicalMotionCost : 0;
  const int awkward_corner = end == columns && auto_right_margin ? kTypicalMotionCost : 0;
  if (command.cost + moving_on >= end - first + awkward_corner) return false;
  curses_set_pen(A_NORMAL);
  curses_go_to(job->y, at);
  curses_run(command);
  curses_fill(job->shown + from, to - from, kBlank);
  return true;
}

/* These two take a run of equal wanted cells, [x, end), and return whether they made progress. */
static bool erase_run(const Job* job, int x, int end) {
  if (job->wanted[x] != kBlank) return false;
  if (end == columns) {
    /* Anywhere among the blanks before `x` will do, if the cursor is already there. */
    const Point cursor = curses_screen->cursor;
    const int from = cursor.y == job->y && cursor.x >= job->text_end ? lesser(cursor.x, x) : x;
    return erase_if_cheaper(job, curses_repeated(clr_eol, 1), from, from, end);
  }
  if (end - x <= kTypicalMotionCost) return false;
  if (curses_text_end(job->wanted, x) == 0 &&
      erase_if_cheaper(job, curses_repeated(clr_bol, 1), end - 1, 0, end)) {
    return true;
  }
  return erase_if_cheaper(job, curses_parameterized(erase_chars, end - x, 0), x, x, end);
}

static bool repeat_run(const Job* job, int x, int end) {
  const chtype cell = job->wanted[x];
  const int byte = (int)(cell & A_CHARTEXT);
  /* It stops short of the margin, to leave wrapping to the pen. */
  const int count = end_of_differences(job, x, lesser(end, columns - 1)) - x;
  if (count <= kTypicalMotionCost || byte > '~' || (cell & A_ALTCHARSET) != 0) return false;
  const Command command = curses_parameterized(repeat_char, byte, count);
  if (command.cost >= count) return false;
  curses_go_to(job->y, x);
  curses_set_pen(cell);
  curses_run(command);
  curses_fill(job->shown + x, count, cell);
  curses_screen->cursor.x += count;
  return true;
}

void curses_paint_row(int y) {
  const chtype* const wanted = curses_screen->wanted->rows[y].cells;
  const Job job = {y, curses_screen->shown->rows[y].cells, wanted,
                   curses_text_end(wanted, columns)};
  shift_rest_of_row(&job, next_difference(&job, 0));
  int run_end = 0;
  for (int x = next_difference(&job, 0); x < columns; x = next_difference(&job, x)) {
    if (x >= run_end) {
      for (run_end = x + 1; run_end < columns && wanted[run_end] == wanted[x];) ++run_end;
      if (erase_run(&job, x, run_end) || repeat_run(&job, x, run_end)) continue;
    }
    curses_write_cell(y, x, wanted[x]);
  }
}
