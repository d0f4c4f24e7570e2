"""What a server says of its processes, read from DescribeProcess."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from xml.etree.ElementTree import Element

PREFIX = "precip:"
GEOTIFF = "image/tiff; subtype=geotiff"
GEOJSON = "application/json"
CSV = "text/csv"
SVG = "image/svg+xml"
HTML = "text/html"
ZIP = "application/zip"


class Kind(Enum):
    """What an input takes or an output gives."""

    RASTER = auto()
    TABLE = auto()
    LAYER = auto()
    FILE = auto()
    FOLDER = auto()
    EXTENT = auto()
    POINT = auto()
    CRS = auto()
    COLUMN = auto()
    CHOICE = auto()
    SWITCH = auto()
    INTEGER = auto()
    NUMBER = auto()
    TEXT = auto()


DATA = (Kind.RASTER, Kind.TABLE, Kind.LAYER, Kind.FILE)


@dataclass(frozen=True)
class Input:
    name: str
    help: str
    kind: Kind
    required: bool
    repeatable: bool
    default: str | None = None
    choices: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    table: str | None = None
    """For a column, the input whose column it is."""


@dataclass(frozen=True)
class Output:
    name: str
    help: str
    kind: Kind
    media_type: str | None


@dataclass(frozen=True)
class Process:
    name: str
    title: str
    help: str
    inputs: tuple[Input, ...]
    outputs: tuple[Output, ...]
    """The main one first, and without the report, which every process has."""


def in_words(name: str) -> str:
    """`cellSize` becomes "Cell size"."""
    words = re.sub(r"(?<=[a-z0-9])(?=[A-Z])", " ", name).capitalize()
    return re.sub(r"(?i)\b(crs|dem|qgis|hms|swmm)\b", lambda word: word[0].upper(), words)


def text_of(element: Element, path: str) -> str:
    """The text at a path such as `Default/Format/MimeType`, in any namespace; empty if there is none."""
    return (element.findtext("/".join("{*}" + step for step in path.split("/"))) or "").strip()


def processes_in(descriptions: Element) -> list[Process]:
    return [_process(entry) for entry in descriptions.findall("{*}ProcessDescription")]


def _process(entry: Element) -> Process:
    inputs: list[Input] = []
    for element in entry.findall("{*}DataInputs/{*}Input"):
        inputs.append(_input(element, inputs[-1] if inputs else None))
    outputs = [_output(element) for element in entry.findall("{*}ProcessOutputs/{*}Output")]
    return Process(
        text_of(entry, "Identifier")[len(PREFIX):],
        text_of(entry, "Title"),
        text_of(entry, "Abstract"),
        tuple(inputs),
        tuple(output for output in outputs if output.name != "report"),
    )


def _input(element: Element, before: Input | None) -> Input:
    name = text_of(element, "Identifier")
    words = text_of(element, "Abstract")
    required = element.get("minOccurs") != "0"
    repeatable = element.get("maxOccurs") != "1"
    if element.find("{*}ComplexData") is not None:
        return Input(name, words, _data_kind(element), required, repeatable)
    literal = element.find("{*}LiteralData")
    if literal is None:
        return Input(name, words, Kind.EXTENT, required, repeatable)
    choices = tuple(value.text or "" for value in literal.findall("{*}AllowedValues/{*}Value"))
    table = before.name if before and before.kind is Kind.TABLE and not before.repeatable else None
    kind = Kind.CHOICE if choices else _literal_kind(name, words, literal, repeatable, table is not None)
    return Input(
        name,
        words,
        kind,
        required,
        repeatable,
        text_of(literal, "DefaultValue") or None,
        choices,
        _limit(text_of(literal, "AllowedValues/Range/MinimumValue")),
        _limit(text_of(literal, "AllowedValues/Range/MaximumValue")),
        table if kind is Kind.COLUMN else None,
    )


def _limit(text: str) -> float | None:
    return float(text) if text and abs(float(text)) < 1e300 else None


def _data_kind(element: Element) -> Kind:
    types = {entry.text for entry in element.findall("{*}ComplexData/{*}Supported/{*}Format/{*}MimeType")}
    if SVG in types:
        return Kind.FILE
    if GEOTIFF in types:
        return Kind.LAYER if GEOJSON in types else Kind.RASTER
    return Kind.TABLE if GEOJSON in types else Kind.FILE


def _literal_kind(name: str, words: str, literal: Element, repeatable: bool, follows_table: bool) -> Kind:
    """WPS has no type for a point, a CRS or a column, so those are told by their names and descriptions."""
    if re.search(r"\bx,y\b", words):
        return Kind.POINT
    if repeatable:
        return Kind.TEXT
    if re.fullmatch(r"crs|.+Crs", name):
        return Kind.CRS
    if follows_table and re.match(r"(The|A) (\w+' )?column (of|with|that)\b", words):
        return Kind.COLUMN
    declared = literal.find("{*}DataType")
    said = "" if declared is None else " ".join([declared.text or "", *declared.attrib.values()])
    for pattern, kind in (("boolean", Kind.SWITCH), ("int|long", Kind.INTEGER), ("double|float", Kind.NUMBER)):
        if re.search(pattern, said):
            return kind
    return Kind.TEXT


def _output(element: Element) -> Output:
    usual = text_of(element, "ComplexOutput/Default/Format/MimeType") or None
    kinds = {None: Kind.TEXT, GEOTIFF: Kind.RASTER, CSV: Kind.TABLE, GEOJSON: Kind.TABLE, ZIP: Kind.FOLDER}
    # GeoServer gives an output's description as its title.
    words = text_of(element, "Abstract") or text_of(element, "Title")
    return Output(text_of(element, "Identifier"), words, kinds.get(usual, Kind.FILE), usual)
