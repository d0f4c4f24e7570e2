"""A process's inputs as Processing parameters."""

from __future__ import annotations

from html import escape

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from .description import DATA, Input, Kind, Process, in_words

MANY_INPUTS = 10
"""In a process with more, the numbers, choices and switches that have defaults are folded away."""

SEVERAL = {
    Kind.RASTER: QgsProcessing.SourceType.TypeRaster,
    Kind.TABLE: QgsProcessing.SourceType.TypeVector,
    Kind.LAYER: QgsProcessing.SourceType.TypeMapLayer,
    Kind.FILE: QgsProcessing.SourceType.TypeFile,
}


def alternative(given: Input) -> str | None:
    """The name of a second parameter, for an input that may also be what its first cannot hold."""
    if given.kind is Kind.RASTER and "column" in given.help.lower() and "raster" in given.help:
        return given.name + "Column"
    if given.kind in (Kind.LAYER, Kind.FILE) and "folder" in given.help.lower():
        return given.name + "Folder"
    return None


def parameters_of(process: Process) -> list[QgsProcessingParameterDefinition]:
    parameters = []
    for given in process.inputs:
        other = alternative(given)
        parameter = _data(given) if given.kind in DATA else _literal(given)
        flags = parameter.flags()
        if not given.required or other:
            flags |= QgsProcessingParameterDefinition.Flag.FlagOptional
        settled = given.default is not None and given.kind is not Kind.TEXT and len(process.inputs) > MANY_INPUTS
        if not given.required and (given.kind is Kind.CRS or settled):
            flags |= QgsProcessingParameterDefinition.Flag.FlagAdvanced
        parameter.setFlags(flags)
        parameter.setHelp(escape(given.help, quote=False))
        parameters.append(parameter)
        if other and given.kind is Kind.RASTER:
            label = in_words(given.name) + ", as a column"
            parameters.append(QgsProcessingParameterString(other, label, optional=True))
        elif other:
            folder = QgsProcessingParameterFile.Behavior.Folder
            label = in_words(given.name) + ", as a folder"
            parameters.append(QgsProcessingParameterFile(other, label, folder, optional=True))
    return parameters


def _data(given: Input) -> QgsProcessingParameterDefinition:
    name, label = given.name, in_words(given.name)
    if given.repeatable:
        return QgsProcessingParameterMultipleLayers(name, label, SEVERAL[given.kind])
    if given.kind is Kind.TABLE:
        return QgsProcessingParameterFeatureSource(name, label, [QgsProcessing.SourceType.TypeVector])
    if given.kind is Kind.RASTER:
        return QgsProcessingParameterRasterLayer(name, label)
    if given.kind is Kind.LAYER:
        return QgsProcessingParameterMapLayer(name, label)
    return QgsProcessingParameterFile(name, label)


def choices(given: Input) -> tuple[str, ...]:
    """Its words, for an input that is shown as a list. A check box could not leave a switch unsaid."""
    return ("true", "false") if given.kind is Kind.SWITCH and given.default is None else given.choices


def _literal(given: Input) -> QgsProcessingParameterDefinition:
    name, label, default = given.name, in_words(given.name), given.default
    if choices(given):
        # Kept as words, so that a saved model means the same when a server has more choices.
        usual = default.split(",") if default and given.repeatable else default
        return QgsProcessingParameterEnum(
            name, label, list(choices(given)), given.repeatable, usual, usesStaticStrings=True
        )
    if given.kind is Kind.SWITCH:
        return QgsProcessingParameterBoolean(name, label, default == "true")
    # A spin box would fill in a required number with 0.
    if given.kind in (Kind.INTEGER, Kind.NUMBER) and not given.required:
        return _number(given)
    if given.kind is Kind.COLUMN:
        return QgsProcessingParameterField(name, label, default, given.table)
    if given.kind is Kind.POINT:
        return QgsProcessingParameterPoint(name, label, default)
    if given.kind is Kind.CRS:
        return QgsProcessingParameterCrs(name, label, default)
    if given.kind is Kind.EXTENT:
        return QgsProcessingParameterExtent(name, label)
    return QgsProcessingParameterString(name, label, default, multiLine="paragraph" in given.help)


def _number(given: Input) -> QgsProcessingParameterNumber:
    whole = given.kind is Kind.INTEGER
    default = None if given.default is None else int(float(given.default)) if whole else float(given.default)
    types = QgsProcessingParameterNumber.Type
    number = QgsProcessingParameterNumber(
        given.name, in_words(given.name), types.Integer if whole else types.Double, default
    )
    if given.minimum is not None:
        number.setMinimum(given.minimum)
    if given.maximum is not None:
        number.setMaximum(given.maximum)
    return number
