"""The `command` fixture, for the scripts that run outside pytest."""

import contextlib
import io
from importlib.metadata import entry_points
from types import SimpleNamespace


def command(*arguments):
    main = entry_points(group="console_scripts")["robustsim"].load()
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as ended:
            status = ended.code
    return SimpleNamespace(status=status, out=out.getvalue(), err=err.getvalue())
