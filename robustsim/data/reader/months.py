"""Month names in Europe's languages, from the Unicode locale data that Babel carries."""

from collections.abc import Collection
from functools import cache

from robustsim.data.reader.vocabulary import plain
from robustsim.errors import DataError, listing

_ENGLISH = "january february march april may june july august september october november december"
_COMMON = {name[:length]: number for number, name in enumerate(_ENGLISH.split(), 1) for length in (3, 4, 9)}
_COMMON |= {"mrz": 3}  # German spreadsheets write this, and the locale data does not
_LANGUAGES = (
    "de de_AT fr es it pt nl da sv nb fi is pl cs sk sl hr bs sr sr_Latn hu ro bg mk sq el tr ru uk be lt lv et ca gl "
    "eu ga cy mt lb"
)


@cache
def _by_language() -> dict[str, dict[str, int]]:
    """Each language's names and abbreviations, and every start of a name that fits only one month."""
    from babel.dates import get_month_names

    languages = {}
    for language in _LANGUAGES.split():
        names = {
            (max(plain(name).split(), key=len), number)
            for width in ("wide", "abbreviated")
            for context in ("format", "stand-alone")
            for number, name in get_month_names(width, context, language).items()
        }
        starts: dict[str, set[int]] = {}
        for name, number in names:
            for length in range(3, len(name)):
                starts.setdefault(name[:length], set()).add(number)
        languages[language] = {start: min(numbers) for start, numbers in starts.items() if len(numbers) == 1}
        languages[language] |= {name: number for name, number in names if name.isalpha()}
    return languages


def is_month(word: str) -> bool:
    """Loading the languages takes a moment, so short words are not looked up, but for Catalan's August."""
    return word in _COMMON or (
        (len(word) > 2 or word == "ag") and any(word in names for names in _by_language().values())
    )


def month_numbers(words: Collection[str], language: str | None, source: str) -> dict[str, int]:
    """The words of one column are read in one language, since 'listopad' is November in some and October in others."""
    if language is None and all(word in _COMMON for word in words):
        return _COMMON
    known = _by_language()
    if language is not None and language not in known:
        raise DataError(f"data.language={language} is not known. Choose from: {listing(known, 50)}.")
    fitting = {
        name: {word: names.get(word) or _COMMON[word] for word in words}
        for name, names in known.items()
        if language in (None, name) and all(word in names or word in _COMMON for word in words)
    }
    # Months are all different, so a language in which two words are the same month is less likely the one meant.
    most = max((len(set(numbers.values())) for numbers in fitting.values()), default=0)
    fitting = {name: numbers for name, numbers in fitting.items() if len(set(numbers.values())) == most}
    if len({tuple(numbers.values()) for numbers in fitting.values()}) != 1:
        raise DataError(
            f"{source}: the month names {listing(sorted(words), 12)} do not settle on one language. "
            f"Correct them, or set data.language to one of: {listing(fitting or known, 50)}."
        )
    return next(iter(fitting.values()))
