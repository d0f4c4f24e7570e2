"""The values of Processing parameters, as a server takes them."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from . import packing
from .description import DATA, Input, Kind, Process, in_words
from .parameters import alternative, choices
from .wps import Box, Server, Value


def is_blank(value: object) -> bool:
    if isinstance(value, QVariant):
        return bool(value.isNull())
    if isinstance(value, QgsCoordinateReferenceSystem):
        return not value.isValid()
    return value is None or (isinstance(value, (str, list)) and not value)


class Arguments:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        process: Process,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._algorithm = algorithm
        self._process = process
        self._context = context
        self._values = {
            name: value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value
            for name, value in parameters.items()
        }

    def _has(self, name: str | None) -> bool:
        return name is not None and not is_blank(self._values.get(name))

    def _as(self, kind: str, name: str | None, *more: object) -> Any:
        return getattr(self._algorithm, "parameterAs" + kind)(self._values, name, self._context, *more)

    def for_server(self, server: Server) -> list[tuple[str, Value]]:
        """What was given, less the defaults, which the server knows."""
        arguments: list[tuple[str, Value]] = []
        for given in self._process.inputs:
            try:
                values = self._alternative(given)
                if self._has(given.name):
                    values = (self._data(given, server) if given.kind in DATA else self._literal(given)) + values
            except (QgsProcessingException, OSError) as fault:
                raise QgsProcessingException(f"{in_words(given.name)}: {fault}") from None
            if given.required or values != [given.default]:
                arguments += [(given.name, value) for value in values]
        return arguments

    def _alternative(self, given: Input) -> list[Value]:
        name = alternative(given)
        if not self._has(name):
            return []
        if given.kind is not Kind.RASTER:
            return [packing.path(Path(self._as("File", name)))]
        columns = self._as("String", name)
        return [column.strip() for column in columns.split(",")] if given.repeatable else [columns]

    def _data(self, given: Input, server: Server) -> list[Value]:
        value = self._values[given.name]
        if given.kind is Kind.FILE:
            files = self._as("FileList", given.name) if given.repeatable else [self._as("File", given.name)]
            return [packing.path(Path(file)) for file in files]
        if given.repeatable:
            layers = self._as("LayerList", given.name)
            if len(layers) < (len(value) if isinstance(value, list) else 1):
                raise QgsProcessingException("QGIS cannot open all of these layers.")
            return [self._layer(layer, server) for layer in layers]
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        ):
            source = self._as("Source", given.name)
            if source is None:
                raise QgsProcessingException("QGIS cannot open this layer.")
            # The server mends an invalid outline, and says so.
            source.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
            return [packing.features(source)]
        kind = {Kind.RASTER: "RasterLayer", Kind.TABLE: "VectorLayer", Kind.LAYER: "Layer"}[given.kind]
        return [self._layer(self._as(kind, given.name), server)]

    @staticmethod
    def _layer(layer: QgsMapLayer | None, server: Server) -> Value:
        if isinstance(layer, QgsRasterLayer) and layer.isValid():
            return packing.raster(layer, server)
        if isinstance(layer, QgsVectorLayer) and layer.isValid():
            return packing.vector(layer)
        raise QgsProcessingException("QGIS cannot open this as a raster or a vector layer.")

    def _literal(self, given: Input) -> list[Value]:
        value = self._values[given.name]
        if choices(given):
            # Not parameterAsEnumString, which takes a word that it does not know for the default.
            words = value if isinstance(value, list) else [value]
            return [",".join(choices(given)[word] if type(word) is int else str(word).lower() for word in words)]
        if given.kind is Kind.SWITCH:
            return [str(self._as("Boolean", given.name)).lower()]
        if given.kind in (Kind.INTEGER, Kind.NUMBER):
            return [re.sub(r"\.0$", "", str(value))]
        if given.kind is Kind.CRS:
            return [self._crs(given)]
        if given.kind is Kind.POINT:
            return [self._point(given)]
        if given.kind is Kind.EXTENT:
            return [self._extent(given)]
        return [",".join(map(str, value)) if isinstance(value, list) else self._as("String", given.name)]

    def _crs(self, given: Input) -> str:
        if self._values[given.name] == "planar":
            return "planar"
        crs = self._as("Crs", given.name)
        if not crs.isValid():
            raise QgsProcessingException("QGIS does not know this CRS.")
        return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())

    def _is_bare(self, given: Input) -> bool:
        """Whether coordinates come with no CRS, and so are in that of the data."""
        value = self._values[given.name]
        return type(value) in (QgsPointXY, QgsRectangle) or (
            isinstance(value, str) and re.fullmatch(r"[-+\d.eE,() ]+", value) is not None
        )

    def _point(self, given: Input) -> str:
        target = QgsCoordinateReferenceSystem() if self._is_bare(given) else self._crs_of_points(given)
        point = self._as("Point", given.name, target)
        return f"{point.x()!r},{point.y()!r}"

    def _crs_of_points(self, given: Input) -> QgsCoordinateReferenceSystem:
        """The one stated for them, or that of the raster which the point's description names, or of the first."""
        inputs = self._process.inputs
        stated = [one for one in inputs if one.kind is Kind.CRS and "points" in one.help and self._has(one.name)]
        if stated:
            return self._as("Crs", stated[0].name)
        rasters = [one for one in inputs if one.kind is Kind.RASTER and not one.repeatable and self._has(one.name)]
        named = [one for one in rasters if f"the {one.name}'s CRS" in given.help]
        layer = self._as("RasterLayer", (named or rasters)[0].name) if rasters else None
        if layer is None or layer.providerType() == "wms" or not layer.crs().isValid():
            raise QgsProcessingException(
                "QGIS does not know the CRS that this point is needed in. Type x,y in the data's CRS, with no brackets."
            )
        return layer.crs()

    def _extent(self, given: Input) -> Value:
        crs = QgsCoordinateReferenceSystem() if self._is_bare(given) else self._as("ExtentCrs", given.name)
        if crs.isValid() and not crs.authid().startswith("EPSG:"):
            crs = QgsCoordinateReferenceSystem("EPSG:4326")
        box = self._as("Extent", given.name, crs)
        edges = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return Box(edges, crs.authid()) if crs.isValid() else ",".join(map(repr, edges))
