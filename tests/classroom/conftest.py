from functools import cache

import pytest

from valvecalc.classroom.answer_columns import AnswerColumns

SHARED_COLUMNS = cache(AnswerColumns)


@pytest.fixture(autouse=True)
def headings_are_recognised_once(monkeypatch):
    """Each run of `grade` would solve every example again, and match the same headings again."""
    monkeypatch.setattr("valvecalc.classroom.submissions.AnswerColumns", SHARED_COLUMNS)
