package kazami.spark;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Kazami's ordinary jar, which this one carries whole. It gets a class loader that cannot see Spark, since each of the two has its
 * own versions of Jackson, Guava and zstd.
 */
final class InnerJar {
    private static @Nullable ClassLoader loader;

    private InnerJar() {}

    /** Calls a public method of the jar's ClusterIngest. */
    static Object call(String name, Object... arguments) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(loader());
        try {
            Method method = Stream.of(loader().loadClass("kazami.server.cli.ClusterIngest")
                            .getMethods())
                    .filter(one -> one.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            // The driver could not load one of the inner jar's exceptions, so only the text and the trace go to it.
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            IOException plain = new IOException(cause.toString());
            plain.setStackTrace(cause.getStackTrace());
            throw plain;
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    private static synchronized ClassLoader loader() throws IOException {
        if (loader == null) {
            Path jar = Files.createTempFile("kazami-", ".jar");
            jar.toFile().deleteOnExit();
            try (InputStream packed = Objects.requireNonNull(InnerJar.class.getResourceAsStream("/kazami.jar"))) {
                Files.copy(packed, jar, StandardCopyOption.REPLACE_EXISTING);
            }
            loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        }
        return loader;
    }
}
