"""documents.py json|sql PROSE: print some 50 MB for a scanner, made of the words of a text."""

import json
import random
import sys
from pathlib import Path

COPIES = 16  # One copy is far more than a processor's predictors can learn.
rng = random.Random(1)
vocabulary = Path(sys.argv[2]).read_text()[:200_000].lower().replace(".", "").split()


def words(least: int, most: int, separator: str = " ") -> str:
    return separator.join(rng.choices(vocabulary, k=rng.randint(least, most)))


def record(number: int) -> str:
    fields = {
        "id": number,
        "name": words(1, 3),
        "active": rng.choice([True, False, None]),
        "price": round(rng.uniform(-100, 5000), rng.randint(1, 4)),
        "tags": words(0, 5).split(),
        "owner": {"login": words(1, 2, "_"), "url": "https://example.org/" + words(1, 3, "/")},
        "counts": [rng.randrange(10 ** rng.randint(1, 6)) for _ in range(rng.randint(0, 6))],
        "note": words(2, 12) + rng.choice(["", "", "\n", ' "é"']),
    }
    present = {key: value for key, value in fields.items() if rng.random() < 0.85}
    return json.dumps(present, indent=rng.choice([None, 2]))


def name() -> str:
    return words(1, 2, "_")


def value() -> str:
    return rng.choice([str(rng.randrange(10**5)), f"{rng.uniform(0, 999):.2f}", f"'{words(1, 5)}'", "NULL"])


def condition() -> str:
    tests = (f"{name()} {rng.choice(['=', '<', '>=', '<>', 'LIKE'])} {value()}" for _ in range(rng.randint(1, 3)))
    return rng.choice([" AND ", " or "]).join(tests)


def statement(_number: int) -> str:
    count = rng.randint(1, 6)
    columns = ", ".join(name() for _ in range(count))
    return rng.choice([
        f"SELECT {columns}\n  FROM {name()} AS a LEFT JOIN {name()} b ON a.id = b.{name()}\n  WHERE {condition()};",
        f"select distinct {columns}, count(*) from {name()} group by {name()} order by 1 desc limit {count};",
        f"INSERT INTO {name()} ({columns}) VALUES ({', '.join(value() for _ in range(count))});",
        f"-- {words(3, 10)}\nUPDATE {name()} SET {name()} = {value()} WHERE {condition()};",
        f"DELETE FROM {name()} WHERE {condition()};",
    ])


make, count = {"json": (record, 12_000), "sql": (statement, 24_000)}[sys.argv[1]]
sys.stdout.write("".join(make(number) + "\n" for number in range(count)) * COPIES)
