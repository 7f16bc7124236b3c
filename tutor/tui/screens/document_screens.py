"""Screens that only show a document."""

from __future__ import annotations

from tutor.tui.reading import ReadingScreen


class FaultsScreen(ReadingScreen):
    """A broken set's errors. It goes away when the file is mended."""

    def __init__(self, faults: str) -> None:
        super().__init__("The set has errors", [])
        self.show(faults)

    def show(self, faults: str) -> None:
        from tutor.teaching.documents.blocks import Bullets, Paragraph

        advice = Paragraph("Mend these and save; the set reloads by itself.", "result")
        self.view.show([advice, Bullets(tuple(faults.splitlines()))])
