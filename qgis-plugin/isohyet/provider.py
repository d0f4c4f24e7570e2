"""The Isohyet branch of the Processing toolbox."""

from __future__ import annotations

from pathlib import Path
from xml.etree.ElementTree import Element

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingFeedback, QgsProcessingProvider, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon

from .algorithm import Algorithm
from .connection import Connect, chosen_server, known_processes, remember
from .description import processes_in
from .results import TABLE_ENDINGS
from .wps import Server


class Provider(QgsProcessingProvider):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self._check: QgsTask | None = None
        self._trouble = ""
        self._refresh = QTimer(self)
        self._refresh.setSingleShot(True)
        self._refresh.timeout.connect(self.refreshAlgorithms)

    def id(self) -> str:
        return "isohyet"

    def name(self) -> str:
        return "Isohyet"

    def longName(self) -> str:
        server = chosen_server()
        return f"Isohyet at {server.url}" if server else "Isohyet (not connected)"

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def warningMessage(self) -> str:
        return self._trouble

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(TABLE_ENDINGS)

    def supportedOutputTableExtensions(self) -> list[str]:
        return list(TABLE_ENDINGS)

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        """The one format that keeps a result's units and history."""
        return "geojson"

    def loadAlgorithms(self) -> None:
        """Never waits for the network."""
        self.addAlgorithm(Connect(self._connected))
        self._add_processes()

    def _add_processes(self) -> None:
        for process in known_processes():
            algorithm = Algorithm(process)
            if self.algorithm(algorithm.name()) is None:
                self.addAlgorithm(algorithm)

    def _connected(self) -> None:
        self._trouble = ""
        # A script needs them at once. A refresh must wait, since it would delete the algorithm that is running.
        self._add_processes()
        self._refresh.start(0)

    def check_server(self) -> None:
        """Asks in the background whether the server still offers the same."""
        server = chosen_server()
        if server is not None:
            self._ask(server)

    def _ask(self, server: Server) -> None:
        def ask(task: QgsTask) -> Element:
            return server.describe(QgsProcessingFeedback())

        def answered(fault: Exception | None, descriptions: Element | None = None) -> None:
            if sip.isdeleted(self) or server != chosen_server():
                return
            if descriptions is None:
                self._trouble = f"When QGIS started: {fault}"
                QgsMessageLog.logMessage(str(fault), "Isohyet", notifyUser=False)
            elif processes_in(descriptions) != known_processes():
                remember(server, descriptions)
                self.refreshAlgorithms()

        self._check = QgsTask.fromFunction("Asking the Isohyet server for its processes", ask, on_finished=answered)
        QgsApplication.taskManager().addTask(self._check)
