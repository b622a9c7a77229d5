"""What can be asked of a document: its style, and the details on its title page."""

from typing import Literal

Style = Literal["full", "brief", "coursework"]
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
