"""Class lists, as learning systems export them and as people save them. Reading only: nothing is stored here."""

from webquiz.rosters.reading import read_roster
from webquiz.rosters.roster import Person, Roster, RosterError

__all__ = ["Person", "Roster", "RosterError", "read_roster"]
