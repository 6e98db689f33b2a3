"""How results show themselves in a notebook. Names and messages are the user's text, and stay inert."""

import html
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

import pandas as pd

from robustsim.errors import counted, suggest
from robustsim.plots import Figure, for_plotly

if TYPE_CHECKING:
    from plotly.graph_objects import Figure as PlotlyFigure

MOST_ROWS = 20
_MOST_WARNINGS = 5


def paragraph(text: str, tag: str = "span") -> str:
    # Jupyter would typeset what stands between two dollar signs.
    return f'<p class="tex2jax_ignore mathjax_ignore"><{tag}>{html.escape(text)}</{tag}></p>'


def table(texts: pd.DataFrame) -> str:
    """The first rows of a table whose cells are already text."""
    shown = texts.head(MOST_ROWS).to_html(border=0, classes="tex2jax_ignore mathjax_ignore", index_names=False)
    hidden = len(texts) - MOST_ROWS
    return shown + (paragraph(f"And {counted(hidden, 'more row')}.", "small") if hidden > 0 else "")


def cautions(warnings: Iterable[str]) -> str:
    messages = [f"Warning: {warning}" for warning in dict.fromkeys(warnings)]
    if (hidden := len(messages) - _MOST_WARNINGS) > 0:
        messages[_MOST_WARNINGS:] = [f"And {counted(hidden, 'more warning')}."]
    return "".join(paragraph(message, "small") for message in messages)


class Figures(Mapping[str, "PlotlyFigure"]):
    """Plotly figures by title. Each is built when it is first asked for, since a grid has dozens."""

    def __init__(self, plain: Mapping[str, Figure]) -> None:
        self._plain, self._built = plain, dict[str, "PlotlyFigure"]()

    @classmethod
    def of(cls, drawn: Iterable[Figure]) -> Figures:
        return cls({each["title"]: for_plotly(each) for each in drawn})

    def __getitem__(self, title: str) -> PlotlyFigure:
        from plotly import graph_objects

        if title not in self._plain:
            raise KeyError(f"There is no figure '{title}'. {suggest(title, self._plain)}")
        if title not in self._built:
            plain = self._plain[title]
            self._built[title] = graph_objects.Figure(plain["data"], {"template": "plotly_white", **plain["layout"]})
        return self._built[title]

    def __iter__(self) -> Iterator[str]:
        return iter(self._plain)

    def __len__(self) -> int:
        return len(self._plain)

    def __repr__(self) -> str:
        return "\n  ".join([f"{counted(len(self), 'figure')}, by title:", *map(repr, self)])
