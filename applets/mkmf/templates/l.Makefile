# Edit this file freely. `make depend` rewrites only the four lists of files, and the
# dependencies at the end.

CFLAGS   =
CPPFLAGS =
DEST     =
LIBRARY  = lib.a
MAKEFILE = Makefile
MKMF     = mkmf
PRINT    = pr

SRCS     =
OBJS     =
HDRS     =
EXTHDRS  =

all: $(LIBRARY)

$(LIBRARY): $(OBJS)
	@printf 'archiving %s ... ' "$(LIBRARY)"
	@rm -f $(LIBRARY)
	@$(AR) rcs $(LIBRARY) $(OBJS)
	@echo done

library: $(LIBRARY)

extract:
	@$(AR) x $(LIBRARY)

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

install: check-dest $(LIBRARY)
	@echo "installing $(LIBRARY) in $(DEST)"
	@mkdir -p "$(DEST)"
	@install -m 644 $(LIBRARY) "$(DEST)"

update: check-dest
	@copy="$(DEST)/$(notdir $(LIBRARY))"; \
	for file in $(SRCS) $(HDRS) $(EXTHDRS); do \
	  if [ ! -f "$$copy" ] || [ "$$file" -nt "$$copy" ]; then \
	    $(MAKE) -f "$(MAKEFILE)" install; exit; \
	  fi; \
	done

check-dest:
	@test -n "$(DEST)" || { echo "DEST is empty: set it to the folder to install in" >&2; exit 1; }

.PHONY: all check-dest clean depend extract index install library print update
