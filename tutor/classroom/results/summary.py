"""What the grader is told once a class is marked."""

from __future__ import annotations

from collections import Counter

from tutor.classroom.results.marker import Marker, Record
from tutor.classroom.submissions.submission import Batch
from tutor.errors import listed


def gaps(batch: Batch, marker: Marker) -> list[str]:
    asked = {name for each in batch.submissions for name in each.answers}
    lacking = [q.id for q in marker.counted if q.id not in asked and q.id.rpartition(".")[0] not in asked]
    shown = listed(lacking if len(lacking) < 9 else [*lacking[:6], f"{len(lacking) - 6} more"])
    found = []
    if lacking and asked:
        found.append(f"No input has answers to {shown}, so everyone scores 0 there. Leave an exercise out with --drop.")
    if marker.assignment.same and any(each.own_numbers for each in batch.submissions):
        found.append(
            "These answer files were handed out with each student's own numbers. Grade them with the manifest.json."
        )
    untimed = sum(not (each.time or each.unusable or each.unfinished) for each in batch.submissions)
    if marker.deadline.due and untimed:
        found.append(f"{untimed} submission(s) carry no time, so only a platform's own LATE mark can make them late.")
    return found


def summary(records: list[Record], accounted: Counter[str], batch: Batch) -> list[str]:
    def some(names: list[str]) -> str:
        return ", ".join(names[:10]) + f" and {len(names) - 10} more" * (len(names) > 10)

    statuses = Counter(record["status"] for record in records)
    lines = [
        (
            f"Read {accounted.total()} rows or files: "
            f"{', '.join(f'{count} {fate}' for fate, count in accounted.most_common() if count)}."
        ),
        *(f"  ignored {each}" for each in batch.ignored[:5]),
        f"{len(records)} students: {', '.join(f'{count} {status}' for status, count in statuses.most_common())}.",
    ]
    for status in ("missing", "unknown", "unusable", "unfinished", "needs review"):
        if statuses[status]:
            lines.append(f"  {status}: {some([record['student'] for record in records if record['status'] == status])}")
    if flags := Counter(flag["reason"] for record in records for flag in record["review"]):
        lines.append(
            f"To look at, in review.csv: {', '.join(f'{count} {reason}' for reason, count in flags.most_common())}."
        )
    return lines
