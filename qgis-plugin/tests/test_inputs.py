"""What QGIS shows of a layer is what the server gets."""

import csv
import shutil

from bench import BASINS, FOLDER, KRIGING, REFERENCE, SAMPLES, TEMPORARY, Bench, cells, expected_means, means
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterRange,
    QgsVectorLayer,
)

MOVED = str(FOLDER / "moved.tif")
SQUARE = "POLYGON((0 0, 2000 0, 2000 2000, 0 2000, 0 0))"


class InputsTest(Bench):
    def depths(self, basins: object, raster: object = MOVED) -> dict[str, float]:
        return means(self.process("basindepths", raster=raster, basins=basins, OUTPUT=TEMPORARY)["OUTPUT"])

    def memory(self, kind: str, rows: list[tuple[str, list[object]]]) -> QgsVectorLayer:
        layer = self.vector(kind, "Scratch", "memory")
        for shape, attributes in rows:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt(shape))
            feature.setAttributes(attributes)
            layer.dataProvider().addFeature(feature)
        return layer

    def test_selected_features(self) -> None:
        basins = self.vector(BASINS, "Basins")
        basins.selectByExpression("name LIKE '%3%'")
        name = "Sub-basin 3 (approx.)"

        selection = QgsProcessingFeatureSourceDefinition(basins.id(), selectedFeaturesOnly=True)
        self.assertEqual(self.depths(selection), {name: expected_means()[name]})

    def test_a_filter_and_unsaved_edits(self) -> None:
        copy = shutil.copy(BASINS, FOLDER / "edited.geojson")
        filtered, edited = self.vector(BASINS, "Filtered"), self.vector(str(copy), "Edited")
        filtered.setSubsetString("name LIKE '%5%'")
        edited.startEditing()
        edited.changeAttributeValue(next(edited.getFeatures()).id(), 0, "Renamed <b>ñ</b>")

        self.assertEqual(list(self.depths(filtered)), ["Sub-basin 5 (approx.)"])
        self.assertIn("Renamed <b>ñ</b>", self.depths(edited))

    def test_a_rasters_crs_and_missing_values_as_set_in_qgis(self) -> None:
        grid = gdal.GetDriverByName("GTiff").Create(str(FOLDER / "bare.tif"), 2, 1, 1, gdal.GDT_Byte)
        grid.SetGeoTransform((0, 1000, 0, 2000, 0, -2000))
        grid.GetRasterBand(1).WriteRaster(0, 0, 2, 1, bytes([30, 99]))
        grid.GetRasterBand(1).SetUnitType("mm")
        del grid
        raster = self.raster(FOLDER / "bare.tif", "Bare")
        raster.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        raster.dataProvider().setUserNoDataValue(1, [QgsRasterRange(99, 99)])
        basin = self.memory("Polygon?crs=EPSG:3857&field=name:string&field=fid:integer", [(SQUARE, ["Square", 7])])

        made = self.process("basindepths", raster=raster, basins=basin, OUTPUT=str(FOLDER / "bare.csv"))

        with open(made["OUTPUT"], encoding="utf-8-sig") as table:
            [row] = csv.DictReader(table)
        self.assertEqual((row["name"], row["mean"], row["coverage"]), ("Square", "30", "0.5"))
        self.assertIn("unit: mm", made["REPORT"])

    def test_a_table_keeps_zeros_gaps_and_ids(self) -> None:
        rows = [("", ["007", -112.0, 33.0, 0.0]), ("", ["007", -111.0, 33.0, 3.0]), ("", ["007", -111.5, 34.0, None])]
        table = self.memory("None?field=basin:string&field=lon:double&field=lat:double&field=rain_in:double", rows)

        made = self.process("basindepths", stations=table, value="rain_in", groupBy="basin", OUTPUT=TEMPORARY)

        [row] = QgsVectorLayer(made["OUTPUT"]).getFeatures()
        self.assertEqual((row["name"], row["gauges"], row["gauge_mean"]), ("007", 2, 1.5))

    def test_a_point_clicked_in_another_crs(self) -> None:
        # 112.06 W, 33.95 N, by the formulas of the spherical Mercator.
        clicked = "-12474462.138,4022090.222 [EPSG:3857]"
        storm = str(FOLDER / "storm.tif")
        made = self.process("transpose", percent=storm, reference=REFERENCE, to=clicked, OUTPUT=TEMPORARY)

        x, y = map(float, gdal.Open(made["OUTPUT"]).GetMetadataItem("to").split(","))
        self.assertAlmostEqual(x, -112.06, 4)
        self.assertAlmostEqual(y, 33.95, 4)

    def test_an_extent_a_crs_and_a_column_in_place_of_a_raster(self) -> None:
        made = self.process(
            "isopercentual",
            stations=str(SAMPLES / "gila-gauges.csv"),
            value="dec1978_in",
            referenceColumn="p100_24h_in",
            gridCrs=QgsCoordinateReferenceSystem("EPSG:26912"),
            bounds="400000,500000,3700000,3750000 [EPSG:26912]",
            width=10,
            height=5,
            OUTPUT=TEMPORARY,
        )

        self.assertEqual(cells(made["OUTPUT"])[0], (400000, 10000, 0, 3750000, 0, -10000))

    def test_a_folder_of_records_and_a_choice(self) -> None:
        records = FOLDER / "records"
        records.mkdir(exist_ok=True)
        days = [f"2001-01-{day:02},{day % 7}" for day in range(1, 32)]
        (records / "a.csv").write_text("\n".join(["date,rain_mm", *days]))

        made = self.process("annualmaxima", recordsFolder=str(records), duration="1d", completeness=0, OUTPUT=TEMPORARY)

        [row] = QgsVectorLayer(made["OUTPUT"]).getFeatures()
        self.assertEqual((row["year"], row["depth"]), (2001, 6))
        self.assertIn("either", self.refusal("annualmaxima", duration="1d", OUTPUT=TEMPORARY))

    def test_an_error_names_the_input_and_the_layer(self) -> None:
        gauges = self.gauges()
        self.assertRegex(
            self.refusal("krige", stations=gauges, value="dec1978_in", cellSize="2 furlongs", OUTPUT=TEMPORARY),
            "Cell size: .*furlongs",
        )
        self.assertRegex(
            self.refusal("krige", stations=gauges, **{**KRIGING, "value": "rain"}, OUTPUT=TEMPORARY),
            'Gila gauges.* has no column .rain',
        )
