"""Scrambled Sobol points: draws spread so evenly that far fewer of them do as well as a million random ones.

They are built here because importing scipy.stats would double the time of a check, and so that a mark
cannot move with scipy's version.
"""

from __future__ import annotations

import random
from functools import lru_cache

import numpy as np

# polynomial:initial numbers for dimensions 2 to 50, from Joe and Kuo (2008), SIAM J. Sci. Comput. 30, 2635.
_TABLE = """
3:1 7:1,3 11:1,3,1 13:1,1,1 19:1,1,3,3 25:1,3,5,13 37:1,1,5,5,17 41:1,1,5,5,5 47:1,1,7,11,19 55:1,1,5,1,1
59:1,1,1,3,11 61:1,3,5,5,31 67:1,3,3,9,7,49 91:1,1,1,15,21,21 97:1,3,1,13,27,49 103:1,1,1,15,7,5
109:1,3,1,15,13,25 115:1,1,5,5,19,61 131:1,3,7,11,23,15,103 137:1,3,7,13,13,15,69 143:1,1,3,13,7,35,63
145:1,3,5,9,1,25,53 157:1,3,1,13,9,35,107 167:1,3,1,5,27,61,31 171:1,1,5,11,19,41,61 185:1,3,5,3,3,13,69
191:1,1,7,13,1,19,1 193:1,3,7,5,13,19,59 203:1,1,3,9,25,29,41 211:1,3,5,13,23,1,55 213:1,3,7,3,13,59,17
229:1,3,1,3,5,53,69 239:1,1,5,5,23,33,13 241:1,1,7,7,1,61,123 247:1,1,7,9,13,61,49 253:1,3,3,5,3,55,33
285:1,3,1,15,31,13,49,245 299:1,3,5,15,31,59,63,97 301:1,3,1,11,11,11,77,249 333:1,3,1,11,27,43,71,9
351:1,1,7,15,21,11,81,45 355:1,3,7,3,25,31,65,79 357:1,3,1,1,19,11,3,205 361:1,1,5,9,19,21,29,157
369:1,3,7,11,1,33,89,185 391:1,3,3,3,15,9,79,71 397:1,3,7,11,15,39,119,27 425:1,1,3,1,11,31,97,225
451:1,1,1,3,23,43,57,177
"""
_ROWS = _TABLE.split()


def directions(axis: int, bits: int) -> list[int]:
    """The direction numbers of one dimension, as `bits`-bit integers."""
    odds = _odd_numbers(_ROWS[axis - 1], bits) if axis else [1] * bits
    return [odd << (bits - 1 - index) for index, odd in enumerate(odds[:bits])]


def _odd_numbers(row: str, count: int) -> list[int]:
    """A row's initial numbers, carried on by its polynomial's recurrence."""
    polynomial, *odds = map(int, row.replace(":", ",").split(","))
    degree = len(odds)
    while len(odds) < count:
        new = odds[-degree]
        for back in range(1, degree + 1):
            if polynomial >> (degree - back) & 1:
                new ^= odds[-back] << back
        odds.append(new)
    return odds


@lru_cache(maxsize=32)
def sobol_ranks(axis: int, bits: int, seed: int) -> np.ndarray:
    """One coordinate of 2^bits points, as the slice of (0, 1) that each falls in. Every slice occurs once."""
    chance = random.Random(seed * 64 + axis)
    # Matoušek's scramble: each bit flips a random choice of the bits below it, then all are shifted.
    flips = [1 << bit | chance.getrandbits(bit) for bit in range(bits)]
    ranks = np.empty(1 << bits, np.int32)
    ranks[0] = chance.getrandbits(bits)
    for index, direction in enumerate(directions(axis, bits)):
        scrambled = 0
        for bit, flip in enumerate(flips):
            scrambled ^= flip * (direction >> bit & 1)
        ranks[1 << index : 2 << index] = ranks[: 1 << index] ^ scrambled
    return ranks
