"""The words and abbreviations that people use for units, and the symbols of `engine.units` that they mean."""

from engine import units
from engine.reading.limits import Unreadable, quoted

# Each is read in any case. A final ~ allows a plural s.
_WORDS = {
    "%": "percent pct",
    "microstrain": "microstrain~ με μ ue ustrain μstrain",
    "millistrain": "millistrain~ mε",
    "N": "newton~",
    "mN": "millinewton~",
    "daN": "decanewton~ dekanewton~",
    "kN": "kilonewton~ knewton~",
    "MN": "meganewton~",
    "GN": "giganewton~",
    "kgf": "kilogramforce kilogramsforce kilopond~",
    "tf": "tonnef tonneforce tonnesforce",
    "lbf": "lb~ lbsf pound~ poundforce poundsforce #",
    "kip": "kip~ kipf klb~ klbf kilopound~",
    "nm": "nanometre~ nanometer~",
    "um": "μm micron~ micrometre~ micrometer~",
    "mm": "millimetre~ millimeter~ milimetre~ milimeter~",
    "cm": "centimetre~ centimeter~",
    "dm": "decimetre~ decimeter~",
    "m": "metre~ meter~ mtr~",
    "km": "kilometre~ kilometer~",
    "in": 'ins inch inches "',
    "ft": "foot feet '",
    "yd": "yds yard~",
    "L": "litre~ liter~",
    "s": "sec~ second~",
    "min": "mins minute~",
    "h": "hr~ hour~",
    "rad": "rads radian~",
    "mrad": "milliradian~",
    "urad": "μrad microradian~",
    "deg": "° degs degree~",
    "arcmin": "arcminute~",
    "arcsec": "arcsecond~",
    "rev": "revs revolution~ turn~",
    "K": "kelvin~",
    "degC": "celsius centigrade",
    "degF": "fahrenheit",
    "g": "gram~",
    "kg": "kgs kilogram~ kilogramme~",
    "Mg": "megagram~",
    "t": "tonne~",
    "slug": "slugs",
    "Pa": "pascal~",
    "kPa": "kilopascal~",
    "MPa": "megapascal~",
    "GPa": "gigapascal~",
    "bar": "bars",
    "ksi": "kpsi",
    "Msi": "mpsi",
    "J": "joule~",
    "kJ": "kilojoule~",
    "W": "watt~",
    "kW": "kilowatt~",
    "MW": "megawatt~",
    "hp": "horsepower",
}
# Here case alone parts milli from mega, or a tonne from tension.
_CASE_MATTERS = {"mN", "MN", "Mg", "MW", "nm", "t", "K"}
_EXACT = {symbol: symbol for symbol in units.SYMBOLS} | {"Mn": "MN", "Mw": "MW"}
_ANY_CASE = {symbol.lower(): symbol for symbol in units.SYMBOLS if symbol not in _CASE_MATTERS} | {
    spelling: symbol
    for symbol, words in _WORDS.items()
    for word in words.split()
    for spelling in (word.removesuffix("~"), word.replace("~", "s"))
}
_TON = "A ton may be short, long or metric. Use kip or kN for a force, and t for a tonne."
_AMBIGUOUS = {
    "mn": "“mn” could be mega or milli. Write MN for meganewtons, or mN for millinewtons.",
    "Mm": "“Mm” would be megametres. Write mm for millimetres.",
    "mPa": "“mPa” would be millipascals. Write MPa for megapascals.",
    "ton": _TON,
    "tons": _TON,
}
_US_LENGTHS = ("in", "ft", "yd")


def symbols_of(word: str) -> list[str]:
    """The symbol that `word` means, or the two of a force and a length run together, as in kNm and ftlb."""
    if doubt := _AMBIGUOUS.get(word) or (word.lower().startswith("ton") and _AMBIGUOUS.get(word.lower())):
        raise Unreadable(doubt)
    if symbol := _symbol(word):
        return [symbol]
    # From the right, so that the longer first part wins: mNm is mN·m.
    for cut in range(len(word) - 1, 0, -1):
        if pair := _moment(word[:cut], word[cut:]):
            return pair
    if word.lower().startswith("mn") and _symbol(word[2:]):
        raise Unreadable(_AMBIGUOUS["mn"])
    raise Unreadable(f"{quoted(word)} is not a known unit.")


def is_us_length(word: str) -> bool:
    return _symbol(word) in _US_LENGTHS


def _symbol(word: str) -> str | None:
    return _EXACT.get(word) or _ANY_CASE.get(word.lower())


def _moment(first: str, second: str) -> list[str] | None:
    pair = [
        "kip" if word in ("k", "K") and is_us_length(other) else _symbol(word) or ""
        for word, other in ((first, second), (second, first))
    ]
    return pair if {units.unit(symbol).dimension for symbol in pair} == {units.FORCE, units.LENGTH} else None
