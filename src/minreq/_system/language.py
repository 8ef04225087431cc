"""Which language a reader gets, and a `Text` in that language.

Texts are English until the moment that they are shown, so the library's errors stay English, and
one run can give Thai to the terminal and English to a pipe. An error in plain `minreq FILE` comes
through here, so English needs no import that is slow.
"""

import os
import sys

from .._model import InputError, Text, quote, template

TYPE_CHECKING = False
if TYPE_CHECKING:
    import gettext
    from typing import Any

LANGUAGES = ("en", "th")
DOMAIN = "minreq"
CATALOGUES = os.path.join(os.path.dirname(__file__), "locale")

# The system's commonest complaints, so that the catalogue has them.
_SYSTEM_ERRORS = (
    template("No such file or directory"),
    template("Permission denied"),
    template("Is a directory"),
    template("Not a directory"),
    template("No space left on device"),
)
_IN_FULL = {"english": "en", "thai": "th"}
_WINDOWS_THAI = 0x1E  # In the low ten bits of a language's identifier.
_CODE_PAGES_WITH_THAI = 874, 65001

_option: str | None = None
_catalogues: "dict[str, gettext.NullTranslations]" = {}


def ask_for(language: str | None) -> None:
    """Takes what --language says, and refuses that or MINREQ_LANGUAGE if it is unknown."""
    global _option
    setting, given = "--language", language
    if language is None:
        setting, given = "MINREQ_LANGUAGE", os.environ.get("MINREQ_LANGUAGE") or None
    if given is not None and _language_of(given) not in LANGUAGES:
        fault = Text("{setting} is {value}; expected th or en", setting=setting, value=quote(given))
        raise InputError(fault)
    _option = language


def asked() -> str | None:
    language = _language_of(_option or os.environ.get("MINREQ_LANGUAGE", ""))
    return language if language in LANGUAGES else None


def for_json() -> str:
    return asked() or "en"


def for_page() -> str:
    """A page can show Thai even where the console cannot."""
    return asked() or (_of_system() if _is_terminal(sys.stdout) else "en")


def for_stream(stream: "Any") -> str:
    """Unasked, only a terminal gets Thai: a script may be reading anything else."""
    wanted = asked() or (_of_system() if _is_terminal(stream) else "en")
    return wanted if wanted == "en" or _shows_thai(stream) else "en"


def translated(text: object, language: str) -> "Any":
    """A Text or an InputError in the language, with those among its values. The rest is kept."""
    if isinstance(text, InputError):
        text = text._text
    if not isinstance(text, Text):
        return text
    if language == "en":
        return str(text)
    catalogue = _catalogue(language)
    if text.plural:
        wording = catalogue.ngettext(text.template, text.plural, text.values["count"])
    else:
        wording = text.template and catalogue.gettext(text.template)
    return wording.format(**{name: translated(v, language) for name, v in text.values.items()})


def system_error(error: OSError) -> str:
    words = error.strerror or str(error)
    return Text(words) if words in _SYSTEM_ERRORS else words


def _catalogue(language: str) -> "gettext.NullTranslations":
    if language not in _catalogues:
        import gettext

        _catalogues[language] = gettext.translation(DOMAIN, CATALOGUES, [language], fallback=True)
    return _catalogues[language]


def _language_of(name: str) -> str:
    """ "th" for th, TH, thai, th-TH and th_TH.UTF-8."""
    language = name.strip().lower()
    for separator in "-_.@":
        language = language.partition(separator)[0]
    return _IN_FULL.get(language, language)


def _is_terminal(stream: "Any") -> bool:
    return bool(stream and stream.isatty())


def _of_system() -> str:
    """By the variables that gettext reads, in its order, and then by Windows's display language."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if names := os.environ.get(variable):  # LANGUAGE is a list: the first that we have wins.
            known = (each for each in map(_language_of, names.split(":")) if each in LANGUAGES)
            return next(known, "en")
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_THAI:
            return "th"
    return "en"


def _shows_thai(stream: "Any") -> bool:
    if not "ก".encode(getattr(stream, "encoding", None) or "utf-8", "ignore"):
        return False
    if not _is_terminal(stream):
        return True
    if sys.platform == "win32" and not {"WT_SESSION", "TERM_PROGRAM"} & os.environ.keys():
        import ctypes

        # The old console takes any text, but its font follows its code page.
        return ctypes.windll.kernel32.GetConsoleOutputCP() in _CODE_PAGES_WITH_THAI
    return os.environ.get("TERM") != "linux"  # The kernel's own console has no Thai font.
