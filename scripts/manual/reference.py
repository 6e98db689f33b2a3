"""The pages of docs/reference, from the config files, the docstrings and the command's help."""

import argparse
import ast
import inspect
import re
import textwrap
import types
import typing
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import robustsim as rs
from robustsim.cli.main import _parser
from robustsim.config.groups import DEFAULTS
from robustsim.registry import is_built_in, options
from robustsim.settings import Settings

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "docs/reference"
PUBLIC = {getattr(rs, name): name for name in rs.__all__}
_NOTICE = "<!-- Written by scripts/reference. Edit the config files and docstrings, then run it. -->"
_BOUNDS = {"ge": "≥", "gt": ">", "le": "≤", "lt": "<"}
_NOUNS = {bool: "true or false", int: "integer", float: "number", str: "text", dict: "mapping", tuple: "list"}
_KEY = re.compile(r"( *)(\w+):(.*?)(?:\s+# (.*))?")


def pages() -> dict[str, str]:
    """By file name."""
    blocks = {
        "README": _index(),
        **{group: _group(group) for group in DEFAULTS},
        "commands": _commands(),
        "python": _python(),
    }
    return {f"{name}.md": "\n\n".join(filter(None, (_NOTICE, *page))) + "\n" for name, page in blocks.items()}


def _index() -> Iterator[str]:
    yield "# Reference"
    yield "[Commands](commands.md) has every command and flag, and [Python](python.md) every public name."
    yield "Each group has a page with its options and their keys."
    rows = (
        (f"[`{group}`]({group}.md)", f"`{default}`", _codes(_options(group))) for group, default in DEFAULTS.items()
    )
    yield _table(("Group", "Default", "Options"), rows)
    yield "## Other keys"
    keys = _keys((ROOT / "conf/config.yaml").read_text(encoding="utf-8").partition("\n\n")[2])
    yield _table(("Key", "Default", "Meaning"), ((f"`{key}`", _code(value), note) for key, value, note in keys))
    yield "## Presets"
    presets = sorted(ROOT.glob("conf/experiment/*.yaml"))
    yield _table(("`experiment=`", "Runs"), ((f"`{file.stem}`", _opening(file)) for file in presets))


def _group(group: str) -> Iterator[str]:
    yield f"# `{group}`"
    for name, option in _options(group).items():
        file = ROOT / "conf" / group / f"{name}.yaml"
        yield f"## {name}"
        in_python = f"In Python: `rs.{PUBLIC[option]}`." if option in PUBLIC else ""
        yield " ".join(filter(None, (_opening(file), "It is the default." * (name == DEFAULTS[group]), in_python)))
        yield _doc(option)
        rows = [
            (f"`{key}`", "required" if value == "???" else _code(value), _takes(option, key), note)
            for key, value, note in _keys(file.read_text(encoding="utf-8"))
            if key != "name"
        ]
        yield _table(("Key", "Default", "Takes", "Meaning"), rows)


def _commands() -> Iterator[str]:
    yield "# Commands"
    (commands,) = (each for each in _parser()._actions if isinstance(each, argparse._SubParsersAction))
    for command in commands._choices_actions:
        yield f"## robustsim {command.dest}"
        yield _inert(f"{command.help[0].upper()}{command.help[1:]}.")
        arguments = (each for each in commands.choices[command.dest]._actions if each.dest != "help")
        rows = [(_codes(each.option_strings or [each.metavar or each.dest]), each.help or "") for each in arguments]
        yield _table(("Argument", "Meaning"), (row for row in rows if row[1] != argparse.SUPPRESS))


def _python() -> Iterator[str]:
    yield "# Python"
    yield "Every public name of `robustsim`. [From Python](../python.md) shows how they fit together."
    listed = {option: (group, name) for group in DEFAULTS for name, option in _options(group).items()}
    errors = [each for each in PUBLIC if inspect.isclass(each) and issubclass(each, Exception)]
    others = [each for each in PUBLIC if each not in listed and each not in errors]
    for title, chosen in (("Functions", inspect.isfunction), ("Classes", inspect.isclass)):
        yield f"## {title}"
        for each in filter(chosen, others):
            yield f"### {PUBLIC[each]}"
            yield from _function(each) if inspect.isfunction(each) else _class(each)
    yield "## Options"
    yield "Each of these classes is an option of a group, and its keywords are that option's keys."
    rows = (
        (f"`{PUBLIC[option]}`", f"[`{group}={name}`]({group}.md#{name})")
        for option, (group, name) in listed.items()
        if option in PUBLIC
    )
    yield _table(("Class", "Option"), rows)
    yield "## Errors and warnings"
    rows = ((f"`{PUBLIC[each]}`", f"`{each.__base__.__name__}`", _doc(each)) for each in errors)
    yield _table(("Class", "Derives from", "Meaning"), rows)


def _function(function: Any) -> Iterator[str]:
    call = textwrap.fill(_call(function), 116, subsequent_indent="    ", break_long_words=False)
    yield f"```text\n{call}\n```"
    yield _doc(function)


def _class(given: type) -> Iterator[str]:
    yield _doc(given)
    if issubclass(given, Settings):
        fields = given.model_fields.items()
        defaults = {key: "required" if each.is_required() else _default(each) for key, each in fields}
        yield _table(
            ("Keyword", "Default", "Takes"), ((f"`{key}`", defaults[key], _takes(given, key)) for key in defaults)
        )
        written = (getattr(given, name) for name in sorted(given.__abstractmethods__))
        yield from (f"You write `{_call(method)}`. {_doc(method)}" for method in written)
    else:
        yield _table(("Member", "Meaning"), _members(given).items())


def _members(given: type) -> dict[str, str]:
    """Fields with the text under them, and for results also properties and methods."""
    found: dict[str, str] = {}
    for owner in reversed(given.__mro__[:-1]):
        (definition,) = ast.parse(inspect.getsource(owner)).body
        for node, after in zip(definition.body, [*definition.body[1:], None], strict=True):
            if isinstance(node, ast.AnnAssign) and not node.target.id.startswith("_"):
                found[f"`{node.target.id}`"] = _inert(after.value.value) if isinstance(after, ast.Expr) else ""
            elif isinstance(node, ast.FunctionDef) and not node.name.startswith("_") and given is not rs.Strategy:
                member = vars(owner)[node.name]
                found[f"`{_call(member) if inspect.isfunction(member) else node.name}`"] = _doc(member)
    return found


def _options(group: str) -> dict[str, type[Settings]]:
    built_in = {name: option for name, option in options(group).items() if is_built_in(option)}
    return dict(sorted(built_in.items(), key=lambda each: (each[0] != DEFAULTS[group], each[0])))


def _opening(file: Path) -> str:
    lines = file.read_text(encoding="utf-8").splitlines()
    return _inert(next(line for line in lines if not line.startswith("# @")).removeprefix("# "))


def _keys(text: str) -> list[list[str]]:
    """Each key of a config file, with its default and its comment, which may go on in indented lines."""
    found, parent = list[list[str]](), ""
    for line in text.splitlines():
        if match := _KEY.fullmatch(line):
            indent, key, value, note = match.groups()
            parent = parent if indent else key
            found.append([f"{parent}.{key}" if indent else key, value.strip(), _inert(note or "")])
        elif line.startswith(" ") and line.lstrip().startswith("# "):
            found[-1][2] += _inert(line.lstrip().removeprefix("#"))
    return found


def _takes(option: type[Settings], key: str) -> str:
    field = option.model_fields.get(key)
    return "" if field is None else _kind(field.annotation, field.metadata)


def _kind(annotation: Any, rules: Iterable[Any] = ()) -> str:
    origin, parts = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        return _kind(parts[0], [rule for each in parts[1:] for rule in getattr(each, "metadata", [each])])
    if origin in (typing.Union, types.UnionType):
        return "; ".join(dict.fromkeys(_kind(part, rules) for part in parts if part is not type(None)))
    if origin is typing.Literal:
        return _codes(map(str, parts))
    if inspect.isclass(annotation) and issubclass(annotation, Settings):
        return "an option, with its keys"
    limits = [
        f"{sign} {getattr(rule, name):,.10g}" for rule in rules for name, sign in _BOUNDS.items() if hasattr(rule, name)
    ]
    noun = _NOUNS.get(origin or annotation, "anything")
    return f"{noun} {', '.join(limits)}".strip() if annotation in (int, float) else noun


def _default(field: Any) -> str:
    return _code(repr(field.get_default(call_default_factory=True)))


def _call(function: Any) -> str:
    signature = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values() if each.name != "self"]
    return function.__name__ + str(signature.replace(parameters=bare, return_annotation=signature.empty))


def _doc(documented: Any) -> str:
    return _inert(inspect.cleandoc(documented.__doc__ or ""))


def _inert(text: str) -> str:
    """Outside code, Markdown would take a formula's asterisks for emphasis, and its brackets for tags."""
    pieces = re.split(r"(`[^`]*`|^    .*$)", text, flags=re.MULTILINE)
    return "".join(piece if odd % 2 else re.sub(r"([*<])(?![ =])", r"\\\1", piece) for odd, piece in enumerate(pieces))


def _code(text: str) -> str:
    return f"`{text}`" if text else ""


def _codes(names: Iterable[str]) -> str:
    return ", ".join(map(_code, names))


def _table(titles: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    cells = [[" ".join(cell.split()).replace("|", "\\|") for cell in row] for row in rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in (titles, ["---"] * len(titles), *cells)) if cells else ""


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for stale in FOLDER.glob("*.md"):
        stale.unlink()
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8")
