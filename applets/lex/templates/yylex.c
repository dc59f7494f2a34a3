#ifndef YY_DECL
@if class
#define YY_DECL int yyFlexLexer::yylex()
@else
#define YY_DECL int yylex(@lex_params@)
@endif
#endif

/* Notes the lines that the text from yy_bp up to yy_cp ends. */
#define YY_PASS_LINES \
  { \
@if anchors
    if (!YY_MORE_LEN || @g@yy_token_at_bol < 0) @g@yy_token_at_bol = YY_AT_BOL() != 0; \
    if (yy_cp > yy_bp) YY_AT_BOL() = yy_cp[-1] == @newline@; \
@endif
@if lineno && !io_macros
    if (yy_rule_spans_lines[yy_act]) yy_count_lines(yy_bp, yy_cp, 1@and_arg@); \
@endif
  }

@if debug
static void yy_trace_match(int yy_act@and_param@)
{@guts@
@if class
  if (yy_act < YY_NUM_RULES)
    std::cerr << "--accepting rule at line " << +yy_rule_line[yy_act] << "(\"" << yytext << "\")\n";
  else if (yy_act == YY_NUM_RULES)
    std::cerr << "--accepting default rule (\"" << yytext << "\")\n";
  else
    std::cerr << "--EOF (start condition " << YY_START << ")\n";
@else
  if (yy_act < YY_NUM_RULES)
    fprintf(stderr, "--accepting rule at line %d (\"%s\")\n", yy_rule_line[yy_act], yytext);
  else if (yy_act == YY_NUM_RULES)
    fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
  else
    fprintf(stderr, "--EOF (start condition %d)\n", YY_START);
@endif
}

@endif
static YY_OUT_OF_LINE void yy_prepare(@param@)
{@guts@
  if (!@g@yy_start) @g@yy_start = 1;
@if class
  if (!yyin.rdbuf()) yyin.rdbuf(std::cin.rdbuf());
  if (!yyout.rdbuf()) yyout.rdbuf(std::cout.rdbuf());
@else
  if (!yyin) yyin = stdin;
  if (!yyout) yyout = stdout;
@endif
  yy_need_buffer(@arg@);
}

YY_DECL
@if class
{
  yy_lexer *const yy_self = this;
@else
{@guts@
@endif
  char *yy_bp;           /* The start of the match, */
  char *yy_cp;           /* how far it has got, */
@if !io_macros
  size_t yy_ch;          /* and the byte there. */
@endif
  int yy_act = 0;        /* The rule that matched. */
  size_t yy_length = 0;  /* The length of a match that the tables found. */
@if direct
#ifdef YY_DIRECT_CODE
  char *yy_mark;         /* Where yy_act matched, while the code tries for more. */
#endif
@endif
@if bridge && !reentrant
  YYSTYPE *yylval YY_MAYBE_UNUSED = yylval_param;
@endif
@if locations && !reentrant
  YYLTYPE *yylloc YY_MAYBE_UNUSED = yylloc_param;
@endif
@if bridge && reentrant
  yylval = yylval_param;
@endif
@if locations && reentrant
  yylloc = yylloc_param;
@endif

  if (YY_SELDOM(!@g@yy_init)) {
    @g@yy_init = 1;
#ifdef YY_USER_INIT
    YY_USER_INIT;
#endif
    yy_prepare(@arg@);
  }
  {
@insert entry_code
@note These come after the code at the head of the rules, which may define the macros too.
@if skips
#if defined YY_DIRECT_CODE && !defined YY_USER_ACTION && !defined YY_BREAK
#define YY_CAN_SKIP  /* Nothing watches the rules whose actions are empty. */
#define YY_DROP_TOKEN YY_PASS_LINES goto yy_next_token;
#else
#define YY_DROP_TOKEN YY_RUN_RULE
#endif
@endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#define YY_RULE_SETUP YY_USER_ACTION
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
@if direct && !yymore
#if defined YY_DIRECT_CODE && defined __clang__
  /* With only one way into the loop, clang would load all its constants at every call. */
  if (YY_SELDOM(!@g@yy_c_buf_p)) {
    yy_prepare(@arg@);
    yy_bp = @g@yy_c_buf_p;
    goto yy_by_tables;
  }
#endif
@endif
  for (;;) {
    if (YY_SELDOM(!@g@yy_c_buf_p)) yy_prepare(@arg@);
@if yymore
    @g@yy_more_len = 0;
    if (@g@yy_more_flag) YY_EXTEND_TOKEN
    @g@yy_more_flag = 0;
@endif
@if !io_macros
    yy_cp = @g@yy_c_buf_p;
    yy_ch = (unsigned char) @g@yy_hold_char;
    *yy_cp = (char) yy_ch;
@endif
@if direct

#ifdef YY_DIRECT_CODE
    /* The automaton as code. yy_to_N takes a byte on the way into state N; yy_in_N is past that.
       Every state stops at a NUL, which may be the end of the buffer, and the tables then match
       the token anew. */
@if skips
#ifdef YY_CAN_SKIP
  yy_next_token:
#endif
@endif
    yy_bp = yy_mark = yy_cp;
    yy_act = 0;
@insert states

  yy_back_up:
    if (YY_SELDOM(!yy_ch || !yy_act)) goto yy_by_tables;
    yy_cp = yy_mark;
    yy_ch = (unsigned char) *yy_cp;
    goto yy_found;
  yy_by_tables:
    @g@yy_c_buf_p = yy_bp;
#endif
@endif
    yy_act = yy_match(&yy_length@and_arg@);
    if (YY_SELDOM(!yy_act)) {
@if yymore
      @g@yy_more_len = 0;
@endif
      yy_bp = yy_cp = YY_MATCH_START;
@if io_macros
      @g@yy_taken = 0;
@else
      yy_ch = 0;
@endif
      YY_TAKE_TOKEN
      if (yy_next_file(@arg@)) continue;
      yy_act = YY_STATE_EOF(YY_START);
      goto yy_run_action;
    }
@if reject
    if (0) {
      REJECT
    yy_reject:
      yyless(YY_MORE_LEN);
      yy_act = yy_next_choice(yy_act, &yy_length@and_arg@);
      yy_length = yy_read_again(yy_length@and_arg@);
    }
@endif
    yy_bp = YY_MATCH_START;
    yy_cp = yy_bp + yy_length;
@if !io_macros
    yy_ch = (unsigned char) *yy_cp;
@endif

@if direct
#ifdef YY_DIRECT_CODE
  yy_found:
#endif
@endif
@if splits
    switch (yy_act) {  /* Trailing context is left for the next token. */
@insert splits
    default: break;
    }
@if reject
    if (yy_cp < yy_bp || yy_cp > yy_bp + yy_length) yy_cp = yy_bp + yy_length;
@endif
@if !io_macros
    yy_ch = (unsigned char) *yy_cp;
@endif
@endif
    YY_PASS_LINES
    YY_TAKE_TOKEN

  yy_run_action:
@if debug
    if (yy_flex_debug) yy_trace_match(yy_act@and_arg@);
@endif
    switch (yy_act) {
@insert actions
    case YY_NUM_RULES:
      { YY_RULE_SETUP
@if default_rule
      ECHO;
@else
      YY_FATAL_ERROR("flex scanner jammed: no rule matches the input");
@endif
      YY_BREAK }
    default:
@if ends_by_default
      yyterminate();
@else
      break;
@endif
    }
  }
  }
}

