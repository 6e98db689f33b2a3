"""Sweeps on one cluster divide its CPUs evenly. Ray alone would leave them all to whichever came first."""

import time
from collections import deque
from collections.abc import Mapping
from typing import NamedTuple

import ray

from robustsim.cluster import board

_SECONDS_TO_LAPSE = 15
_REMEMBERED = 10  # so that a CPU in the act of changing hands is not taken for lost


class Claim(NamedTuple):
    wanted: int
    held: int
    began: float
    renewed: float


def fair_shares(claims: Mapping[str, Claim], cpus: int) -> dict[str, int]:
    """Equal shares, but none above what is wanted. CPUs that do not divide go to the newest sweeps."""
    shares, wanting = dict.fromkeys(claims, 0), sorted(claims, key=lambda key: (-claims[key].began, key))
    while cpus > 0 and (wanting := [key for key in wanting if shares[key] < claims[key].wanted]):
        each = max(cpus // len(wanting), 1)
        for key in wanting:
            given = min(each, cpus, claims[key].wanted - shares[key])
            shares[key], cpus = shares[key] + given, cpus - given
    return shares


class Sharing:
    """One sweep's claim. It must be renewed, so that of a killed driver lapses."""

    def __init__(self, identity: str) -> None:
        self._identity, self._began = identity, time.time()
        self._seen: dict[str, tuple[Claim, float]] = {}
        self._capacities = deque[int](maxlen=_REMEMBERED)

    def limit(self, wanted: int, held: int, cpus: int) -> int | None:
        """This sweep's share, if another waits for some of its own."""
        board.post(f"claim/{self._identity}", own := Claim(wanted, held, self._began, time.time()))
        if not (others := self._others()):
            self._capacities.clear()
            return None
        claims = others | {self._identity: own}
        # Other programs may hold CPUs too, and those are not ours to divide.
        free = int(ray.available_resources().get("CPU", 0))
        self._capacities.append(free + sum(claim.held for claim in claims.values()))
        shares = fair_shares(claims, min(max(self._capacities), cpus))
        return shares[self._identity] if any(claim.held < shares[key] for key, claim in others.items()) else None

    def withdraw(self) -> None:
        board.erase(f"claim/{self._identity}")

    def _others(self) -> dict[str, Claim]:
        """Clocks differ between hosts, so a claim's age is the time since it was last seen to change."""
        now, before, self._seen = time.monotonic(), self._seen, {}
        for key in board.keys("claim/"):
            if (identity := key.removeprefix("claim/")) == self._identity or (note := board.read(key)) is None:
                continue
            claim, since = before.get(identity, (None, now))
            if claim != Claim(*note):
                self._seen[identity] = Claim(*note), now
            elif now - since < _SECONDS_TO_LAPSE:
                self._seen[identity] = before[identity]
            else:
                board.erase(key)
                board.erase(f"pulse/{identity}")
        return {identity: claim for identity, (claim, _) in self._seen.items()}
