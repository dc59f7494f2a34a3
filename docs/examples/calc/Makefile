# make's built-in rules turn parser.y and scanner.l into C.
YFLAGS = -d
OBJECTS = parser.o scanner.o

demo: calc
	./calc < demo.txt

calc: $(OBJECTS)
	$(CC) $(LDFLAGS) -o $@ $(OBJECTS) -lm

# The scanner includes y.tab.h, which is written along with the parser.
scanner.o: parser.o

clean:
	rm -f calc $(OBJECTS) parser.c scanner.c y.tab.h

.PHONY: demo clean
