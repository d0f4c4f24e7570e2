"""One process of the server, as a Processing algorithm."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
)

from . import results
from .arguments import Arguments, is_blank
from .connection import chosen_server
from .description import Kind, Output, Process, in_words
from .parameters import alternative, parameters_of
from .wps import Failure, Server, Value

REPORT = "REPORT"


class Algorithm(QgsProcessingAlgorithm):  # type: ignore[misc]
    def __init__(self, process: Process) -> None:
        super().__init__()
        self._process = process
        self._arguments: list[tuple[str, Value]] = []

    def createInstance(self) -> Algorithm:
        return Algorithm(self._process)

    def name(self) -> str:
        return self._process.name.lower()

    def displayName(self) -> str:
        name, title = in_words(self._process.name), self._process.title
        return title if title.startswith(name) else f"{name}: {title[:1].lower()}{title[1:]}"

    def shortDescription(self) -> str:
        return escape(self._process.help, quote=False)

    def shortHelpString(self) -> str:
        process = self._process
        inputs = [(in_words(given.name), given.help) for given in process.inputs]
        outputs = [(results.title(process, output), output.help) for output in process.outputs]
        return self.shortDescription() + "".join(
            f"<h3>{heading}</h3>"
            + "".join(f"<p><b>{escape(name)}.</b> {escape(words, quote=False)}</p>" for name, words in entries)
            for heading, entries in (("Inputs", inputs), ("Outputs", outputs))
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        process = self._process
        for parameter in parameters_of(process):
            self.addParameter(parameter)
        for output in process.outputs:
            if output.kind is Kind.TEXT:
                self.addOutput(QgsProcessingOutputString(results.key(process, output), results.title(process, output)))
            else:
                destination = results.destination(process, output)
                destination.setHelp(escape(output.help, quote=False))
                self.addParameter(destination)
        self.addOutput(QgsProcessingOutputString(REPORT, "What was left out, changed, fitted or warned of"))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        for given in self._process.inputs:
            other = alternative(given)
            if other:
                count = sum(not is_blank(parameters.get(name)) for name in (given.name, other))
                if (count == 0 and given.required) or (count == 2 and not given.repeatable):
                    labels = [self.parameterDefinition(name).description() for name in (given.name, other)]
                    return False, 'Give either "{}" or "{}".'.format(*labels)
        accepted, why = super().checkParameterValues(parameters, context)
        return accepted, why

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Reads the layers here, on the thread that owns them."""
        self._arguments = Arguments(self, self._process, parameters, context).for_server(self._server())
        return True

    @staticmethod
    def _server() -> Server:
        server = chosen_server()
        if server is None:
            raise QgsProcessingException("No server is chosen. Use Plugins > Isohyet > Connect to a server.")
        return server

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, str]:
        process, server = self._process, self._server()
        files = self._files(parameters, context)
        wanted: dict[str, str | None] = {output.name: None for output in process.outputs if output.kind is Kind.TEXT}
        wanted.update({output.name: results.media_type(output, file) for output, file in files.items()})
        try:
            made = server.run(process.name, self._arguments, {**wanted, "report": "text/plain"}, feedback)
        except Failure as failure:
            blamed = [given for given in process.inputs if given.name == getattr(failure, "locator", "")]
            place = in_words(blamed[0].name) + ": " if blamed else ""
            raise QgsProcessingException(f"{place}{failure}") from None
        outcome = {REPORT: made.get("report", b"").decode()}
        for line in outcome[REPORT].splitlines():
            (feedback.pushWarning if line.startswith("Warning: ") else feedback.pushInfo)(line)
        for output in process.outputs:
            if output in files:
                self._deliver(output, made.get(output.name), files[output], context, feedback)
            if output.name in made:
                value = files[output].as_posix() if output in files else made[output.name].decode()
                outcome[results.key(process, output)] = value
        feedback.setProgress(100)
        return outcome

    def _deliver(
        self,
        output: Output,
        content: bytes | None,
        file: Path,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        loads = context.layersToLoadOnCompletion()
        if content is None:
            feedback.pushWarning(f'These inputs do not give "{results.title(self._process, output)}": {output.help}')
            context.setLayersToLoadOnCompletion({path: loads[path] for path in loads if Path(path) != file})
            return
        try:
            results.save(output, content, file, self._server(), feedback)
        except OSError as fault:
            raise QgsProcessingException(f"{file} could not be written: {fault.strerror}.") from None
        for path in loads:
            if Path(path) == file:
                context.layerToLoadOnCompletionDetails(path).setPostProcessor(results.Styling(file))

    def _files(self, parameters: dict[str, Any], context: QgsProcessingContext) -> dict[Output, Path]:
        """Where each output that is wanted goes."""
        files = {}
        for output in self._process.outputs:
            name = results.key(self._process, output)
            if output.kind is not Kind.TEXT and not is_blank(parameters.get(name)):
                layer = output.kind in (Kind.RASTER, Kind.TABLE)
                read = self.parameterAsOutputLayer if layer else self.parameterAsFileOutput
                files[output] = Path(read(parameters, name, context))
        return files
