import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.security.Permission;
import java.util.jar.JarFile;

/**
 * Runs the main method of the jar on the class path once for each line of input, which saves starting Java a thousand
 * times. Tabs part a line's arguments. After each run it prints its own argument, the exit status and a line feed.
 *
 * <p>It catches the exit with a security manager, so it needs JDK 23 or earlier.
 */
@SuppressWarnings("removal")
final class ManyCommands {
    private static final class Exit extends SecurityException {
        final int status;

        Exit(int status) {
            this.status = status;
        }
    }

    public static void main(String[] args) throws Exception {
        Method main;
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            String name = jar.getManifest().getMainAttributes().getValue("Main-Class");
            main = Class.forName(name).getMethod("main", String[].class);
        }
        System.setSecurityManager(new SecurityManager() {
            @Override
            public void checkPermission(Permission permission) {}

            @Override
            public void checkExit(int status) {
                throw new Exit(status);
            }
        });
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.write((args[0] + status(main, line.split("\t")) + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static int status(Method main, String[] words) throws IllegalAccessException {
        try {
            main.invoke(null, (Object) words);
            return 0;
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof Exit exit) {
                return exit.status;
            }
            thrown.getCause().printStackTrace();
            return 1;
        }
    }
}
