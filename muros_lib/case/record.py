"""What a PDF or HTML memorandum carries: its case, its results and the library's version.

It is one JSON object, attached to the PDF or in a data block of the page. Memoranda are kept for
decades, so every later release must read format 1: add keys to it, and change none.
"""

import io
import json
import logging
import re
from typing import Any

from pydantic import BaseModel, ConfigDict

from muros_lib.calc import Calculation, InputError, Text
from muros_lib.case import disk
from muros_lib.version import __version__

FORMAT = 1
ATTACHMENT = "muros.json"
OWN = "own"  # the group of checks that the author added, whose formulas the record lacks
ELEMENT_ID = "muros-record"
LARGEST_MEMORANDUM = 64 * 2**20

_DATA_BLOCK = re.compile(rf"<script\b[^<>]*\bid=[\"']?{ELEMENT_ID}\b[^<>]*>([^<]*)</script", re.I)


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)


class RecordedCheck(_Stored):
    id: str
    value: float | None
    limit: float | None
    unit: str
    verdict: str


class Record(_Stored):
    format: int
    version: str
    case: dict[str, Any]
    ok: bool
    values: dict[str, float | None]
    checks: list[RecordedCheck]
    reservations: list[dict[str, str | float | None]] = []


def recorded(calculation: Calculation) -> Record:
    results = calculation.to_dict()
    own = {"format": FORMAT, "version": __version__, "case": calculation.case.to_dict()}
    return Record.model_validate(results | own)


def record_of(calculation: Calculation) -> bytes:
    """In ASCII and with no `<`, so that it can stand in any page as it is."""
    return json.dumps(recorded(calculation).model_dump(), indent=1).replace("<", r"\u003c").encode()


def is_document(content: bytes) -> bool:
    """A PDF or a web page, which no case file can be taken for."""
    start = content[:1024].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    return start.lower().startswith((b"%pdf-", b"<!doctype", b"<html", b"<!--"))


def read_record(content: bytes) -> Record:
    """Raises InputError."""
    if not is_document(content):
        raise InputError(Text("memorandum.not_a_memorandum"))
    stored = _attached(content) if b"%PDF-" in content[:16] else _embedded(content)
    if stored is None:
        raise InputError(Text("memorandum.no_case"))
    try:
        tables = json.loads(stored)
        is_newer = tables["format"] > FORMAT
        record = None if is_newer else Record.model_validate(tables)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise InputError(Text("memorandum.damaged")) from None
    if record is None:
        raise InputError(Text("memorandum.newer", format=tables["format"]))
    return record


def _embedded(content: bytes) -> str | None:
    found = _DATA_BLOCK.search(disk.decoded(content))
    return found[1] if found else None


def _attached(content: bytes) -> bytes | None:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it would narrate each flaw of the file
    try:
        attached = PdfReader(io.BytesIO(content)).attachments.get(ATTACHMENT)
    except Exception:  # a broken PDF raises errors of many kinds
        raise InputError(Text("memorandum.unreadable_pdf")) from None
    return attached[0] if attached else None
