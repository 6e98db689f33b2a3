"""The figures of single runs, packed so that thousands fit on a page."""

import base64
import json
import zlib
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from robustsim.plots import Figure
from robustsim.report.families import settings
from robustsim.report.figures import details
from robustsim.stages import counting
from robustsim.studies.reviews.base import Review
from robustsim.studies.reviews.runs import Runs

_FIRST_BLOCK = 12
_BLOCK = 50
_LONG = 20


def archive(review: Review, swept: Sequence[str], most: int, room: int) -> dict[str, Any]:
    """Of the best runs, as many as `most` and `room`, in bytes, allow.

    The first block has every detail, and is left as it is if there is room, so that it shows at once. The rest are
    sketches, deflated and in base 64.
    """
    best = replace(review.runs, summary=review.runs.summary.head(most))
    names, about = best.names, _about(best, swept)
    starts = [0, *range(_FIRST_BLOCK, len(names), _BLOCK)]
    blocks, sizes = list[Any](), list[int]()
    for start, stop in counting(list(zip(starts, [*starts[1:], len(names)], strict=True)), "Drawing the runs"):
        lists: dict[tuple[Any, ...], int] = {}
        runs = [
            about[run] | {"figures": [_shared(each, lists) for each in details(review, run, start > 0)]}
            for run in names[start:stop]
        ]
        block = {"runs": runs, "lists": list(lists)}
        text = json.dumps(block, separators=(",", ":"))
        is_plain = start == 0 and len(text) < room // 4
        if not is_plain:
            text = base64.b64encode(zlib.compress(text.encode(), 5)).decode()
        if (room := room - len(text)) < 0:
            break
        blocks.append(block if is_plain else text)
        sizes.append(len(runs))
    return {"blocks": blocks, "sizes": sizes}


def _about(runs: Runs, swept: Sequence[str]) -> dict[str, dict[str, str]]:
    values = {key: settings(runs, key) for key in swept}
    return {
        run: {
            "settings": " ".join(f"{key}={own[row]}" for key, own in values.items() if own[row] != "null"),
            "warnings": warnings if isinstance(warnings, str) else "",
        }
        for row, (run, warnings) in enumerate(zip(runs.names, runs.summary["warnings"], strict=True))
    }


def _shared(drawn: Figure, lists: dict[tuple[Any, ...], int]) -> Figure:
    """With each long `x` replaced by its place among the lists, since most traces have the same dates."""
    data = [
        each | {"x": lists.setdefault(tuple(each["x"]), len(lists))} if len(each.get("x", ())) > _LONG else each
        for each in drawn["data"]
    ]
    return drawn | {"data": data}
