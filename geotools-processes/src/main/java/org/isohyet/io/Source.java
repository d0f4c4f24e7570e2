package org.isohyet.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.isohyet.run.Data;
import org.isohyet.run.InputException;
import org.jspecify.annotations.Nullable;

/** Input that has not been read yet: bytes from a request, or a file or folder. */
public final class Source implements Data {
    private final String name;
    private final @Nullable Path path;
    private final byte[] bytes;

    private Source(String name, @Nullable Path path, byte[] bytes) {
        this.name = name;
        this.path = path;
        this.bytes = bytes;
    }

    /** A file or folder. Readers may also open the files that belong beside it, such as a {@code .prj}. */
    public static Source of(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + ": there is no such file.");
        }
        return new Source(String.valueOf(path.toAbsolutePath().normalize().getFileName()), path, new byte[0]);
    }

    /** Takes over bytes, whose format is told from their content; {@code name} is only for messages. */
    public static Source of(String name, byte[] bytes) {
        return new Source(name, null, bytes);
    }

    /** Text, as UTF-8. */
    public static Source of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String name() {
        return name;
    }

    /** The file or folder, unless the bytes are in memory. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Opens the content. */
    public InputStream open() throws IOException {
        return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
    }

    /** The first {@code count} bytes, or fewer if there are no more. */
    public byte[] head(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw new InputException(name + " cannot be read: " + e.getMessage(), e);
        }
    }
}
