"""Opens a project in QGIS, draws some of its layers, and prints what QGIS made of it as JSON.

Usage: open_project.py PROJECT IMAGE WEST,SOUTH,EAST,NORTH WIDTH HEIGHT TITLE...
"""

import json
import os
import sys

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize


def describe(layer: QgsMapLayer, visible: bool) -> dict[str, object]:
    described: dict[str, object] = {
        "title": layer.name(),
        "valid": layer.isValid(),
        "visible": visible,
        "crs": layer.crs().authid(),
        "renderer": layer.renderer().type(),
    }
    if layer.providerType() == "gdal":
        alone = QgsRasterLayer(layer.source())
        described["rendererFromQml"] = alone.renderer().type()
    if layer.providerType() == "ogr":
        described["labelled"] = layer.labelsEnabled()
    return described


def draw(project: QgsProject, image: str, box: str, width: str, height: str, *titles: str) -> list[str]:
    """Saves the image, and returns the labels that found room on it."""
    settings = QgsMapSettings()
    settings.setLayers([layer for layer in project.layerTreeRoot().layerOrder() if layer.name() in titles])
    settings.setDestinationCrs(project.crs())
    settings.setOutputDpi(96)
    settings.setOutputSize(QSize(int(width), int(height)))
    settings.setExtent(QgsRectangle(*map(float, box.split(","))))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(image)
    labels = job.takeLabelingResults()
    return [label.labelText for label in labels.labelsWithinRect(settings.visibleExtent())]


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    project = QgsProject.instance()
    if not project.read(sys.argv[1]):
        sys.exit(project.error())
    labels = draw(project, *sys.argv[2:])
    layers = [describe(node.layer(), node.isVisible()) for node in project.layerTreeRoot().findLayers()]
    print(json.dumps({"crs": project.crs().authid(), "layers": layers, "labels": labels}), flush=True)
    # QGIS can crash while Python takes its objects apart.
    os._exit(0)


main()
