"""Kriges, transposes and publishes a storm through OWSLib, then draws the new layer.

Arguments: the server's address, the table of gauges, and a folder. The folder holds the
Authorization header in a file of that name, and receives the rasters and the map.
"""

import base64
import json
import sys
import time
from pathlib import Path

from owslib.wms import WebMapService
from owslib.wps import SYNC, BoundingBoxDataInput, ComplexDataInput, WebProcessingService

TIFF = "image/tiff; subtype=geotiff"
Inputs = list[tuple[str, object]]


def run(wps: WebProcessingService, process: str, inputs: Inputs, save_as: Path) -> str:
    """Runs a process asynchronously, saves its raster, and returns the raster's address."""
    execution = wps.execute(process, inputs, output=[("result", True, TIFF)])
    while not execution.isComplete():
        time.sleep(0.05)
        execution.checkStatus(sleepSecs=0)
    if not execution.isSucceded():
        sys.exit(f"{process}: {[error.text for error in execution.errors]}")
    execution.getOutput(str(save_as))
    return str(execution.processOutputs[0].reference)


def krige(wps: WebProcessingService, gauges: Path, column: str, save_as: Path) -> str:
    inputs: Inputs = [
        ("stations", ComplexDataInput(gauges.read_text(encoding="utf-8"), mimeType="text/csv")),
        ("value", column),
        ("bounds", BoundingBoxDataInput([-111, 31.5, -108, 34], crs="CRS:84")),
        ("width", "30"),
        ("height", "25"),
    ]
    return run(wps, "precip:Krige", inputs, save_as)


def inline(raster: Path) -> ComplexDataInput:
    return ComplexDataInput(base64.b64encode(raster.read_bytes()).decode(), mimeType=TIFF, encoding="base64")


def main(base: str, gauges: Path, folder: Path) -> None:
    headers = {"Authorization": (folder / "authorization").read_text(encoding="utf-8")}
    wps = WebProcessingService(f"{base}/wps", headers=headers)
    described = {entry.identifier for entry in wps.describeprocess("precip:Krige").dataInputs}
    assert {"stations", "value", "bounds"} <= described, described

    storm = krige(wps, gauges, "dec1978_in", folder / "storm.tif")
    krige(wps, gauges, "p100_24h_in", folder / "reference.tif")
    transpose: Inputs = [
        ("percent", ComplexDataInput(storm, mimeType=TIFF)),
        ("reference", inline(folder / "reference.tif")),
        ("from", "-110.05,33.05"),
        ("to", "-109.05,32.55"),
    ]
    run(wps, "precip:Transpose", transpose, folder / "moved.tif")
    publish: Inputs = [("data", inline(folder / "moved.tif")), ("name", "blackbox_owslib"), ("replace", "true")]
    published = wps.execute("precip:Publish", publish, output=[("result", False, None)], mode=SYNC)
    if not published.isSucceded():
        sys.exit(f"precip:Publish: {[error.text for error in published.errors]}")
    layer = published.processOutputs[0].data[0]

    wms = WebMapService(f"{base}/wms", version="1.3.0")
    assert layer in wms.contents, list(wms.contents)
    image = wms.getmap(
        layers=[layer],
        srs="EPSG:4326",
        bbox=(-109.55, 32.05, -108.55, 33.05),
        size=(101, 101),
        format="image/png",
        transparent=True,
    )
    (folder / "map.png").write_bytes(image.read())
    print(json.dumps({"processes": [process.identifier for process in wps.processes], "layer": layer}))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
