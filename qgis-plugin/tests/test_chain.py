"""Krige, then Transpose, then BasinDepths: as algorithms, and as a model."""

import processing
from bench import BASINS, FOLDER, KRIGING, REFERENCE, TEMPORARY, Bench, cells, expected_means, means
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource as Source,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsRasterLayer,
)


class ChainTest(Bench):
    def test_gives_the_command_lines_numbers(self) -> None:
        storm = self.process("krige", stations=self.gauges(), **KRIGING, OUTPUT=TEMPORARY)
        moved = self.process(
            "transpose", percent=storm["OUTPUT"], reference=REFERENCE, to="-112.06,33.95", OUTPUT=TEMPORARY
        )
        depths = self.process("basindepths", raster=moved["OUTPUT"], basins=BASINS, OUTPUT=TEMPORARY)

        self.assertEqual(cells(storm["OUTPUT"]), cells(FOLDER / "storm.tif"))
        self.assertEqual(cells(moved["OUTPUT"]), cells(FOLDER / "moved.tif"))
        self.assertEqual(means(depths["OUTPUT"]), expected_means())
        self.assertIn("15 of 106 gauges have no reading", storm["REPORT"])
        self.assertTrue(any("Granite Reef" in warning for warning in self.log.warnings), self.log.warnings)

        page = self.process("report", maps=[moved["OUTPUT"]], tables=[depths["OUTPUT"]], OUTPUT=TEMPORARY)["OUTPUT"]
        with open(page, encoding="utf-8") as report:
            self.assertRegex(report.read(), r"(?s)Granite Reef.*Step 1\. Krige.*Gila gauges.*Transpose.*BasinDepths")

    def test_a_saved_model_gives_them_too(self) -> None:
        model = QgsProcessingModelAlgorithm("Design storm")
        model.addModelParameter(QgsProcessingParameterFeatureSource("gauges"), QgsProcessingModelParameter("gauges"))
        steps = {
            "krige": {"stations": Source.fromModelParameter("gauges"), **KRIGING},
            "transpose": {
                "percent": Source.fromChildOutput("krige", "OUTPUT"),
                "reference": REFERENCE,
                "to": "-112.06,33.95",
            },
            "basindepths": {"raster": Source.fromChildOutput("transpose", "OUTPUT"), "basins": BASINS},
        }
        for name, inputs in steps.items():
            child = QgsProcessingModelChildAlgorithm("isohyet:" + name)
            child.setChildId(name)
            for key, value in inputs.items():
                child.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
            if name == "basindepths":
                output = QgsProcessingModelOutput("depths")
                output.setChildId(name)
                output.setChildOutputName("OUTPUT")
                child.setModelOutputs({"depths": output})
            model.addChildAlgorithm(child)
        self.assertTrue(model.toFile(str(FOLDER / "design.model3")))
        saved = QgsProcessingModelAlgorithm()
        self.assertTrue(saved.fromFile(str(FOLDER / "design.model3")))
        self.assertEqual(saved.validate(), (True, []))

        table = saved.destinationParameterDefinitions()[0].name()
        made = processing.run(saved, {"gauges": self.gauges(), table: TEMPORARY}, feedback=self.log)

        self.assertEqual(means(made[table]), expected_means())

    def test_results_are_loaded_with_their_styles(self) -> None:
        processing.runAndLoadResults(
            "isohyet:krige", {"stations": self.gauges(), **KRIGING, "OUTPUT": TEMPORARY, "stdErrorOut": TEMPORARY}
        )
        [storm], [error] = (self.project.mapLayersByName(name) for name in ("Krige", "Krige: std error"))
        processing.runAndLoadResults("isohyet:isohyets", {"raster": storm, "OUTPUT": str(FOLDER / "lines.gpkg")})
        [lines] = [layer for layer in self.project.mapLayers().values() if "lines.gpkg" in layer.source()]

        def legend(layer: QgsRasterLayer) -> list[tuple[str, str]]:
            return [(label, colour.name()) for label, colour in layer.renderer().legendSymbologyItems()]

        self.assertEqual(legend(storm), legend(QgsRasterLayer(str(FOLDER / "storm.tif"))))
        self.assertEqual(error.renderer().type(), "singlebandpseudocolor")
        self.assertNotEqual(legend(error)[-1][1], legend(storm)[-1][1])
        self.assertTrue(lines.labelsEnabled())
