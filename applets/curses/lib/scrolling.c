/* Finds rows that the terminal shows in the wrong place, and has it move them.
 *
 * Rows are compared by hash. For each distance, every row gains or loses some bytes of painting by
 * taking the row that far away; the stretch with the greatest sum is that distance's candidate. The
 * best candidate is scrolled if it gains more than it costs, and the search starts again. A wrong
 * guess costs only bytes, since the rows are painted afterwards in any case. */
#include "screen.h"

enum { kMaxScrolls = 8, kTypicalJumpCost = 6, kRegionCost = 14, kBlankRowHash = 0 };

/* Rows `top` to `bottom` move up by `count`, or down if it is negative. */
typedef struct {
  int top;
  int bottom;
  int count;
} Scroll;

typedef struct {
  uint32_t shown_hash;
  uint32_t wanted_hash;
  int cost;       /* Of painting it as it stands. */
  int fresh_cost; /* Of painting it on a blank row. */
} RowFacts;

static uint32_t hash_row(const chtype* cells) {
  uint32_t hash = kBlankRowHash;
  for (int x = curses_text_end(cells, columns); x > 0; --x)
    hash = (hash + cells[x - 1]) * 0x9E3779B1U;
  return hash;
}

static void gather_facts(RowFacts* facts) {
  chtype blanks[kMaxScreenSide];
  curses_fill(blanks, columns, kBlank);
  for (int y = 0; y < lines; ++y) {
    const chtype* const shown = curses_screen->shown->rows[y].cells;
    const chtype* const wanted = curses_screen->wanted->rows[y].cells;
    facts[y] =
        (RowFacts){hash_row(shown), hash_row(wanted), curses_paint_cost(shown, wanted, columns),
                   curses_paint_cost(blanks, wanted, columns)};
  }
}

static bool is_whole_screen(Scroll move) { return move.top == 0 && move.bottom == lines - 1; }

static Command indexing(int count) {
  return count > 0 ? curses_counted(scroll_forward, parm_index, count)
                   : curses_counted(scroll_reverse, parm_rindex, -count);
}

static int indexing_cost(Scroll move) {
  const int cost = kTypicalJumpCost + indexing(move.count).cost;
  if (is_whole_screen(move)) return cost;
  return change_scroll_region != NULL ? cost + kRegionCost : kImpossible;
}

static void scroll_by_indexing(Scroll move) {
  if (!is_whole_screen(move)) {
    curses_send(curses_with(change_scroll_region, move.top, move.bottom));
    curses_screen->cursor = (Point){-1, -1};
  }
  curses_go_to(move.count > 0 ? move.bottom : move.top, 0);
  curses_run(indexing(move.count));
  if (!is_whole_screen(move)) {
    curses_send(curses_with(change_scroll_region, 0, lines - 1));
    curses_screen->cursor = (Point){-1, -1};
  }
}

/* Rows are deleted at one end and inserted at the other; the screen's bottom needs neither. */
static bool needs_deletion(Scroll move) { return move.count > 0 || move.bottom < lines - 1; }
static bool needs_insertion(Scroll move) { return move.count < 0 || move.bottom < lines - 1; }

static Command deletion(Scroll move) {
  return curses_counted(delete_line, parm_delete_line, abs(move.count));
}

static Command insertion(Scroll move) {
  return curses_counted(insert_line, parm_insert_line, abs(move.count));
}

static int editing_cost(Scroll move) {
  if (!curses_screen->wanted->may_insert_rows) return kImpossible;
  return (needs_deletion(move) ? kTypicalJumpCost + deletion(move).cost : 0) +
         (needs_insertion(move) ? kTypicalJumpCost + insertion(move).cost : 0);
}

static void scroll_by_editing(Scroll move) {
  const int low = move.bottom + 1 - abs(move.count);
  if (needs_deletion(move)) {
    curses_go_to(move.count > 0 ? move.top : low, 0);
    curses_run(deletion(move));
  }
  if (needs_insertion(move)) {
    curses_go_to(move.count > 0 ? low : move.top, 0);
    curses_run(insertion(move));
  }
}

static void perform(Scroll move) {
  curses_set_pen(A_NORMAL);
  if (editing_cost(move) < indexing_cost(move)) {
    scroll_by_editing(move);
  } else {
    scroll_by_indexing(move);
  }
  const bool brings_back_text = memory_above || memory_below || non_dest_scroll_region;
  curses_shift_rows(curses_screen->shown, move.top, move.bottom, move.count,
                    brings_back_text ? kUnknownCell : kBlank);
}

typedef struct {
  Scroll move;
  int gain;
} Candidate;

/* What row `y` gains by starting from the row that `move` brings there. Where that is neither blank
 * nor right, it is taken to be of no use. */
static int row_gain(const RowFacts* facts, int y, Scroll move) {
  const int source = y + move.count;
  const bool comes_in = source < move.top || source > move.bottom;
  const uint32_t hash = comes_in ? kBlankRowHash : facts[source].shown_hash;
  if (hash == facts[y].wanted_hash) return facts[y].cost;
  const int gain = facts[y].cost - facts[y].fresh_cost;
  return hash == kBlankRowHash ? gain : lesser(gain - kTypicalJumpCost, 0);
}

/* The region around the stretch of rows that gains most by moving so far. */
static Candidate best_stretch(const RowFacts* facts, int count) {
  const Scroll whole_screen = {0, lines - 1, count};
  Candidate best = {.gain = 0};
  Candidate current = {.gain = -1};
  for (int y = greater(-count, 0); y < lines - greater(count, 0); ++y) {
    if (current.gain < 0) current = (Candidate){{.top = y + lesser(count, 0), .count = count}, 0};
    current.move.bottom = y + greater(count, 0);
    current.gain += row_gain(facts, y, whole_screen);
    if (current.gain > best.gain) best = current;
  }
  return best;
}

static void consider(Candidate* best, const RowFacts* facts, Scroll move) {
  int gain = -lesser(indexing_cost(move), editing_cost(move));
  for (int y = move.top; y <= move.bottom; ++y) gain += row_gain(facts, y, move);
  if (gain > best->gain) *best = (Candidate){move, gain};
}

static Candidate best_scroll(const RowFacts* facts) {
  Candidate best = {.gain = 0};
  for (int count = 1 - lines; count < lines; ++count) {
    const Candidate stretch = best_stretch(facts, count);
    if (count == 0 || stretch.gain <= best.gain) continue;
    consider(&best, facts, stretch.move);
    /* A region that reaches the screen's edges takes fewer commands. */
    consider(&best, facts, (Scroll){stretch.move.top, lines - 1, count});
    consider(&best, facts, (Scroll){0, lines - 1, count});
  }
  return best;
}

void curses_reuse_rows(void) {
  RowFacts facts[kMaxScreenSide];
  for (int scrolls = 0; scrolls < kMaxScrolls; ++scrolls) {
    gather_facts(facts);
    const Candidate best = best_scroll(facts);
    if (best.gain == 0) return;
    perform(best.move);
  }
}
