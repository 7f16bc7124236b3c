from pathlib import Path

from tutor.cli.screens import match_the_terminal, run_screen


def command(sheet: Path | None = None, /) -> int:
    """Open the calculator as a screen, on a saved sheet if one is named."""
    match_the_terminal()
    from tutor.lab.sheet_file import open_sheet
    from tutor.tui.screens.lab_screen import LabApp

    return run_screen(LabApp(open_sheet(sheet) if sheet else None, sheet))
