"""From a path to bytes and text: folders, globs, compression, size limits and encodings."""

import bz2
import codecs
import glob
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from robustsim.data.reader.options import TextOptions
from robustsim.errors import DataError, listing, suggest
from robustsim.paths import is_uri, locate
from robustsim.storage.copies import local_copies

_TABLE_SUFFIXES = {".csv", ".tsv", ".tab", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".pq"}
_PACKED_SUFFIXES = {".gz", ".bz2", ".xz", ".zip", ".tar", ".tgz"}
_NO_DATA = re.compile(r"read_?me|licen[cs]e|metadat|(?:notes?|sources|stations|elements|disclaimer|terms)$", re.I)
_UNPACKERS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY_PAGES = ["cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp932", "gb18030", "cp949", "cp950", "mac_roman"]
_UNREADABLE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.error, tarfile.TarError)
_BLOCK = 1 << 22


def find_files(pattern: str) -> list[Path]:
    """The file itself, the tables in a folder, or the matches of a glob. Those at a URI are fetched."""
    if is_uri(pattern):
        if files := local_copies(pattern, _is_table):
            return files
        raise DataError(f"There is no file {pattern}, nor a folder of tables. Check the bucket and the path.")
    path = locate(pattern)
    if path.is_dir():
        files = [file for file in sorted(path.iterdir()) if file.is_file() and _is_table(file)]
        if not files:
            raise DataError(f"The folder {pattern} holds no CSV, Excel or Parquet file.")
        return files
    if path.exists():
        return [path]
    files = [Path(match) for match in sorted(glob.glob(str(path), recursive=True))]  # noqa: PTH207
    if files := [file for file in files if file.is_file()]:
        return files
    hint = suggest(path.name, (near.name for near in path.parent.iterdir())) if path.parent.is_dir() else ""
    raise DataError(f"There is no file {pattern}. {hint if hint.startswith('Did') else 'Check the path.'}")


def _is_table(file: Path) -> bool:
    return (
        file.suffix.lower() in _TABLE_SUFFIXES | _PACKED_SUFFIXES
        and not file.name.startswith((".", "~$"))
        and stem(file).lower() not in ("readme", "license")
    )


def stem(file: Path) -> str:
    """The file's name without its format and compression: BRK.B for BRK.B.csv.gz."""
    while file.suffix.lower() in _TABLE_SUFFIXES | _PACKED_SUFFIXES:
        file = file.with_suffix("")
    return file.name


class SizeAllowance:
    """What is left of `limits.file_mb`, over all the files of one source."""

    def __init__(self, megabytes: float) -> None:
        self._megabytes = megabytes
        self.left = int(megabytes * 1e6)

    def require(self, size: int, file: Path) -> None:
        if size > self.left:
            raise DataError(
                f"{file}: the data is larger than limits.file_mb={self._megabytes:g} MB once unpacked. "
                "Raise that limit if the machine has the memory."
            )

    def spend(self, size: int, file: Path) -> None:
        self.require(size, file)
        self.left -= size


def unpack(file: Path, allowance: SizeAllowance, options: TextOptions, notes: list[str]) -> list[tuple[Path, bytes]]:
    """The content of a file, or of each table in an archive. Its size is measured before any of it is kept."""
    try:
        with file.open("rb") as stream:
            start = stream.read(6)
        allowance.require(file.stat().st_size, file)
        opener = next((opener for magic, opener in _UNPACKERS.items() if start.startswith(magic)), None)
        if opener is not None:
            with opener(file) as stream:
                _measure(stream, allowance, file)
            with opener(file) as stream:
                content = bytes(stream.read())
        else:
            content = file.read_bytes()
        members = _members(content, allowance, file)
    except _UNREADABLE as error:
        raise DataError(f"{file} cannot be read: {error}. Check that the file is whole and readable.") from None
    allowance.spend(sum(map(len, members.values())), file)
    if len(members) == 1:
        return [(file, content) for content in members.values()]
    tables = [name for name in members if Path(name).suffix.lower() in _TABLE_SUFFIXES]
    chosen = [name for name in members if options.table in (name, Path(name).name, stem(Path(name)))]
    chosen = chosen or [name for name in tables if not _NO_DATA.match(Path(name).stem)]
    if not chosen:
        raise DataError(f"{file} holds no CSV, Excel or Parquet file. Name the one to read in data.table.")
    if left_out := [name for name in members if name not in chosen]:
        notes.append(f"These files of the archive were left out: {listing(left_out)}; data.table picks one by name.")
    return [(file / name.lstrip("/"), members[name]) for name in sorted(chosen)]


def _measure(stream: IO[bytes], allowance: SizeAllowance, file: Path) -> None:
    size = 0
    while block := stream.read(_BLOCK):
        size += len(block)
        allowance.require(size, file)


def _members(content: bytes, allowance: SizeAllowance, file: Path) -> dict[str, bytes]:
    """The files in an archive, by name. Workbooks are archives too, and are left as they are."""

    def is_shown(name: str) -> bool:
        return not name.startswith("__MACOSX") and not Path(name).name.startswith((".", "~$"))

    if content.startswith(b"PK\x03\x04"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            allowance.require(sum(member.file_size for member in archive.infolist()), file)
            names = [name for name in archive.namelist() if not name.endswith("/") and is_shown(name)]
            if not {"[Content_Types].xml", "mimetype"} & set(names):
                return {name: archive.read(name) for name in names}
    elif content[257:262] == b"ustar":
        with tarfile.open(fileobj=io.BytesIO(content)) as tar:
            allowance.require(sum(member.size for member in tar), file)
            streams = {each.name: tar.extractfile(each) for each in tar if each.isfile() and is_shown(each.name)}
            return {name: stream.read() for name, stream in streams.items() if stream}
    return {"": content}


def decode_lines(content: bytes, file: Path, encoding: str | None, notes: list[str]) -> list[str]:
    encoding = encoding or next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content[:200].count(0) > len(content[:200]) // 4:
        encoding = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
    try:
        lines = _lines(content, encoding or "utf-8", "strict")
    except LookupError:
        raise DataError(f"data.encoding={encoding} is not an encoding. Examples: utf-8, cp1252, shift_jis.") from None
    except UnicodeError as error:
        if encoding is not None:
            raise DataError(
                f"{file} is not valid {encoding}: {getattr(error, 'reason', error)}. Set data.encoding."
            ) from None
        encoding = _legacy_page(content, file)
        notes.append(f"The text is not UTF-8, and was read as {encoding}. If names look wrong, set data.encoding.")
        lines = _lines(content, encoding, "backslashreplace")
    lines[0] = lines[0].lstrip("\ufeff")
    lines[-1] = lines[-1].rstrip("\0\x1a")
    if any("\0" in line for line in lines):
        raise DataError(f"{file} is not a text table, a workbook or Parquet.")
    return lines


def _lines(content: bytes, encoding: str, errors: str) -> list[str]:
    """With any line ending, and without a second copy of the whole text."""
    return [line.removesuffix("\n") for line in io.TextIOWrapper(io.BytesIO(content), encoding, errors)] or [""]


def _legacy_page(content: bytes, file: Path) -> str:
    from charset_normalizer import from_bytes

    lines = b"\n".join(line for line in content[:_BLOCK].splitlines() if not line.isascii())[:20_000] or content
    # A few accents among Latin letters are too little for a detector, and by far most often Western Windows.
    if not re.search(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", lines):
        return "cp1252"
    match = from_bytes(lines, cp_isolation=_LEGACY_PAGES).best()
    if match is None:
        raise DataError(f"{file} is not UTF-8, and its encoding cannot be found. Set data.encoding.")
    return match.encoding
