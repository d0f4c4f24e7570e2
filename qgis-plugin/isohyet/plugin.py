"""Puts the provider in the toolbox, and its connection in the menu."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction

from .provider import Provider

MENU = "&Isohyet"


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._action: QAction | None = None

    def initProcessing(self) -> Provider:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
        return self._provider

    def initGui(self) -> None:
        provider = self.initProcessing()
        provider.check_server()
        if self._iface is not None:
            self._action = QAction(provider.icon(), "Connect to a server…", self._iface.mainWindow())
            self._action.triggered.connect(self._connect)
            self._iface.addPluginToMenu(MENU, self._action)

    def _connect(self) -> None:
        # Processing is itself a plugin, and may be loaded after this one.
        from processing import execAlgorithmDialog

        execAlgorithmDialog("isohyet:connect")

    def unload(self) -> None:
        if self._iface is not None and self._action is not None:
            self._iface.removePluginMenu(MENU, self._action)
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = self._action = None
