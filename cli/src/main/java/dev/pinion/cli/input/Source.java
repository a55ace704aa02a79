package dev.pinion.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A file or a stream that has not been read yet.
 *
 * @param inFolder whether it was found in a folder, where files that are not manifests are to be expected
 */
record Source(String name, boolean inFolder, Content content) {
    private static final int MAX_BYTES = Limits.SOURCE_MIB << 20;

    interface Content {
        byte[] read() throws IOException, Unreadable;
    }

    /** Reads no further than the limit, since a pipe has no size to ask for and may never end. */
    static byte[] bytes(InputStream in) throws IOException, Unreadable {
        var bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Unreadable("larger than " + Limits.SOURCE_MIB + " MiB; split it into several files");
        }
        return bytes;
    }

    String text() throws Unreadable {
        try {
            return Text.decode(content.read());
        } catch (NoSuchFileException e) {
            throw new Unreadable("no such file or folder; check the path, or write - for standard input");
        } catch (AccessDeniedException e) {
            throw new Unreadable("permission denied; make it readable");
        } catch (IOException e) {
            var reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new Unreadable("cannot be read (" + reason + "); check the path");
        }
    }
}
