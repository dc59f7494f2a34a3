/* GLR. The parser is deterministic until it meets a conflict. The parse then splits, in two phases.

   First it follows every choice, running no action. The branches are paths in one graph, after
   Tomita: a node is a state at a position in the input, and a link leads back from it, over a
   symbol, to the node before. There is one node for a state and position, and one link between two
   nodes, so the work is polynomial however many branches there are. A link over a nonterminal has
   its readings: each is a rule, and the links that the rule's symbols are.

   When one path is left, its readings are replayed as pushes and reductions on the real stack, so
   that the actions run in their usual order and see their usual context. Then the graph is dropped.

   The stack beneath the split becomes part of the graph only as far as reductions reach into it. */

@if short_cuts && !predicates
#if defined __OPTIMIZE_SIZE__
# define YYSCOUTS 0
#else
# define YYSCOUTS 1
#endif
@else
#define YYSCOUTS 0
@endif
/* The parser's function has no registers to spare, so the loops of a split are kept out of it. */
#if defined __GNUC__ && !defined __OPTIMIZE_SIZE__
# define YYINLINE static __inline__ __attribute__((__always_inline__))
# define YYAPART static __attribute__((__noinline__))
#else
# define YYAPART static
# define YYINLINE static
#endif
@if preferences

/* Each rule's %dprec, or 0. */
@insert yyrule_preference
@endif

typedef struct yynode yynode_t;
typedef struct yylink yylink_t;

/* A value that the split holds: a token's, one taken from the stack, or one that readings share. */
typedef struct yyitem {
  yyvalue_t yyvalue;
@if locations
  yylocation_t yylocation;
@endif
  struct yyitem *yyolder;
  struct yyitem *yynext;  /* The next token; or another value of the same link. */
@if merges
  size_t yycontext;       /* For the value of a link: that of the stack on which it was made. */
  int yyis_given;         /* Whether a copy has been on the stack. No %destructor is owed then. */
@endif
  ptrdiff_t yyposition;   /* Where it ends, or YYNOWHERE if it is not a piece of the input. */
  int yykind;             /* YYEMPTY once its value is gone. */
  yycode_t yycode;        /* Of a token. */
} yyitem_t;
#define YYNOWHERE (-YY_CAST(ptrdiff_t, ~YY_CAST(size_t, 0) / 2))

typedef struct yyreading {
  struct yyreading *yynext; /* The newest comes first. */
  yyitem_t *yylookahead;    /* The token that had been read when the rule was chosen, if any. */
  int yyrule;
} yyreading_t;
/* The links of its symbols follow it in memory. */
#define YYPARTS(Reading) YY_CAST(yylink_t **, YY_CAST(void *, (Reading) + 1))

struct yylink {
  yynode_t *yyabove;
  yynode_t *yybelow;
  yylink_t *yynext;          /* In the list of those pending; later, in that of its node. */
  yylink_t *yynext_entering;
  yyreading_t *yyreadings;
  yyitem_t *yyitem;          /* Its value, if it is a token or comes from the stack. */
@if merges
  yyitem_t *yymade;          /* Or those that have been made for it within a merge. */
@endif
  unsigned yyrank;           /* Of its branch: a later one has a higher rank. */
  char yyhas_looked;         /* Whether its branch has needed the token at this position. */
@if merges
  char yyuses;               /* How many readings it is part of, up to 2. */
@endif
  char yyis_open;            /* Whether it is being replayed. */
};
#define YYIS_EMPTY(Link) ((Link)->yyabove->yyposition == (Link)->yybelow->yyposition)

struct yynode {
  yylink_t *yylinks;    /* Those that have been followed up. The empty come first, and then the newest. */
  yylink_t *yyentering; /* Those that lead here from one position, the last that had any. */
  yynode_t *yynext;     /* At the same position. */
  ptrdiff_t yyposition; /* The tokens shifted since the split. In the old stack it is negative. */
  int yystate;
  int yyshift_to;       /* The state after the lookahead, or 0. */
  unsigned yyrank;
  char yyis_single;     /* Whether just one path leads down from it. */
};

/* A state on the stack of one of the scout's branches. */
typedef struct yycell {
  struct yycell *yybelow;  /* Null where the real stack has not been looked into. */
  struct yycell *yybefore; /* The top that this took the place of, or was pushed on. */
  yyitem_t *yytoken;       /* The one that was shifted, or as for a reading. */
  int yystate;
  int yyrule;              /* 0 for a shift. */
} yycell_t;
/* These keep the scout's work for each token bounded; they are not tuned. */
#define YYMOST_BRANCHES 16
#define YYMOST_CELLS 128

/* A reading that is being replayed. */
typedef struct yyframe {
  struct yyframe *yyouter;
  yylink_t *yylink;
  yyreading_t *yyreading;
@if merges
  yyitem_t *yyearlier; /* The merged value of the readings before this one. */
  ptrdiff_t yybase;    /* The depth of the stack beneath it, */
  size_t yycontext;    /* and the context there. */
  unsigned long yyborrowed; /* A bit for each of its first parts that an earlier reading has had. */
@endif
  int yydone;          /* The parts begun; one more once the rule has been reduced. */
} yyframe_t;

/* What a split asks of the parser's function. */
typedef enum {
  YYSTEP_ON,        /* Nothing. */
  YYSTEP_READ,      /* Read a token. */
  YYSTEP_TEST,      /* Test the predicate of yyrule, and set yyverdict. */
  YYSTEP_REPLAY,    /* The stack is now yydepth deep, and the second phase begins. */
  YYSTEP_PUSH,      /* Push yystate. Its value lies ready, above the top. */
  YYSTEP_POP,       /* The value on top has been taken away. */
  YYSTEP_REDUCE,    /* Reduce by yyrule. */
  YYSTEP_END,       /* The branch that is left has been replayed. */
  YYSTEP_AMBIGUOUS, /* Nothing chooses between two readings of yyambiguous. */
  YYSTEP_NO_MEMORY
} yystep_t;

typedef enum { YYUNSPLIT, YYFOLLOWING, YYREPLAYING } yyphase_t;
typedef enum { YYPARSES, YYIS_STUCK, YYIS_REPORTED } yyoutcome_t;

/* Memory is handed out from blocks, and freed all at once. Most splits fit in the first. */
typedef union yyblock {
  union yyblock *yyolder;
  long double yyfor_alignment;
} yyblock_t;
typedef struct { char yyfirst; yyitem_t yysecond; } yypadded_t;
#define YYALIGNMENT (sizeof(yypadded_t) - sizeof(yyitem_t))
#define YYBLOCK_ROOM 32768

typedef struct {
  yyphase_t yyphase;
  yystacks_t *yystacks; /* The parser's own variables. */
  yycode_t *yycodep;
  yyvalue_t *yyvaluep;
@if locations
  yylocation_t *yylocationp;
@endif
#if @API@DEBUG
  yystream_t *yytrace;  /* Null unless the trace is on. */
#endif

  yyblock_t *yyblocks;
  char *yyunused;
  size_t yyroom;

  yyitem_t *yyitems;      /* All of them, the last in the input first. */
  yyitem_t **yyitems_end; /* At or before the end of that list. */
  yyitem_t *yylast_token;
  yyitem_t *yylookahead;  /* Null until it has been read. */
  yynode_t *yybottom;     /* Its state is on top of the real stack, */
  ptrdiff_t yydepth;      /* which is this deep. */

  ptrdiff_t yyposition;
  yynode_t *yyfrontier;   /* The nodes at that position. */
  yynode_t *yylast_hope;  /* The one to recover from, if none can shift. */
  yylink_t *yypending;    /* New links, to be followed up. */
  yylink_t **yyinsertion; /* Where the next one goes among them. */
  yylink_t *yyspare_links;
  unsigned yyranks;
  unsigned yyrank;        /* These two are for the links that are being made. */
  char yyhas_looked;
  yylink_t *yypath[@longest_rule@];
@if predicates
  yyitem_t *yyseen[@predicate_reach@]; /* What a predicate sees of the stack, from the top down. */
  int yyverdict;          /* Negative until the next link's predicate has been tested. */
@endif

#if YYSCOUTS
  int yyis_scouting;
  int yytop_count;
  yycell_t *yytops[YYMOST_BRANCHES];
  yycell_t yyfirst_cell;    /* The top of the real stack. */
  yyitem_t *yyfirst_token;
  ptrdiff_t yyscouted_depth; /* Of the highest entry that has no cell. */
  yycell_t *yyscript;       /* The cells of the last branch that have yet to be replayed. */
#endif

  yyoutcome_t yyoutcome;
  yylink_t *yyrest;       /* The links of the last branch that have yet to be replayed. */
  yyframe_t *yyframe;
  yyframe_t *yyspare_frames;
@if merges
  yyframe_t *yymerging;   /* The outermost frame that has several readings. */
  size_t yycontext;       /* A hash of the states and positions on the stack, above that frame. */
@endif
  yylink_t *yyambiguous;

  int yyrule;
  int yystate;
  union {
    yyblock_t yyfor_alignment;
    char yybytes[YYSCOUTS ? 12288 : 2048];
  } yyfirst_block;
} yysplit_t;

#if @API@DEBUG
static void yytrace_branch(yystream_t *yyo, int yystate, const char *yydeed, int yynumber)
{
  yytrace_number(yyo, "Branch in state ", yystate, yydeed);
  yytrace_number(yyo, " ", yynumber, "\n");
}
# define YYTRACE_BRANCH(State, Deed, Number) \
  do { if (yysplit->yytrace) yytrace_branch(yysplit->yytrace, State, Deed, Number); } while (0)
#else
# define YYTRACE_BRANCH(State, Deed, Number) ((void) 0)
#endif

static void yyprepare_splits(yysplit_t *yysplit, yystacks_t *yystacks, yycode_t *yycodep,
                             yyvalue_t *yyvaluep@location_parameter@)
{
  yysplit->yyphase = YYUNSPLIT;
  yysplit->yystacks = yystacks;
  yysplit->yycodep = yycodep;
  yysplit->yyvaluep = yyvaluep;
@if locations
  yysplit->yylocationp = yylocationp;
@endif
}

static void yybegin_split(yysplit_t *yysplit, ptrdiff_t yydepth)
{
  yysplit->yyphase = YYFOLLOWING;
  yysplit->yyblocks = YY_NULLPTR;
  yysplit->yyunused = yysplit->yyfirst_block.yybytes;
  yysplit->yyroom = sizeof yysplit->yyfirst_block.yybytes;
  yysplit->yyitems = yysplit->yylast_token = yysplit->yylookahead = YY_NULLPTR;
  yysplit->yyitems_end = &yysplit->yyitems;
  yysplit->yybottom = yysplit->yyfrontier = yysplit->yylast_hope = YY_NULLPTR;
  yysplit->yydepth = yydepth;
  yysplit->yyposition = 0;
  yysplit->yypending = yysplit->yyspare_links = YY_NULLPTR;
  yysplit->yyranks = yysplit->yyrank = 0;
  yysplit->yyhas_looked = 1;
@if predicates
  yysplit->yyverdict = -1;
@endif
#if YYSCOUTS
  yysplit->yyis_scouting = 1;
  yysplit->yyfirst_token = YY_NULLPTR;
  yysplit->yyscript = YY_NULLPTR;
#endif
  yysplit->yyoutcome = YYPARSES;
  yysplit->yyframe = yysplit->yyspare_frames = YY_NULLPTR;
@if merges
  yysplit->yymerging = YY_NULLPTR;
  yysplit->yycontext = 0;
@endif
}
