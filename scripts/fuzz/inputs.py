"""How the fuzzer's bytes become a file, and the changes that it would seldom find by itself.

The first byte of an input chooses a form, which is a file's name, and the rest is the content. A
form that starts with + is a ZIP that is packed here, so that changes within it pass its checksums.
"""

from __future__ import annotations

import io
import json
import random
import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

MEMBER = b"\n~~\n"  # Parts the members of a ZIP. Each is a line with its name, and its content.
WORD = re.compile(rb"[\w.+-]+")
ODD_WORDS = [
    *b'0 -1 1e308 -1e308 1e999 1e-320 nan inf NA 255 65536 2147483648 4294967295 " 1,234'.split(),
    *b"999999999 9223372036854775808 1_0 0x10 # // x z {0} %s ../a 2024-02-31 true ()".split(),
    *(word.encode() for word in ("", "\0", "\r", "\n", "²", "٣", "İ", "\u2028", "\xa0", "🌲")),
    *(b"9" * 400, b"9" * 5000, b" " * 5000, b"(" * 5000, b"_" * 5000, b"\xff"),
]
ODD_VALUES = [
    *(None, True, 0, -1, 0.5, 1e308, 1e-320, 10**30, float("nan"), float("inf")),
    *("", "1", "²", "\0", "\ud800", "{0}", "a" * 5000, [], [[]], [1, [2]], [1, "2"], {}, {"": {}}),
]


def pack(form: int, content: bytes | Mapping[str, bytes]) -> bytes:
    """The input for a file, or for the members of a ZIP, in the form with this index."""
    if isinstance(content, Mapping):
        content = MEMBER.join(name.encode() + b"\n" + data for name, data in content.items())
    return bytes([form]) + content


def zipped(members: Mapping[str, bytes], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    """The bytes of a ZIP file."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return file.getvalue()


def unpack(data: bytes, forms: Sequence[str], folder: Path) -> Path:
    """Write an input's file in a new folder, and return its path."""
    form, content = forms[data[0] % len(forms)], data[1:]
    if form.startswith("+"):
        parts = (member.partition(b"\n") for member in content.split(MEMBER))
        content = zipped({name.decode(errors="replace"): body for name, _, body in parts})
    folder.mkdir()
    path = folder / form.removeprefix("+")
    path.write_bytes(content)
    return path


def mutate(data: bytes, chance: random.Random) -> bytes | None:
    """The input with an odd word, number or JSON value in it; None to leave it to libFuzzer."""
    if len(data) < 10 or chance.random() < 0.5:
        return None
    if data[1:2] == b"{" and chance.random() < 0.7:
        try:
            return data[:1] + json.dumps(_replace_value(json.loads(data[1:]), chance)).encode()
        except (ValueError, RecursionError):
            return None
    if b"\0\0" in data and chance.random() < 0.7:
        size = chance.choice((1, 2, 4, 8))
        most, at = 256**size - 1, chance.randrange(1, len(data) - size)
        value = chance.choice((0, 1, most, most // 2, most // 16, chance.randrange(most)))
        return data[:at] + value.to_bytes(size, "little") + data[at + size :]
    words = list(WORD.finditer(data, 1))
    if not words:
        return None
    old, new = chance.choice(words), chance.choice([*ODD_WORDS, chance.choice(words)[0]])
    return data[: old.start()] + new + data[old.end() :]


def _replace_value(value: object, chance: random.Random) -> object:
    if not isinstance(value, (dict, list)) or not value or chance.random() < 0.1:
        return chance.choice(ODD_VALUES)
    key = chance.choice(list(value) if isinstance(value, dict) else range(len(value)))
    if chance.random() < 0.1:
        del value[key]
    else:
        value[key] = _replace_value(value[key], chance)
    return value
