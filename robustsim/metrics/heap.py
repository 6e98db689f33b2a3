"""A binary heap for compiled code: `keys[0]` is the least of the first `count`, and `items` move with their keys."""

from robustsim.arrays import Floats, Ints
from robustsim.jit import ZERO, part


@part
def sink(keys: Floats, items: Ints, count: int, place: int, key: float, item: int) -> None:
    """Put an entry in the vacant `place`, or as far below it as it belongs."""
    while 2 * place + 1 < count:
        child = 2 * place + 1
        if child + 1 < count:
            child += keys[child + 1] < keys[child]
        if not keys[child] < key:
            break
        keys[place], items[place], place = keys[child], items[child], child
    keys[place], items[place] = key, item


@part
def heapify(keys: Floats, items: Ints, count: int) -> None:
    """Put the first `count` entries in heap order, in place and in linear time."""
    for place in range(count // 2 - 1, -1, -1):
        sink(keys, items, count, place, keys[place], items[place])


@part
def pop(keys: Floats, items: Ints, count: int) -> int:
    """Drop the least entry, and give the new count."""
    last = count - 1
    sink(keys, items, last, ZERO, keys[last], items[last])
    return last


@part
def push(keys: Floats, items: Ints, count: int, key: float, item: int) -> int:
    """Add an entry, and give the new count."""
    place = count
    while place and key < keys[(place - 1) // 2]:
        parent = (place - 1) // 2
        keys[place], items[place], place = keys[parent], items[parent], parent
    keys[place], items[place] = key, item
    return count + 1
