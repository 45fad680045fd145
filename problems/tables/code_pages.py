"""Tells which legacy code page a table was saved in, from how its words would be spelt in each.

General detectors want running prose. A roster has a handful of accents, all in names.
"""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

SAMPLE_LINES = 2_000  # of those that are not ASCII
ODD_WORD = 3.0  # the cost of a word that no language spells so
CLEAR_LEAD = 0.5

# A line that is not ASCII, cut short where no character of two bytes would be split.
_LINE = re.compile(rb"(?m)^[^\n\x80-\xff]*[\x80-\xff].{0,500}(?![^\0-?])")
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_PUNCTUATION = re.compile("[°·×±½¼¾€§№–—‘’“”„…«»\xa0\u3000（）：，、・]")
_UNITS = re.compile(r"(?<![^\W\d])(?:(?:[mck]?m|in|ft)[²³]|k?[Nn]·m?m|µ(?=m?\b)|[Nn][º°]|£(?=\d))")

# A page fits if nearly every word matches. The first to fit is taken, so the choosiest come first.
_SCRIPTS = {
    "windows-1253": r"[Ά-Ϋ]+|(?=.{,4}$|.*[Ά-Ώά-ίό-ώ])(?!.*[Ά-Ώά-ίό-ώ].*[ά-ίό-ώ])[Ά-Ϋ]?[ΐά-ρσ-ώ]*[ά-αεηιλνορςυω-ώ]",
    "windows-1251": r"(?=.{,3}$|.*(?i:[аеёиоуыэюяіїєъ]))(?:[Ѐ-ЯҐ]+|[Ѐ-ЯҐ][а-џґ]+)",
    "windows-1255": r"[אבגדהוזחטיכלמנסעפצקרשת]*[א-ת]",
    "windows-1256": r"[آأؤإئابت-ي\u064b-\u0652\u067e-\u06d2]+[ءة]?",
    "cp932": r"[\u4e00-\u9fff々ぁ-ヿ]+",
    "euc-kr": r"[가-힣]+",
    "gb2312": r"[\u4e00-\u9fff]+",
    "cp950": r"[\u4e00-\u9fff]+",
}
# What each language adds to A to Z, and the cost of supposing that a class has names from it.
_LANGUAGES = {
    "áéíóúüñ": 0.2,  # Spanish, Irish
    "àâæçéèêëîïôœùûüÿ": 0.2,  # French, Dutch
    "äöüßé": 0.2,  # German
    "áàâãçéêíóôõúü": 0.2,  # Portuguese
    "àèéìòù": 0.3,  # Italian
    "åäöé": 0.2,  # Swedish, Finnish
    "åæøé": 0.2,  # Danish, Norwegian
    "áðéíóúýþæö": 2.0,  # Icelandic
    "ąćęłńóśźż": 0.5,  # Polish
    "áčďéěíňóřšťúůýž": 0.5,  # Czech
    "áäčďéíľňóôšťúýž": 0.5,  # Slovak
    "áéíóöőúüű": 0.5,  # Hungarian
    "čćđšž": 0.5,  # Croatian, Slovene
    "ăâîşţ": 0.5,  # Romanian
    "âçğıİîöşü": 0.5,  # Turkish
    "ąčęėįšųūž": 0.5,  # Lithuanian
    "āčēģīķļņšūž": 0.5,  # Latvian
    "äõöüšž": 1.0,  # Estonian
}
# Each with a cost for how seldom it is met.
_LATIN_PAGES = {"windows-1252": 0.0, "windows-1250": 0.4, "windows-1254": 0.6, "mac-roman": 1.2}
_LATIN_PAGES |= {"windows-1257": 1.0, "iso-8859-2": 1.0, "cp850": 1.7}
# What one page makes of another's letters: punctuation inside a word, or a letter where its language never has it.
_ODD = re.compile(
    r"[a-z][‘’–—·\xa0][a-z]|[A-Za-z][‘“”„…°§±×½¼¾€][a-z]|^…|[a-z][„…“—]$|^[ß-ÿ][a-z]{3}"
    r"|ń[aeiou]|ñ(?![aeiouáéíóú])|(?<=[A-Zb-df-hj-np-tv-z])š[b-dg-hjrswz]"
    r"|iæ$|č[lmnrsv]r?e|[èò][aeiou]|õ(?!e)|[îû](?![tlnr])"
    r"|^[B-DF-HJ-NQ-TW-Z]š[^aeiouí]|[^aeiouyáéěíý]ř[^aeiouyáéěíý]"
)


@dataclass(frozen=True)
class Guess:
    encoding: str
    words: tuple[str, ...]  # those that are not ASCII, as it reads them


def likely_pages(content: bytes) -> list[Guess]:
    """One guess if it is clearly the best; several if they are close; none if no page gives words."""
    lines = islice(_LINE.finditer(content.replace(b"\r", b"\n")), SAMPLE_LINES)
    if not (sample := b"\n".join(line[0] for line in lines)):
        return []
    for page, spelling in _SCRIPTS.items():
        words = _words(sample, page)
        if words and _in_script(words, spelling):
            return [Guess(page, words)]
    if re.search(rb"[a-z][\xc3-\xc5][\x80-\xbf]|\xc3[\x80-\x9e][a-z]", sample):
        return []  # some of it is UTF-8, so no one encoding is right
    costs: dict[tuple[str, ...], tuple[float, str]] = {}
    for page, rarity in _LATIN_PAGES.items():
        words = _words(sample, page)
        if words is not None and words not in costs and (cost := _latin_cost(words)) is not None:
            costs[words] = (rarity + cost, page)
    ranked = sorted((cost, page, words) for words, (cost, page) in costs.items())
    return [Guess(page, words) for cost, page, words in ranked if cost < ranked[0][0] + CLEAR_LEAD]


def _words(sample: bytes, page: str) -> tuple[str, ...] | None:
    try:
        text = _UNITS.sub(" ", sample.decode(page))
    except UnicodeDecodeError:
        return None
    return tuple(dict.fromkeys(word for word in _WORD.findall(text) if not word.isascii()))


def _in_script(wholes: Iterable[str], spelling: str) -> bool:
    words = [word for whole in wholes for word in _PUNCTUATION.split(whole) if word]
    fitting = [word for word in words if re.fullmatch(spelling, word)]
    # One Chinese character is two bytes, which are often a capital and a small letter of an alphabet.
    return len(fitting) >= 0.9 * len(words) and any(len(word.encode()) > 5 for word in fitting)


def _latin_cost(words: Iterable[str]) -> float | None:
    cost, accents = 0.0, []
    for whole in words:
        cost += ODD_WORD * bool(_ODD.search(whole))
        for word in _PUNCTUATION.split(whole):
            letters = [letter for letter in word if not letter.isascii()]
            if not all(unicodedata.name(letter, "").startswith("LATIN") for letter in letters):
                return None
            if len(letters) == len(word) > 3:
                return None
            if letters:
                cost += ODD_WORD * _miscased(word)
                accents.append({letter if letter == "İ" else letter.lower() for letter in letters})
    return cost + _languages_cost(accents)


def _miscased(word: str) -> bool:
    word = word.replace("ß", "")
    return not word.isupper() and any(letter.isupper() and not letter.isascii() for letter in word[1:])


def _languages_cost(words: list[set[str]]) -> float:
    """The cost of enough languages to spell every word, taking the most useful first."""
    cost = 0.0
    while words:
        spelt = {alphabet: sum(word <= set(alphabet) for word in words) for alphabet in _LANGUAGES}
        best = max(spelt, key=lambda alphabet: spelt[alphabet] / _LANGUAGES[alphabet])
        if not spelt[best]:
            return cost + ODD_WORD * len(words)
        cost += _LANGUAGES[best]
        words = [word for word in words if not word <= set(best)]
    return cost
