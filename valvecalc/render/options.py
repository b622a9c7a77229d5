"""What can be asked of a document: its style, and the details on its title page."""

from typing import Literal

# An overview has a line for each extra check. It is the terminal's: as a document it is full.
Style = Literal["full", "overview", "brief", "coursework"]
TITLE_KEYS = (
    "student",
    "group",
    "teacher",
    "ministry",
    "university",
    "department",
    "discipline",
    "city",
    "year",
)
