"""Numbers piled up along an axis."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from tutor.teaching.documents.scene import Scene, Spot


def piled(scene: Scene, numbers: np.ndarray, edges: np.ndarray, least_top: float = 0.0) -> Scene:
    """A dot for each while they fit, with the last one hollow, and then columns. The y axis counts them."""
    counts, _ = np.histogram(numbers, edges)
    top = max(float(counts.max()), least_top)
    if top > scene.rows:
        columns = tuple(zip(edges[:-1].tolist(), edges[1:].tolist(), counts.tolist(), strict=True))
        return replace(scene, columns=columns, y_limits=(0.0, top))
    latest = np.histogram(numbers[-1:], edges)[0]
    spots = tuple(
        Spot(float(edges[at] + edges[at + 1]) / 2, level + 0.5, is_marked=bool(latest[at]) and level == count - 1)
        for at, count in enumerate(counts)
        for level in range(count)
    )
    return replace(scene, spots=spots, y_limits=(0.0, float(scene.rows)))
