"""Draws a WMS layer in QGIS and identifies a point, in degrees and in Web Mercator.

Arguments: the WMS address, the layer, a folder for QGIS's settings and the pictures, and
the point's longitude and latitude. Prints the colour and the values there, as JSON.
"""

import json
import os
import sys
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDataSourceUri,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProject,
    QgsRaster,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

WIDTH, HEIGHT = 400, 300


def open_layer(url: str, name: str, crs: str) -> QgsRasterLayer:
    source = QgsDataSourceUri()
    for key, value in {"url": url, "layers": name, "styles": "", "format": "image/png", "crs": crs}.items():
        source.setParam(key, value)
    layer = QgsRasterLayer(bytes(source.encodedUri()).decode(), name, "wms")
    if not layer.isValid():
        sys.exit(f"QGIS cannot open {name}: {layer.error().summary()}")
    return layer


def look(layer: QgsRasterLayer, lon_lat: QgsPointXY, picture: Path) -> dict[str, object]:
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    point = QgsCoordinateTransform(wgs84, layer.crs(), QgsProject.instance()).transform(lon_lat)
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(WIDTH, HEIGHT))
    settings.setExtent(layer.extent())
    settings.setBackgroundColor(QColor(0, 0, 0, 0))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    image.save(str(picture))
    pixel = settings.mapToPixel().transform(point)

    found = layer.dataProvider().identify(
        point, QgsRaster.IdentifyFormatFeature, settings.visibleExtent(), WIDTH, HEIGHT
    )
    if not found.isValid():
        sys.exit(f"QGIS cannot identify: {found.error().summary()}")
    stores = [store for result in found.results().values() for store in result]
    return {
        "colour": image.pixelColor(int(pixel.x()), int(pixel.y())).rgba(),
        "values": [str(value) for store in stores for feature in store.features() for value in feature.attributes()],
    }


def main(url: str, name: str, folder: Path, lon_lat: QgsPointXY) -> None:
    application = QgsApplication([], False, str(folder))
    application.initQgis()
    views = {
        crs: look(open_layer(url, name, crs), lon_lat, folder / f"{crs.replace(':', '-')}.png")
        for crs in ("EPSG:4326", "EPSG:3857")
    }
    print(json.dumps(views), flush=True)
    # QGIS can crash while Python takes its objects apart in no set order.
    os._exit(0)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]), QgsPointXY(float(sys.argv[4]), float(sys.argv[5])))
