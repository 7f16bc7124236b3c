"""The end of a lesson or of the placement test: how it went, and where to go next."""

from __future__ import annotations

from typing import ClassVar

from textual.binding import Binding, BindingType

from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.study.replies import Summary
from tutor.tui.host import Host
from tutor.tui.reading import ReadingScreen


class SummaryScreen(ReadingScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "advised", show=False),
        Binding("f5", "practise", "Practise"),
        Binding("ctrl+n", "go_on", "Next"),
    ]

    def __init__(self, host: Host, summary: Summary) -> None:
        advised = "practises. Ctrl+N goes on all the same" if summary.advises_practice else "goes on"
        super().__init__(summary.title, [*summary.document, Paragraph(f"Enter {advised}.", "math")])
        self.host, self.summary = host, summary

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action != "practise" or bool(self.summary.skill)

    def action_advised(self) -> None:
        if self.summary.advises_practice:
            self.action_practise()
        else:
            self.action_go_on()

    def action_practise(self) -> None:
        self.dismiss()
        self.host.act(lambda tutor: tutor.practise(self.summary.skill))

    def action_go_on(self) -> None:
        self.dismiss()
        if (target := self.summary.onward) is not None:
            self.host.act(lambda tutor: tutor.open(target))
