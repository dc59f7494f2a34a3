/* The length of the longest head in a match whose head and trailing context both vary. One pass
   marks where the head can end; another, backwards, finds where the context can begin. */
static size_t yy_head_length(int yy_index, const char *yy_text, size_t yy_length@and_param@)
{@guts@
  int yy_at = yy_head_start[yy_index];
  size_t yy_i;
  YY_RESERVE(yy_head_ends, yy_head_ends_max, yy_length)
  for (yy_i = 0; yy_i < yy_length; ++yy_i) {
    int yy_by = yy_head_class[(unsigned char) yy_text[yy_i]];
    yy_at = yy_head_step(yy_at, yy_by);
    @g@yy_head_ends[yy_i + 1] = yy_head_accept[yy_at];
  }
  yy_at = yy_context_start[yy_index];
  for (; yy_i > 0 && !(yy_context_accept[yy_at] && @g@yy_head_ends[yy_i]); --yy_i) {
    int yy_by = yy_context_class[(unsigned char) yy_text[yy_i - 1]];
    yy_at = yy_context_step(yy_at, yy_by);
  }
  return yy_i;
}
#define YY_FIND_HEAD(yy_index) \
  yy_cp = yy_bp + yy_head_length(yy_index, yy_bp, (size_t) (yy_cp - yy_bp)@and_arg@)

