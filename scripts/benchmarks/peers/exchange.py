"""Runs in the peers' environment: reads the question, times each rival, writes the answers."""

import sys
import time
from collections.abc import Callable, Iterator, Mapping

import numpy as np

Rival = Callable[..., Iterator[np.ndarray]]
"""Takes the question's arrays, and yields an answer per step, such as a date. Every step has as many solves."""

SECONDS = 0.5
FEWEST_STEPS = 2


def answer(rivals: Mapping[str, Rival]) -> None:
    """Run the rivals that the command line names, each until it ends or its time is up.

    The first step is not timed, which gives away imports, set-up and the cold start.
    """
    with np.load("question.npz") as stored:
        question = {name: array if array.ndim else array.item() for name, array in stored.items()}
    answers = {}
    for name in sys.argv[1:]:
        steps = rivals[name](**question)
        results, start = [np.array(next(steps))], time.process_time()
        for result in steps:
            results.append(np.array(result))
            if len(results) > FEWEST_STEPS and time.process_time() - start > SECONDS:
                break
        answers[f"{name} seconds"] = (time.process_time() - start) / (len(results) - 1)
        answers[name] = np.array(results)
    np.savez("answer.npz", **answers)
