"""What the page says of the last edit. It must fit a line or two on a phone."""

from ..._judge.edits import EarlierInput, Edit
from ..._model import Text, counted, joined
from . import sentences


def of_input(earlier: EarlierInput) -> Text:
    name = sentences.short_name(earlier.kind)
    if earlier.is_right:
        return Text("{finding}: input now right.", finding=name)
    return Text("{finding}: input still fails.", finding=name)


def gained(edit: Edit) -> Text:
    count, numbers = len(edit.gained), joined(", ", *edit.gained)
    return counted(
        "Gained subtask {numbers}.", "Gained subtasks {numbers}.", count, numbers=numbers
    )


def lost(edit: Edit) -> Text:
    count, numbers = len(edit.lost), joined(", ", *edit.lost)
    return counted("Lost subtask {numbers}.", "Lost subtasks {numbers}.", count, numbers=numbers)
