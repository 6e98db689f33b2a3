"""`robustsim list`: reads the config files as text, so it answers at once."""

import argparse
import textwrap
from importlib import resources
from importlib.metadata import entry_points
from pathlib import Path

from robustsim.errors import InputError, suggest
from robustsim.paths import ENTRY_POINTS

_PACKAGED = Path(str(resources.files("robustsim.conf")))


def list_command(options: argparse.Namespace) -> int:
    group, config_dir = options.group, options.config_dir
    main = (_PACKAGED / "config.yaml").read_text(encoding="utf-8")
    choices, _, other_keys = main.partition("\n\n")
    defaults = dict(line.removeprefix("  - ").split(": ") for line in choices.splitlines() if ": " in line)
    if group is not None and group not in defaults:
        raise InputError(f"There is no group '{group}'. {suggest(group, defaults)}")
    folders = [_PACKAGED, *([Path(config_dir)] if config_dir else [])]
    own = _users_options(options.plugin)
    for name in [group] if group else defaults:
        files = [file for folder in folders for file in sorted((folder / name).glob("*.yaml"))]
        texts = [*((file.stem, file.read_text(encoding="utf-8")) for file in files), *own.get(name, {}).items()]
        if group is None:
            print(f"{name}=")
        for option, text in sorted(texts, key=lambda each: each[0] != defaults[name]):
            summary, keys = _split(text)
            default = " (default)" if option == defaults[name] else ""
            if group is None:
                print(f"  {option + default:<25} {summary}")
            else:
                print(f"{name}={option}{default}\n  {summary}\n{textwrap.indent(keys, '    ')}".rstrip() + "\n")
        for key in (key for key in own if key.startswith(f"{name}.")):
            _print_labelled(key, own[key], with_keys=group is not None)
    if group is None:
        print(f"\nOther keys:\n{textwrap.indent(other_keys, '  ')}")
        print("`robustsim list GROUP` shows each option's keys. Set one as in `robustsim run model.tau=0.1,0.5`.")
    return 0


def _print_labelled(key: str, texts: dict[str, str], with_keys: bool) -> None:
    """A user's constraints or metrics, which are chosen within a key of their group."""
    for option, text in texts.items():
        summary, keys = _split(text)
        if with_keys:
            print(f"{key}.{option}\n  {summary}\n{textwrap.indent(keys, '    ')}".rstrip() + "\n")
        else:
            print(f"  {f'{key}.{option}':<25} {summary}")


def _users_options(plugins: list[str]) -> dict[str, dict[str, str]]:
    """Their config texts by group and name. The numerical code is loaded only if there can be any."""
    if not plugins and not entry_points(group=ENTRY_POINTS):
        return {}
    from robustsim.config.plugins import config_text, users_options
    from robustsim.registry import load_plugins

    load_plugins(plugins)
    texts: dict[str, dict[str, str]] = {}
    for option in users_options(with_labelled=True):
        texts.setdefault(option.group, {})[option.name] = config_text(option)
    return texts


def _split(text: str) -> tuple[str, str]:
    """An option's opening comment, and its keys."""
    lines = [line for line in text.splitlines() if not line.startswith(("# @", "name:"))]
    summary = lines.pop(0).removeprefix("# ") if lines and lines[0].startswith("#") else ""
    return summary, "\n".join(lines)
