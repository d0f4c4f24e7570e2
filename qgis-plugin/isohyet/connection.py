"""The chosen server and what it last offered, which are kept in the user's profile."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterAuthConfig,
    QgsProcessingParameterString,
    QgsSettings,
)

from .description import Process, processes_in
from .wps import Failure, Server

URL = "isohyet/url"
AUTHCFG = "isohyet/authcfg"


def chosen_server() -> Server | None:
    settings = QgsSettings()
    url = settings.value(URL, "", type=str)
    return Server(url, settings.value(AUTHCFG, "", type=str)) if url else None


def _descriptions() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath(), "isohyet", "processes.xml")


def known_processes() -> list[Process]:
    """Those last described, so that the toolbox and models open while the server is down."""
    try:
        return processes_in(fromstring(_descriptions().read_bytes()))
    except (OSError, ParseError):
        return []


def remember(server: Server, descriptions: Element) -> None:
    file = _descriptions()
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(tostring(descriptions, encoding="utf-8"))
    settings = QgsSettings()
    settings.setValue(URL, server.url)
    settings.setValue(AUTHCFG, server.authcfg)
    settings.sync()


class Connect(QgsProcessingAlgorithm):  # type: ignore[misc]
    """The settings, as an algorithm so that they can be made in a dialog, a script or qgis_process alike."""

    def __init__(self, connected: Callable[[], None]) -> None:
        super().__init__()
        self._connected = connected

    def createInstance(self) -> Connect:
        return Connect(self._connected)

    def name(self) -> str:
        return "connect"

    def displayName(self) -> str:
        return "Connect to a server"

    def shortHelpString(self) -> str:
        return (
            "Reads the list of processes from a server and puts them in the toolbox. The address is the one that "
            "<code>isohyet serve</code> prints, or a GeoServer's, such as https://gis.example.org/geoserver.\n"
            "A login is needed only where the server asks for one, as it may for publishing. For the token of "
            "<code>isohyet serve</code>, use Basic authentication with any user name and the token as password."
        )

    def flags(self) -> QgsProcessingAlgorithm.Flags:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagHideFromModeler

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        server = chosen_server() or Server("http://127.0.0.1:8080")
        self.addParameter(QgsProcessingParameterString("url", "Address", server.url))
        self.addParameter(QgsProcessingParameterAuthConfig("authcfg", "Login", server.authcfg or None, optional=True))
        self.addOutput(QgsProcessingOutputNumber("processes", "Processes offered"))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, int]:
        # Not parameterAsString, which would fall back on the last server's login and send it to this one.
        login = str(parameters.get("authcfg") or "")
        try:
            server = Server.at(self.parameterAsString(parameters, "url", context), login)
            descriptions = server.describe(feedback)
        except Failure as failure:
            raise QgsProcessingException(str(failure)) from None
        count = len(processes_in(descriptions))
        remember(server, descriptions)
        feedback.pushInfo(f"{count} processes of {server.url} are in the toolbox, under Isohyet.")
        return {"processes": count}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, int]:
        self._connected()
        return {}
