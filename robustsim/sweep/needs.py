"""What a user's code needs, read from its source: the modules that it imports and the files that it names."""

import ast
import functools
import importlib.util
import os
import posixpath
import re
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from typing import NamedTuple

_DATA = re.compile(r"\.(csv|tsv|json|ya?ml|toml|ini|parquet|feather|xlsx?|np[yz]|pkl|pickle|joblib|h5|onnx|pt|gz|zip)$")
_IMPORTS_BY_NAME = re.compile(rb"(import_module|__import__|resolve_name)\(")
_WRITES_ITS_ARGUMENT = re.compile(r"to_(csv|json|parquet|pickle|excel)|save(txt|z)?")
_WRITES_ITSELF = ("write_text", "write_bytes", "touch")
_ABSOLUTE = re.compile(r"/|[A-Za-z]:[/\\]")
_DEEPEST = 3


class Needs:
    """Of one file or package. `settings` are the texts that it is given, which may name files and modules too."""

    def __init__(self, source: Path, settings: Collection[str] = ()) -> None:
        self._source, self._settings = source.resolve(), set(settings)
        self._seen: set[str] = set()
        self._added: set[Path] = set()
        self.beside: dict[str, Path] = {}
        """Itself and what it finds from its own place, by paths from the folder that holds it."""
        self.from_working_folder: dict[str, Path] = {}
        self.installed: set[str] = set()
        """The third-party modules that it imports."""
        self.absolute: set[str] = set()
        """The files that it names by absolute paths, which a copy would not answer to."""
        self.decisive: set[Path] = set()
        """Code, and the data that it only reads: an edit to one of these changes results."""
        if source.is_dir() and not (source / "__init__.py").exists():
            for target in sorted(word for word in settings if word.startswith(f"{source.name}.")):
                self._import(target.replace(":", "."))
        else:
            self._add(self._source, self._source.name)

    def _add(self, path: Path, place: str) -> None:
        self._added.add(path)
        for file in files_in(path):
            key = posixpath.normpath(posixpath.join(place, file.relative_to(path).as_posix()))
            if key not in self.beside:
                self.beside[key] = file
                if file.suffix == ".py":
                    self._read(file, posixpath.dirname(key))

    def _read(self, file: Path, place: str) -> None:
        self.decisive.add(file.resolve())
        scan = _scan(text := file.read_bytes(), place)
        words, written, modules = scan.words | self._settings, scan.written, set(scan.modules)
        if scan.imports_by_name:
            modules |= {word for word in words if re.fullmatch(r"\w[\w.]*", word)}
            patterns = (word for word in words if re.fullmatch(r"\w+\*\w*", word))
            modules |= {each.stem for pattern in patterns for each in self._source.parent.glob(f"{pattern}.py")}
        for module in sorted(modules - self._seen):
            self._seen.add(module)
            self._import(module)

        found = dict(_named(Path.cwd(), words))
        self.from_working_folder |= {name: Path.cwd() / name for name in found if not name.startswith("../")}
        read = {Path.cwd() / name for name, word in found.items() if word not in written}
        if b"__file__" in text:
            found = {f"../{name}": word for name, word in _named(file.parent.parent, words)}
            for name, word in (dict(_named(file.parent, words)) or found).items():
                self._add((file.parent / name).resolve(), posixpath.join(place, name))
                read |= set() if word in written else {file.parent / name}
        self.decisive |= {each.resolve() for each in read if _DATA.search(each.name) or each.suffix == ".py"}
        self.absolute |= {word for word in words if _ABSOLUTE.match(word) and _is_file(Path(word))}

    def _import(self, module: str) -> None:
        top, *inner = module.split(".")
        if top in sys.stdlib_module_names or top in ("robustsim", "__main__") or not (found := self._find(top)):
            return
        if found.origin is not None:
            path = Path(found.origin).parent if found.submodule_search_locations else Path(found.origin)
            if is_installed(path):
                self.installed.add(top)
            elif path.exists() and path not in self._added:
                self._add(path, path.name)
            return
        # A folder with no __init__.py may hold anything, so only the part that is imported is taken.
        for folder in map(Path, found.submodule_search_locations or ()):
            for count in range(1, len(inner) + 1) if not is_installed(folder) else ():
                path = folder.joinpath(*inner[:count])
                path = path if (path / "__init__.py").exists() else path.with_suffix(".py")
                if path.exists():
                    self._add(path, path.relative_to(folder.parent).as_posix())

    def _find(self, name: str) -> ModuleSpec | None:
        with suppress(ImportError, ValueError):
            near = [str(self._source.parent), str(Path.cwd()), *sys.path]
            return PathFinder.find_spec(name, near) or importlib.util.find_spec(name)
        return None


def is_installed(path: Path) -> bool:
    return bool({"site-packages", "dist-packages"} & set(path.parts))


def files_in(path: Path) -> list[Path]:
    """A file itself, or all in a folder but hidden files and caches."""
    if not path.is_dir():
        return [path]
    files = []
    for folder, below, names in os.walk(path, followlinks=True):
        below[:] = [name for name in below if not name.startswith(".") and name != "__pycache__"]
        files += [Path(folder, name) for name in names if not name.startswith(".")]
    return sorted(filter(Path.is_file, files))


class _Scan(NamedTuple):
    modules: frozenset[str]
    words: frozenset[str]
    written: frozenset[str]
    imports_by_name: bool


@functools.lru_cache(maxsize=4096)
def _scan(text: bytes, place: str) -> _Scan:
    """A sweep asks several times, and a package may have hundreds of files."""
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except SyntaxError, ValueError:  # importing the file will say what is wrong
        nodes = []
    modules, words, written = map(frozenset, (_imported(nodes, place), _words(nodes), _written(nodes)))
    return _Scan(modules, words, written, bool(_IMPORTS_BY_NAME.search(text)))


def _imported(nodes: Iterable[ast.AST], place: str) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = place.split("/")[: len(place.split("/")) + 1 - node.level] if node.level else []
            for alias in node.names:
                yield ".".join(filter(None, (*package, node.module, alias.name)))


def _words(nodes: Iterable[ast.AST]) -> Iterator[str]:
    """Its texts that could be names. The fields of an f-string become wildcards."""
    for node in nodes:
        if isinstance(node, ast.JoinedStr):
            word = "".join(str(each.value) if isinstance(each, ast.Constant) else "*" for each in node.values)
        else:
            word = node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else ""
        if 0 < len(word) < 250 and word.isprintable():
            yield word


def _named(folder: Path, words: Collection[str], depth: int = 0) -> Iterator[tuple[str, str]]:
    """The files that the words name in a folder, or in a folder within it that they name; each with its word."""
    try:
        here = {"..", *(entry.name for entry in os.scandir(folder))}
    except OSError:
        return
    for word in sorted(each for each in words if "*" in each or re.split(r"[/\\]", each.removeprefix("./"))[0] in here):
        path = Path(word)
        if path.anchor or path.name in ("", "..") or any(re.match(r"\.(?!\.$)", each) for each in path.parts):
            continue
        if "*" in word:
            if _DATA.search(word) and "**" not in word and (depth or not word.startswith("*")):
                yield from ((file.relative_to(folder).as_posix(), word) for file in sorted(folder.glob(word)))
        elif _is_file(folder / path):
            yield path.as_posix(), word
        elif depth < _DEEPEST and os.path.isdir(folder / path):  # noqa: PTH112 - which takes a name of any length
            yield from ((f"{path.as_posix()}/{name}", last) for name, last in _named(folder / path, words, depth + 1))


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 - which takes a name of any length


def _written(nodes: Collection[ast.AST]) -> set[str]:
    """The words in the paths that it writes to, such as a log or a cache."""
    paths: list[ast.AST] = []
    for call in (node for node in nodes if isinstance(node, ast.Call)):
        name, owner = getattr(call.func, "attr", getattr(call.func, "id", "")), getattr(call.func, "value", None)
        modes = (word for each in (*call.args, *call.keywords) for word in _words(ast.walk(each)))
        opens = name == "open" and any(re.fullmatch(r"[wax][bt+]*", mode) for mode in modes)
        if opens or _WRITES_ITS_ARGUMENT.fullmatch(name):
            paths += call.args[:1]
        if owner is not None and (opens or name in _WRITES_ITSELF):
            paths.append(owner)
    names = {node.id for path in paths for node in ast.walk(path) if isinstance(node, ast.Name)}
    for node in nodes:
        if isinstance(node, ast.Assign) and any(getattr(target, "id", None) in names for target in node.targets):
            paths.append(node.value)
    return {word for path in paths for word in _words(ast.walk(path))}
