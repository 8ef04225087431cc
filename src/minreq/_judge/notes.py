"""What the judge has to say beside its findings, as data. `_report/judging` has the words."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto


class Topic(Enum):
    # Of the source, or of its build.
    WIDE_ENCODING = auto()
    NO_HEADER = auto()
    OWN_HEADER = auto()
    OLD_COMPILER = auto()
    SHORT_LONG = auto()
    VOID_MAIN = auto()
    MAY_LACK_RETURN = auto()
    NOT_JUDGED = auto()
    # Why it does not compile.
    RICH_TEXT = auto()
    CHAT_FENCE = auto()
    LINE_BREAKS_LOST = auto()
    TWO_PROGRAMS = auto()
    OTHER_STANDARD = auto()
    NO_MAIN = auto()
    INVISIBLE_CHARACTER = auto()
    LOOK_ALIKE = auto()
    WINDOWS_TYPE = auto()
    WINDOWS_FUNCTION = auto()
    ARRAYS_TOO_LARGE = auto()
    WINDOWS_HEADER = auto()
    MISSING_HEADER = auto()
    CPP_SAVED_AS_C = auto()
    CPP_CHOSEN_AS_C = auto()
    PYTHON_SAVED_AS_C = auto()
    PYTHON_IN_THE_PAGE = auto()
    PYTHON_NOT_UTF8 = auto()
    COMPILER_STOPPED = auto()
    BROWSER_STOPPED_THE_COMPILER = auto()
    REFUSED_BY_THE_PAGE = auto()
    USES_EXCEPTIONS = auto()
    ONLY_FOR_GCC = auto()
    NEEDS_64_BITS = auto()
    INITIALISED_VLA = auto()
    # Of its runs.
    WINDOWS_FORMAT = auto()
    FEWER_EXPERIMENTS = auto()
    STOPPED_BY_THE_CLOCK = auto()
    NEEDS_ONLINE_JUDGE = auto()
    COMPILES_ONLY_WITH_ONLINE_JUDGE = auto()
    UNREAD_WITH_MORE_LIFTS = auto()
    ALLOWED_FOR_READING = auto()
    CLOSE_TO_LIMIT = auto()
    SEVERAL_CLOSE_TO_LIMIT = auto()
    TIME_GOES_INTO_READING = auto()
    TIME_GOES_INTO_COUNTING = auto()
    TIME_GOES_INTO_PAIRING = auto()
    RESERVES_MEMORY = auto()
    LEFT_PROCESSES = auto()
    MAY_SURVIVE = auto()
    WHAT_PYTHON_REACHES = auto()
    BEYOND_THE_BROWSER = auto()
    TIME_IS_COUNTED = auto()


@dataclass(frozen=True)
class Note:
    topic: Topic
    figures: Mapping[str, object] = field(default_factory=dict)
