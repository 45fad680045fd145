"""Reading what people type: numbers, arithmetic and units. Nothing here ever sees a key."""

from engine.reading.answer import Reading, read_answer, read_quantity, read_unit
from engine.reading.limits import MAX_LENGTH, Unreadable

__all__ = ["MAX_LENGTH", "Reading", "Unreadable", "read_answer", "read_quantity", "read_unit"]
