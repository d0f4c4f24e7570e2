package org.isohyet.server.wps;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;

/** A server's temporary folder. It is locked while in use, so that the next server can tell one left by a kill. */
final class ResultFolder implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(ResultFolder.class.getName());
    private static final String PREFIX = "isohyet-wps-";
    private static final String LOCK = ".lock";

    /** A lock belongs to the whole process, which would lose it by closing a second channel to the file. */
    private static final Set<Path> IN_USE_HERE = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    ResultFolder() throws IOException {
        path = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
        IN_USE_HERE.add(path);
        // It gains its name only once it is locked, or a server starting now could take the folder for abandoned.
        Path unnamed = path.resolve(".locking");
        lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            lock.lock();
            Files.move(unnamed, path.resolve(LOCK));
            clearAbandoned(path);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Results left by a killed server cannot be cleared from the temporary folder", e);
        }
    }

    private static synchronized void clearAbandoned(Path own) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(own.resolveSibling(""), PREFIX + "*")) {
            for (Path folder : folders) {
                if (!IN_USE_HERE.contains(folder) && isAbandoned(folder, own)) {
                    delete(folder);
                }
            }
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel other = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return other.tryLock() != null;
            }
        } catch (IOException goneOrNotYetLocked) {
            return false;
        }
    }

    /** Deletes a folder of results, or logs why it could not. */
    static void delete(Path folder) {
        try {
            if (Files.exists(folder)) {
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Old results could not be deleted", e);
        }
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        delete(path);
        IN_USE_HERE.remove(path);
    }
}
