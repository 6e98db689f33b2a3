import shlex
import shutil
from pathlib import Path

EXPORTS = Path(__file__).parent / "exports"


def test_inspect_shows_the_first_rows_and_a_command_that_runs(command):
    shutil.copy(EXPORTS / "investing_pt.csv", "données (1).csv")
    shown = command("inspect", "données (1).csv", "data.column=Último").out
    assert "121341" in shown and "+0.019993" in shown
    _, *arguments = shlex.split(shown.partition("To run it:")[2])
    assert command(*arguments, "model=equal_weight", "cluster=serial", "tracking=none").status == 0
