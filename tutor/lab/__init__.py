"""A student's own measurements: the sheet, its report and its file."""
