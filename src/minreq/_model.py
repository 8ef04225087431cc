"""A problem, its scenarios, the limits on their values, and the error for a wrong one."""

from _operator import index

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Sequence
    from typing import Any, SupportsIndex

MOST_LIFTS = 16
MOST_STUDENTS = 200_000_000
MOST_SCENARIOS = 10_000
MOST_WEIGHT = 1_000_000
MOST_LOAD = 10**15
MOST_MINUTES = 10**12


class Text(str):
    """English that remembers its template, so that a command can say it in another language.

    A template is a whole sentence or label, with named placeholders.
    `_system/language.py` translates it.
    """

    template: str
    plural: str | None = None  # The template for a `count` other than 1.
    values: "dict[str, Any]"

    def __new__(cls, template: str, /, **values: object) -> "Text":
        text = super().__new__(cls, template.format(**values))
        text.template = template
        text.values = values
        return text

    def __reduce__(self) -> "tuple[Any, ...]":
        return str, (str(self),)


def counted(singular: str, plural: str, count: int, /, **values: object) -> Text:
    """A text whose English depends on the number `count`."""
    text = Text(singular if count == 1 else plural, count=count, **values)
    text.template = singular
    text.plural = plural
    return text


def template(english: str) -> str:
    """Marks a template for the translators, where its values are given later."""
    return english


def templates(singular: str, plural: str) -> tuple[str, str]:
    """As `template`, for words whose English depends on a number."""
    return singular, plural


def joined(separator: str, *parts: object) -> Text:
    """As `separator.join`, but the parts can still be translated."""
    values = {f"part{at}": part for at, part in enumerate(parts)}
    return Text(separator.join(f"{{{name}}}" for name in values), **values)


class InputError(ValueError):
    """A value from a file or a call is wrong. The message names the place and the cause."""

    __module__ = "minreq"  # Pickles name a public class by this, wherever its code lies.
    __slots__ = ("_text",)  # In a slot it stays out of pickles.

    def __init__(self, *args: object) -> None:
        super().__init__(*(str(each) if isinstance(each, Text) else each for each in args))
        self._text = args[0] if args else ""


def at_line(line: int, cause: object) -> Text:
    return Text("line {line}: {cause}", line=line, cause=cause)


def printable(text: str) -> str:
    """A user's text with nothing in it that a terminal would obey."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def quote(text: str) -> str:
    return f'"{printable(text[:30])}{"..." if len(text) > 30 else ""}"'


class Field:
    """A kind of number from 1 to `most`, and the words to complain about one.

    The `statement` is a template with the placeholder `value`, and `number` if there are several.
    """

    def __init__(self, statement: str, most: int) -> None:
        self.statement = statement
        self.most = most

    def up_to(self, most: int) -> "Field":
        return Field(self.statement, most)

    def fact(self, number: int, shown: object) -> Text:
        return Text(self.statement, number=number, value=shown)

    def fault(self, number: int, shown: object, value: int | None) -> Text:
        fact = self.fact(number, shown)
        if value is None:
            return Text("{fact}; expected a whole number", fact=fact)
        if value < 1:
            return Text("{fact}; expected at least 1", fact=fact)
        return Text("{fact}; the limit is {most:,}", fact=fact, most=self.most)

    def check(self, number: int, item: "Any") -> int:
        try:
            value = None if isinstance(item, bool) else index(item)
        except TypeError:
            value = None
        if value is None:
            raise InputError(self.fault(number, quote(str(item)), None))
        if not 1 <= value <= self.most:
            shown = value if abs(value) < 10**30 else "a number of over 30 digits"
            raise InputError(self.fault(number, shown, value))
        return value

    def check_all(self, items: "Iterable[Any]") -> tuple[int, ...]:
        return tuple(self.check(number, item) for number, item in enumerate(items, 1))


LIFT = Field(template("lift {number} carries {value}"), MOST_LOAD)
MENTOR = Field(template("mentor {number} weighs {value}"), MOST_WEIGHT)
STUDENT = Field(template("student {number} weighs {value}"), MOST_WEIGHT)
MINUTES = Field(template("the deadline in minutes is {value}"), MOST_MINUTES)
DEADLINE = Field(template("deadline {number} is {value}"), MOST_MINUTES)
START = Field(template("sub-queue {number} starts at {value}"), MOST_STUDENTS)
_NUMBER_OF = {
    "lifts": template("the number of lifts is {value}"),
    "mentors": template("the number of mentors is {value}"),
    "students": template("the number of students is {value}"),
    "scenarios": template("the number of scenarios is {value}"),
    "starts": template("the number of starts is {value}"),
}


def sized(name: str, items: "Any", most: int) -> "Any":
    """`items`, if it is a sequence of 1 to `most` things."""
    try:
        if isinstance(items, str | dict | set | frozenset):
            raise TypeError
        count = len(items)
    except TypeError:
        raise InputError(f"{name} is of type {type(items).__name__}; expected a sequence") from None
    except OverflowError:
        raise InputError(f"there are too many {name}; the limit is {most:,}") from None
    if not 1 <= count <= most:
        raise InputError(Field(_NUMBER_OF[name], most).fault(0, f"{count:,}", count))
    return items


def check_starts(starts: "Sequence[int]", students: int = MOST_STUDENTS) -> None:
    previous = 0
    for number, start in enumerate(starts, 1):
        if number == 1 and start != 1:
            fault = template("{fact}; the first sub-queue must start at 1")
        elif start <= previous:
            fault = template("{fact}; starts must rise, and the one before is {previous}")
        elif start > students:
            fault = template(
                "{fact}; that is past the end of the queue, whose last student is {last}"
            )
        else:
            previous = start
            continue
        fact = START.fact(number, start)
        raise InputError(Text(fault, fact=fact, previous=previous, last=students))


class PackedWeights:
    """Weights known to be in range, at one byte a student or four, that nobody else can change."""

    def __init__(self, view: memoryview) -> None:
        self.view = view.toreadonly()

    def __len__(self) -> int:
        return len(self.view)


def pack_weights(students: "Any") -> memoryview:
    """Check the weights and copy them to a read-only buffer. O(students), in compiled loops."""
    if isinstance(students, PackedWeights):
        return students.view
    if isinstance(students, bytes | bytearray) and 0 not in students:
        return memoryview(bytes(students))
    if hasattr(students, "__array__"):
        mask = getattr(students, "mask", None)
        if mask is not None and hasattr(mask, "any") and mask.any():
            students = students.tolist()  # A masked weight turns into None.
        elif (values := students.__array__()).ndim == 1 and values.dtype.kind in "iu":
            lightest_at, heaviest_at = int(values.argmin()), int(values.argmax())
            STUDENT.check(lightest_at + 1, values[lightest_at])
            heaviest = STUDENT.check(heaviest_at + 1, values[heaviest_at])
            if heaviest < 256:
                return memoryview(values.astype("B").tobytes())
            return memoryview(values.astype("I").tobytes()).cast("I")
    from array import array

    try:
        wide = array("I", iter(students))
        heaviest = max(wide)
        sound = min(wide) >= 1 and heaviest <= MOST_WEIGHT and bool not in map(type, students)
    except (TypeError, OverflowError, NotImplementedError):
        sound = False
    if not sound:
        STUDENT.check_all(students)
    return memoryview(bytes(iter(wide))) if heaviest < 256 else memoryview(bytes(wide)).cast("I")


class _Frozen:
    """A value whose slots are its constructor's arguments. `dataclasses` is slow to import."""

    __slots__: tuple[str, ...] = ()

    def _set(self, *values: object) -> None:
        for name, value in zip(self.__slots__, values, strict=True):
            object.__setattr__(self, name, value)

    def _values(self) -> "tuple[Any, ...]":
        return tuple(getattr(self, name) for name in self.__slots__)

    def __reduce__(self) -> "tuple[Any, ...]":
        def plain(view: memoryview) -> object:
            return bytes(view) if view.itemsize == 1 else view.tolist()

        return type(self), tuple(plain(v) if type(v) is memoryview else v for v in self._values())

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self._values() == other._values()


class Scenario(_Frozen):
    """A deadline, and the student at which each sub-queue starts, numbered from 1."""

    __module__ = "minreq"
    __slots__ = ("minutes", "starts")
    minutes: int
    starts: tuple[int, ...]

    def __init__(self, minutes: "SupportsIndex", starts: "Iterable[SupportsIndex]") -> None:
        self._set(MINUTES.check(0, minutes), START.check_all(sized("starts", starts, MOST_LIFTS)))
        check_starts(self.starts)

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        return f"Scenario(minutes={self.minutes}, starts={list(self.starts)})"


class Problem(_Frozen):
    """Lifts, as many mentors, one queue of students, and the scenarios to decide.

    `students` is a sequence of integers, bytes, an `array` or a NumPy array. It is copied, and
    reads back as a read-only sequence. Raises InputError for a bad value. O(students).
    """

    __module__ = "minreq"
    __slots__ = ("lifts", "mentors", "students", "scenarios")  # noqa: RUF023
    lifts: tuple[int, ...]
    mentors: tuple[int, ...]
    students: memoryview
    scenarios: tuple[Scenario, ...]

    def __init__(
        self,
        lifts: "Iterable[SupportsIndex]",
        mentors: "Iterable[SupportsIndex]",
        students: "Iterable[SupportsIndex] | PackedWeights",
        scenarios: "Sequence[Scenario]",
    ) -> None:
        self._set(
            LIFT.check_all(sized("lifts", lifts, MOST_LIFTS)),
            MENTOR.check_all(sized("mentors", mentors, MOST_LIFTS)),
            pack_weights(sized("students", students, MOST_STUDENTS)),
            tuple(sized("scenarios", scenarios, MOST_SCENARIOS)),
        )
        check_one_a_lift("mentors", self.mentors, self.lifts)
        for number, scenario in enumerate(self.scenarios, 1):
            try:
                if not isinstance(scenario, Scenario):
                    raise InputError(f"found a {type(scenario).__name__}; expected a Scenario")
                check_one_a_lift("starts", scenario.starts, self.lifts)
                check_starts(scenario.starts, len(self.students))
            except InputError as error:
                raise InputError(f"scenario {number}: {error}") from None

    def __repr__(self) -> str:
        sizes = (f"{name}: {len(getattr(self, name)):,}" for name in self.__slots__)
        return f"<Problem with {', '.join(sizes)}>"


def check_one_a_lift(name: str, items: "Sequence[int]", lifts: "Sequence[int]") -> None:
    if len(items) != len(lifts):
        fact = Text(_NUMBER_OF[name], value=len(items))
        raise InputError(Text("{fact}; expected {lifts}, one a lift", fact=fact, lifts=len(lifts)))
