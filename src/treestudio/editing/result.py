"""What an edit gives."""

from typing import Generic, NamedTuple, TypeVar

M = TypeVar("M")


class Edit(NamedTuple, Generic[M]):
    """The new model, and the nodes in it that the user will want selected."""

    model: M
    selection: tuple[int, ...] = ()
