"""Checks that `--config-path`, `--config-dir` and `--config-name` lead to the user's files."""

from pathlib import Path

from robustsim.config.groups import DEFAULTS
from robustsim.errors import InputError, listing


def is_default_name(config_name: str) -> bool:
    return config_name.removesuffix(".yaml") == "config"


def list_option_files(directory: str | None) -> list[Path]:
    """Return the presets and options in `directory`: the YAML files in its group subdirectories."""
    groups = ("experiment", *DEFAULTS) if directory else ()
    return [file for group in groups for file in sorted(Path(directory or "", group).rglob("*.yaml"))]


def find_main_config(config_dir: str | None, config_path: str | None, config_name: str) -> Path | None:
    """Return the user's main config, or None for the packaged one.

    Hydra falls back to the packaged configs silently, so this raises `InputError` if an argument selects no file.
    """
    for flag, directory in (("--config-path", config_path), ("--config-dir", config_dir)):
        if directory is not None and not (directory and Path(directory).is_dir()):
            raise InputError(f"{flag} {directory or '(empty)'} is not a folder.")
    file_name = f"{config_name.removesuffix('.yaml')}.yaml"
    directories = [config_path] if is_default_name(config_name) else [config_path, config_dir]
    candidates = [Path(directory, file_name) for directory in directories if directory]
    main_config = next((file for file in candidates if file.is_file()), None)
    if main_config is None and candidates:
        raise InputError(f"There is no main config {candidates[0]}. {_suggest_main_config(candidates[0].parent)}")
    if main_config is None and not is_default_name(config_name):
        raise InputError(f"--config-name {config_name} needs --config-path, the directory that holds {file_name}.")
    # A main config in `config_dir` that the packaged one hides is reported after composition.
    if config_dir and not list_option_files(config_dir) and not Path(config_dir, file_name).is_file():
        raise InputError(
            f"--config-dir {config_dir} has no presets or options. Expected files such as "
            f"{Path(config_dir, 'experiment', 'NAME.yaml')} or {Path(config_dir, 'model', 'NAME.yaml')}."
        )
    return main_config


def _suggest_main_config(directory: Path) -> str:
    if run_configs := sorted(directory.glob("runs/*/config.yaml")):
        return f"To repeat a stored run, name its directory: --config-path {run_configs[0].parent}."
    if names := sorted(file.stem for file in directory.glob("*.yaml")):
        return f"Set --config-name to one of: {listing(names)}."
    return "--config-path takes the directory of a main config, and --config-dir a directory of presets."
