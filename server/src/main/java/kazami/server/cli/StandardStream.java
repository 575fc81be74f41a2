package kazami.server.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * Standard output or standard error, either of which may be redirected alone. A terminal is written to in its own
 * encoding, and a file or a pipe in UTF-8. {@link System#console} cannot tell them apart: it speaks for standard input and
 * output together, and on JDK 22 to 24 it exists without a terminal.
 */
enum StandardStream {
    OUT("stdout.encoding", 1),
    ERR("stderr.encoding", 2);

    // S_IFMT and S_IFCHR of stat(2).
    private static final int FILE_TYPE = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private final String property;
    private final int descriptor;

    StandardStream(String property, int descriptor) {
        this.property = property;
        this.descriptor = descriptor;
    }

    PrintWriter open() {
        Charset charset = charset(System.getProperties(), isUnixDevice());
        Writer bytes = new OutputStreamWriter(
                new FileOutputStream(this == OUT ? FileDescriptor.out : FileDescriptor.err), charset);
        return new PrintWriter(
                new BufferedWriter(charset.equals(StandardCharsets.UTF_8) ? bytes : new CodePageWriter(bytes, charset)),
                true);
    }

    boolean isTerminal() {
        return terminalEncoding(System.getProperties(), isUnixDevice()).isPresent();
    }

    /** The encoding to write in, from Java's system properties and whether Unix calls the stream a character device. */
    Charset charset(Properties system, boolean unixDevice) {
        try {
            return terminalEncoding(system, unixDevice)
                    .map(Charset::forName)
                    // ASCII only means that no locale is set, and such a terminal is nearly always UTF-8.
                    .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                    .orElse(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException unknownToJava) {
            return StandardCharsets.UTF_8;
        }
    }

    /**
     * JDK 17 and 18 set sun.stdout.encoding for a terminal alone. Later ones always set stdout.encoding, and copy
     * native.encoding to it where there is no terminal. Windows spells a console's code page "ms932" and the native one
     * "MS932", so only on Unix can a terminal's be the very same text. See java_props_md.c and SystemProps in the JDK.
     */
    private Optional<String> terminalEncoding(Properties system, boolean unixDevice) {
        return Optional.ofNullable(system.getProperty(property))
                .filter(name -> unixDevice || !name.equals(system.getProperty("native.encoding")))
                .or(() -> Optional.ofNullable(system.getProperty("sun." + property)));
    }

    private boolean isUnixDevice() {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode");
            return (mode & FILE_TYPE) == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException notUnix) {
            return false;
        }
    }
}
