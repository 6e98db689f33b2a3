"""Recognizes secrets by name, by shape or by known value, and removes them from text."""

import functools
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any
from urllib.parse import quote, quote_plus, unquote

MASK = "***"

type Span = tuple[int, int]
type KeyPath = tuple[str | int, ...]

_PASSWORD_NAME = re.compile(
    r"pass(word|wd|phrase)\d*$|(^|_)(pwd|pw)$|^(?!(.*_)?(low|high|band|first|second|single|multi|two)_pass$)(.*_)?pass$"
)
_CREDENTIAL_NAME = re.compile(
    r"(secret|credentials?|authorization|(^|_)bearer|key_id|odbc_connect)s?$"
    r"|(api|access|secret|private|account|app|auth|client|licen[sc]e|signing|encryption|subscription)_?keys?$"
    r"|(api|access|auth|bearer|refresh|session|security)_?tokens?$"
)
_AMBIGUOUS_NAME = re.compile(r"(^|_)(token|auth|cookie)$")
_KEY_NAME = re.compile(r"(^|_)key$")
_ORDINARY_KEY_NAME = re.compile(
    r"(^|_)(sort|group|primary|foreign|cache|join|merge|index|column|partition|rank|order|lookup|date|public)_key$"
)
_IDENTIFIER_NAME = re.compile(r"(^|_)(id|sha|commit|hash|version|revision|name|label|tag|isin|date|path|file)s?$")
_SIGNATURE_NAME = re.compile(r"(^|_)sig(nature)?$")
_ORDINARY_WORD = re.compile(r"[A-Za-z]*\d{0,8}|\d{1,4}[A-Za-z]{1,2}|[A-Za-z]+\d{1,3}[A-Za-z]")

_USER_INFO = re.compile(r"://([^/\s:]*:\S+(?=@)|[^/\s]+(?=@))")
_USER_INFO_WITH_SPACES = re.compile(r"://([^/\s:]*:.+(?=@)|[^/\s]+(?=@))")
_ASSIGNED_NAME = re.compile(r"""(?<![\w-])(?P<name>[\w-]{2,64})(?P<operator> ?= ?|["']: ?|:(?![/\s]))""")
_ASSIGNED_VALUE = re.compile(r"""\$\{[^}]*\}|'[^'\n]*'|"[^"\n]*"|\{[^}\n]*\}|\[[^]\n]*\]|[^\s&;'"]+""")
_MAPPING_VALUE = re.compile(r"""\$\{[^}]*\}|'[^'\n]*'|"[^"\n]*"|\[[^]\n]*\]|[^\s,}'"]+""")
_QUERY_VALUE = re.compile(r"""[^\s&'"]+""")
_TOKEN_FORMAT = re.compile(
    r"(?<=[Bb]earer )[\w.~+/=-]{12,}|\b(?:AKIA|ASIA)[A-Z0-9]{16}\b|\b(?:sk-|gh[pos]_|xox[bp]-)(?=[\w-]*\d)[\w-]{20,}"
    r"|\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]+|-----BEGIN [A-Z ]*PRIVATE KEY-----(?s:.*?)(?:PRIVATE KEY-----|\Z)"
)
_PLACEHOLDER = re.compile(r"([^:@]*:)?(\$\{oc\.env:\w+\}:?)+|\$\{oc\.env:\w+\}:\$\{oc\.env:\w+\}")

_MIN_AMBIGUOUS_LENGTH = 8
_MIN_REGISTERED_LENGTH = 4
_MIN_SUBSTRING_LENGTH = 10  # a shorter secret is matched as a whole word only, since it may occur inside other words

_registered_secrets: set[str] = set()


def redact_secrets(text: str) -> str:
    """`text` with `MASK` for each credential, each registered secret and each secret in the environment."""
    spans = [*find_credentials(text), *(match.span(1) for match in _USER_INFO.finditer(text))]
    spans = [(start, stop) for start, stop in spans if not _PLACEHOLDER.fullmatch(text[start:stop])]
    for secret in (*_registered_secrets, *get_secret_variables().values()):
        spans += find_occurrences(secret, text)
    return mask_spans(text, spans)


def is_secret(name: str, value: str) -> bool:
    """Whether the whole `value` of a parameter called `name` is a secret. `sort_key=momentum` is not."""
    name = _normalize_name(name)
    if _PASSWORD_NAME.search(name) or _CREDENTIAL_NAME.search(name):
        return bool(value)
    if len(value) < _MIN_AMBIGUOUS_LENGTH:
        return False
    return bool(_AMBIGUOUS_NAME.search(name)) or (_is_key_name(name) and looks_random(value))


def looks_random(value: str) -> bool:
    """Whether `value` has a part that is neither a word, a number, nor a label such as `momentum12` or `12m`."""
    parts = re.findall(r"[A-Za-z0-9]+", value)
    return any(len(part) > 24 or not _ORDINARY_WORD.fullmatch(part) for part in parts)


def find_credentials(text: str, is_single_value: bool = False) -> list[Span]:
    """The spans of credentials in URIs, connection strings and assignments, and of tokens in well-known formats.

    If `is_single_value`, `text` is one setting, so a password in it may contain spaces.
    """
    spans = [match.span() for match in _TOKEN_FORMAT.finditer(text)]
    for match in (_USER_INFO_WITH_SPACES if is_single_value else _USER_INFO).finditer(text):
        if match[1] == MASK or ":" in match[1] or len(match[1]) >= 2 * _MIN_AMBIGUOUS_LENGTH or looks_random(match[1]):
            spans.append(match.span(1))
    for match in _ASSIGNED_NAME.finditer(text):
        is_query = "=" in match["operator"] and text[match.start() - 1 : match.start()] in ("?", "&")
        name = _normalize_name(match["name"])
        if not (_may_be_secret(name) or (is_query and _SIGNATURE_NAME.search(name))):
            continue
        pattern = _QUERY_VALUE if is_query else _ASSIGNED_VALUE if "=" in match["operator"] else _MAPPING_VALUE
        if value := pattern.match(text, match.end()):
            quote_length = int(value[0][0] in "'\"")
            start, stop = value.start() + quote_length, value.end() - quote_length
            if is_secret(name, text[start:stop]) or (is_query and stop - start >= _MIN_AMBIGUOUS_LENGTH):
                spans.append((start, stop))
    return spans


def find_secret_spans(name: str, value: str) -> list[Span]:
    """The secret parts of one setting: all of `value`, credentials within it, or secrets from the environment."""
    if is_secret(name, value) or _is_token_from_environment(name, value):
        return [(0, len(value))]
    spans = find_credentials(value, is_single_value=True)
    return spans + [span for secret in get_secret_variables().values() for span in find_occurrences(secret, value)]


def find_secret_settings(
    settings: Any, path: KeyPath = (), name: str = ""
) -> Iterator[tuple[KeyPath, Any, list[Span]]]:
    """The path, value and secret spans of each leaf in nested `settings` that holds a secret.

    The items of a list, and of a mapping with a name such as `credentials`, inherit that name.
    """
    if isinstance(settings, Mapping):
        inherits_name = bool(_CREDENTIAL_NAME.search(_normalize_name(name)))
        for key, item in settings.items():
            yield from find_secret_settings(item, (*path, key), name if inherits_name else str(key))
    elif isinstance(settings, list | tuple):
        for index, item in enumerate(settings):
            yield from find_secret_settings(item, (*path, index), name)
    elif isinstance(settings, str):
        if spans := find_secret_spans(name, settings):
            yield path, settings, spans
    elif isinstance(settings, int) and len(text := f"{settings:d}") >= _MIN_REGISTERED_LENGTH and is_secret(name, text):
        yield path, settings, [(0, len(text))]


def register_secrets(settings: Any) -> None:
    """Make `redact_secrets` remove the secrets in nested `settings` from any text, for the life of this process."""
    for _, value, spans in find_secret_settings(settings):
        for start, stop in spans:
            register_secret(str(value)[start:stop])


def register_secret(secret: str) -> None:
    """Register `secret`, the password in it if it is `user:password`, and their escaped forms."""
    for part in (secret, secret.partition(":")[2], secret.removeprefix("Bearer ").strip("{}[]")):
        if len(part) >= _MIN_REGISTERED_LENGTH and MASK not in part and "${" not in part:
            escaped = quote(part, safe="", errors="replace"), quote_plus(part, errors="replace"), repr(part)[1:-1]
            _registered_secrets.update((part, unquote(part), *escaped))


def get_secret_variables() -> dict[str, str]:
    """The environment variables whose names mark them as secrets. Short values are switches, and are left out."""
    variables = {name: os.environ.get(name, "") for name in filter(_is_secret_variable, os.environ)}
    return {name: value for name, value in variables.items() if len(value) >= _MIN_AMBIGUOUS_LENGTH}


def find_occurrences(secret: str, text: str) -> list[Span]:
    if secret not in text:
        return []
    pattern = re.escape(secret) if len(secret) >= _MIN_SUBSTRING_LENGTH else rf"(?<!\w){re.escape(secret)}(?!\w)"
    return [match.span() for match in re.finditer(pattern, text)]


def mask_spans(text: str, spans: Iterable[Span]) -> str:
    """`text` with one `MASK` for each run of overlapping spans."""
    parts, position = list[str](), 0
    for start, stop in sorted(spans):
        if start > position or not parts:
            parts += [text[position:start], MASK]
        position = max(position, stop)
    return "".join(parts) + text[position:]


@functools.lru_cache(maxsize=4096)
def _normalize_name(name: str) -> str:
    """`apiKey`, `API-KEY` and `api_key` all give `api_key`."""
    return re.sub(r"[\W_]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name)).lower()


def _is_token_from_environment(name: str, value: str) -> bool:
    """Whether `value` is a variable's, and is a random string that `name` does not explain as an identifier."""
    if not re.fullmatch(r"[\w+=-]{12,}", value) or _IDENTIFIER_NAME.search(_normalize_name(name)):
        return False
    return looks_random(value) and value in os.environ.values()


def _is_key_name(name: str) -> bool:
    return bool(_KEY_NAME.search(name)) and not _ORDINARY_KEY_NAME.search(name)


@functools.lru_cache(maxsize=4096)
def _may_be_secret(name: str) -> bool:
    patterns = _PASSWORD_NAME, _CREDENTIAL_NAME, _AMBIGUOUS_NAME
    return any(pattern.search(name) for pattern in patterns) or _is_key_name(name)


@functools.lru_cache(maxsize=4096)
def _is_secret_variable(name: str) -> bool:
    """PWD is the working directory, and GOOGLE_APPLICATION_CREDENTIALS a path."""
    is_path = name in ("PWD", "GOOGLE_APPLICATION_CREDENTIALS")
    return not is_path and (_may_be_secret(_normalize_name(name)) or name.endswith("TOKEN"))
