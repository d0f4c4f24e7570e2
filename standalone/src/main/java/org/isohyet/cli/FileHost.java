package org.isohyet.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.isohyet.io.Source;
import org.isohyet.process.Host;
import org.isohyet.run.Data;

/** On the command line a name is a file, or {@code -} for standard input. */
final class FileHost implements Host {
    @Override
    public Optional<Data> find(String name) {
        if (name.equals("-")) {
            return Optional.of(standardInput());
        }
        return existing(name).map(Source::of);
    }

    @Override
    public String findable() {
        return "file";
    }

    /** The file or folder with this name, if there is one. */
    static Optional<Path> existing(String name) {
        try {
            return Optional.of(Path.of(name)).filter(path -> !name.isEmpty() && Files.exists(path));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private static Source standardInput() {
        try {
            return Source.of("standard input", System.in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
