"""Results that cost too much to work out for every solution."""

from collections.abc import Callable
from functools import cached_property
from typing import Generic, TypeVar

T = TypeVar("T")


class Deferred(Generic[T]):
    """A result that is worked out once, when its `value` is first read or it is pickled."""

    def __init__(self, work: Callable[[], T]) -> None:
        self._work = work

    @cached_property
    def value(self) -> T:
        return self._work()

    def __getstate__(self) -> dict[str, object]:
        return {"value": self.value}
