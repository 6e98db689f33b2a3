"""Hydra's composition of config groups. Nothing below this module sees Hydra or OmegaConf objects."""

import codecs
import copy
import re
import tempfile
from collections.abc import Mapping
from importlib import resources
from pathlib import Path
from typing import Any, cast

import yaml

# Hydra's public compose() keeps global state, which would clash with a caller's own Hydra application.
from hydra._internal.config_loader_impl import ConfigLoaderImpl
from hydra._internal.core_plugins.file_config_source import FileConfigSource
from hydra._internal.sources_registry import SourcesRegistry
from hydra._internal.utils import create_config_search_path
from hydra.core.config_search_path import SearchPathQuery
from hydra.core.utils import setup_globals
from hydra.errors import HydraException
from hydra.plugins.config_source import ConfigResult
from hydra.types import RunMode
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from robustsim.config.plugins import users_options
from robustsim.config.search_path import find_main_config, is_default_name, list_option_files
from robustsim.errors import InputError, suggest

Tree = dict[str, Any]
PACKAGED = Path(str(resources.files("robustsim.conf")))


class _UsersFiles(FileConfigSource):
    """Config files as editors save them. Hydra reads only UTF-8, and sees `# @package` only on the first line."""

    @staticmethod
    def scheme() -> str:
        return "robustsim"

    def load_config(self, config_path: str) -> ConfigResult:
        name = self._normalize_file_name(config_path)
        file = Path(self.path, name)
        text = _decoded(file.read_bytes())
        declared = re.search(r"^\s*#\s*@package[ \t]+(\S+)", text, re.M)
        package = declared[1] if declared else "_global_" if name.startswith("experiment/") else None
        try:
            config = OmegaConf.create(text)
        except (yaml.YAMLError, AssertionError) as error:  # OmegaConf asserts that a file is not a bare number
            raise ValueError(f"{file} is not a YAML mapping. {error}") from None
        return ConfigResult(self.provider, f"{self.scheme()}://{self.path}", config, {"package": package})


def _decoded(content: bytes) -> str:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeError:
        text = content.decode("cp1252")
    return "\n".join(text.splitlines())


class Composer:
    """`config_dir` is searched after the packaged configs and `config_path` before them, as in Hydra."""

    def __init__(self, config_dir: str | None, config_path: str | None, config_name: str) -> None:
        main_config = find_main_config(config_dir, config_path, config_name)
        if main_config is not None and not re.sub("#.*", "", _decoded(main_config.read_bytes())).strip():
            raise InputError(f"{main_config} is empty. The main config must have a defaults list or settings.")
        setup_globals()
        SourcesRegistry.instance().register(_UsersFiles)  # under a scheme of its own, so no other application sees it
        search_path = create_config_search_path("pkg://robustsim.conf")
        packaged = SearchPathQuery(provider="main")
        if own_options := list(users_options()):
            self._written = tempfile.TemporaryDirectory(prefix="robustsim-")
            for option in own_options:
                Path(self._written.name, option.group).mkdir(exist_ok=True)
                Path(self._written.name, option.group, f"{option.name}.yaml").write_text(
                    f"name: '{option.name}'", encoding="utf-8"
                )
            search_path.append("plugins", _build_source_uri(self._written.name), packaged)
        if config_dir is not None:
            search_path.append("config-dir", _build_source_uri(config_dir), packaged)
        if config_path is not None:
            search_path.prepend("config-path", _build_source_uri(config_path), packaged)
        self._loader, self._name = ConfigLoaderImpl(search_path), config_name
        self._composed: dict[tuple[tuple[str, str | None], ...], Tree] = {}
        self._config_dir = config_dir
        self._hidden_files = [
            file for file in list_option_files(config_dir) if (PACKAGED / file.parent.name / file.name).exists()
        ]
        self._is_main_config_hidden = config_path is None and is_default_name(config_name)
        self._selected_options: set[tuple[str, str | None]] = set()

    def check_hidden_files(self) -> list[str]:
        """Reject a file of `config_dir` that was selected, but is hidden by a packaged one. Warn of the others.

        Call it after all compositions. The main config counts as selected if no option of `config_dir` was.
        """
        hidden_files = list(self._hidden_files)
        for file in filter(self._is_selected, hidden_files):
            raise InputError(
                f"{file} is hidden by the packaged {file.parent.name}={file.stem}, which would run instead. Rename it."
            )
        if (
            self._config_dir
            and self._is_main_config_hidden
            and (file := Path(self._config_dir, "config.yaml")).exists()
        ):
            if not any(map(self._is_selected, list_option_files(self._config_dir))):
                raise InputError(
                    f"{file} is hidden by the packaged main config, which would run instead. To use it, write "
                    f"--config-path {self._config_dir}."
                )
            hidden_files.append(file)
        return [
            f"{file} is hidden by the packaged config of the same name. Rename it to use it." for file in hidden_files
        ]

    def _is_selected(self, file: Path) -> bool:
        return (file.parent.name, file.stem) in self._selected_options

    def options(self, group: str) -> list[str]:
        return self._loader.get_group_options(group)

    def compose(self, choices: Mapping[str, str | None]) -> Tree:
        """Composing is slow, so it is done once per choice of options. Interpolations are left unresolved."""
        key = tuple(sorted(choices.items()))
        if key not in self._composed:
            self._composed[key] = self._compose(choices)
        return copy.deepcopy(self._composed[key])

    def _compose(self, choices: Mapping[str, str | None]) -> Tree:
        for group, option in choices.items():
            if option not in self.options(group) and (group, option) != ("experiment", None):
                raise InputError(f"There is no {group}={option}. {suggest(str(option), self.options(group))}")
        overrides = [f"{group}='{option}'" for group, option in choices.items() if option is not None]
        try:
            config = self._loader.load_configuration(self._name, overrides, RunMode.RUN, from_shell=False)
        except (HydraException, OmegaConfBaseException, yaml.YAMLError, ValueError, OSError) as error:
            reason = " ".join(str(error).split("\n\nConfig search path")[0].split())
            raise InputError(f"The config cannot be composed: {reason}") from None
        tree = cast("Tree", OmegaConf.to_container(config))
        hydra_config = tree.pop("hydra")
        self._selected_options.update(hydra_config["runtime"]["choices"].items())
        swept = hydra_config["sweeper"].get("params") or {}
        if swept:
            tree["grid"] = [*(f"{key}={values}" for key, values in swept.items()), *tree.get("grid", ())]
        return tree


def _build_source_uri(directory: str) -> str:
    return f"{_UsersFiles.scheme()}://{Path(directory).resolve()}"


def resolve(tree: Tree) -> Tree:
    """With every ${...} replaced by its value."""
    if "${" not in repr(tree):
        return tree
    try:
        return cast("Tree", OmegaConf.to_container(OmegaConf.create(tree), resolve=True))
    except OmegaConfBaseException as error:
        raise InputError(f"{str(error).splitlines()[0]}. To keep ${{...}} as text, write \\${{...}}.") from None
