# Edit this file freely. `make depend` rewrites only the four lists of files, and the
# dependencies at the end.

CFLAGS   =
CPPFLAGS =
DEST     =
LDFLAGS  =
LIBS     =
LINKER   = cc
MAKEFILE = Makefile
MKMF     = mkmf
PRINT    = pr
PROGRAM  = a.out

SRCS     =
OBJS     =
HDRS     =
EXTHDRS  =

all: $(PROGRAM)

$(PROGRAM): $(OBJS) $(filter-out -%,$(LIBS))
	@printf 'linking %s ... ' "$(PROGRAM)"
	@$(LINKER) $(LDFLAGS) $(OBJS) $(LIBS) -o $(PROGRAM)
	@echo done

program: $(PROGRAM)
	@$(dir $(PROGRAM))$(notdir $(PROGRAM))

.c.o:
	$(CC) $(CFLAGS) $(CPPFLAGS) -c "$<" -o "$@"

clean:
	@rm -f $(OBJS)

depend:
	@$(MKMF) -f "$(MAKEFILE)"

index:
	@ctags -wx $(HDRS) $(SRCS)

tags: $(HDRS) $(SRCS)
	@ctags $(HDRS) $(SRCS)

print:
	@$(PRINT) $(HDRS) $(SRCS)

install: check-dest $(PROGRAM)
	@echo "installing $(PROGRAM) in $(DEST)"
	@mkdir -p "$(DEST)"
	@install -s $(PROGRAM) "$(DEST)"

update: check-dest
	@copy="$(DEST)/$(notdir $(PROGRAM))"; \
	for file in $(SRCS) $(HDRS) $(EXTHDRS) $(filter-out -%,$(LIBS)); do \
	  if [ ! -f "$$copy" ] || [ "$$file" -nt "$$copy" ]; then \
	    $(MAKE) -f "$(MAKEFILE)" install; exit; \
	  fi; \
	done

check-dest:
	@test -n "$(DEST)" || { echo "DEST is empty: set it to the folder to install in" >&2; exit 1; }

.PHONY: all check-dest clean depend index install print program update
