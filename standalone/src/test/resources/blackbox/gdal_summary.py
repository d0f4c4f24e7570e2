"""Prints, as JSON, what GDAL makes of each raster named on the command line."""

import json
import sys

from osgeo import gdal


def summary(path: str) -> dict[str, object]:
    raster = gdal.Open(path)
    crs = raster.GetSpatialRef()
    west, _, _, north, _, _ = raster.GetGeoTransform()
    return {
        "crs": f"{crs.GetAuthorityName(None)}:{crs.GetAuthorityCode(None)}" if crs else "planar",
        "nodata": [raster.GetRasterBand(band + 1).GetNoDataValue() for band in range(raster.RasterCount)],
        "west": west,
        "north": north,
    }


if __name__ == "__main__":
    gdal.UseExceptions()
    print(json.dumps({path: summary(path) for path in sys.argv[1:]}))
