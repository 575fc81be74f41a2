package kazami.ingest.load.fetch;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.ingest.Limit;
import kazami.ingest.store.disk.AtomicFiles;

/** Downloads one file at a time from one host: it pauses between requests, resumes, and backs off when told or failed. */
public final class Downloader {
    private static final int ATTEMPTS = 5;
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final int MOST_REDIRECTS = 3;
    private static final long LONGEST_WAIT_SECONDS = 600;
    private static final Pattern CONTENT_RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");

    /** A failure of the server or the network, as opposed to one of this machine's disk. */
    static final class Unavailable extends IOException {
        private static final long serialVersionUID = 1;
        private final boolean passing;
        private final long waitSeconds;

        Unavailable(String message, boolean passing, long waitSeconds) {
            super(message);
            this.passing = passing;
            this.waitSeconds = waitSeconds;
        }
    }

    private interface Remote<T> {
        T get() throws IOException;
    }

    private final URI root;
    private final Proxies proxies;
    // One login serves all requests, since Java shares a connection only among requests that have the same one.
    private final ProxyLogin login = new ProxyLogin();
    private final Duration pause;
    private final Duration firstBackOff;
    private final Consumer<String> log;
    private boolean asked;
    private String lastRoute = "";

    /** The back-off doubles with each failure. */
    public Downloader(URI root, Proxies proxies, Duration pause, Duration firstBackOff, Consumer<String> log) {
        this.root = URI.create(root.toString().replaceFirst("/*$", "/"));
        this.proxies = proxies;
        this.pause = pause;
        this.firstBackOff = firstBackOff;
        this.log = log;
    }

    /** Returns false when the archive has no such file. The target appears only when whole. */
    boolean download(String path, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        for (int attempt = 1; ; attempt++) {
            try {
                return request(root.resolve(path), target, 0);
            } catch (Unavailable e) {
                if (!e.passing || attempt == ATTEMPTS) {
                    throw e;
                }
                long millis = Math.max(
                        firstBackOff.toMillis() << (attempt - 1), 1000 * Math.min(e.waitSeconds, LONGEST_WAIT_SECONDS));
                log.accept(path + ": " + e.getMessage() + "; trying again in " + (millis + 999) / 1000 + " s.");
                sleep(millis);
            }
        }
    }

    private boolean request(URI uri, Path target, int redirects) throws IOException {
        sleep(asked ? pause.toMillis() : 0);
        asked = true;
        Path part = target.resolveSibling(target.getFileName() + ".part");
        // This file keeps the server's name for the version that was partly downloaded.
        Path version = target.resolveSibling(target.getFileName() + ".version.part");
        long have = Files.exists(part) && Files.exists(version) ? Files.size(part) : 0;
        Proxies.Route route = proxies.to(uri);
        HttpURLConnection http = open(uri, route);
        if (have > 0) {
            http.setRequestProperty("Range", "bytes=" + have + "-");
            if (Files.size(version) > 0) {
                http.setRequestProperty("If-Range", Files.readString(version));
            }
        }
        int status = status(http, route);
        if (status == 200 || status == 206) {
            receive(http, part, version, status == 206 ? have : 0);
            AtomicFiles.rename(part, target);
            Files.deleteIfExists(version);
            return true;
        }
        // Closing the body, rather than the socket, lets the one connection serve the next request.
        remote(() -> {
            try (InputStream body = status >= 400 ? http.getErrorStream() : http.getInputStream()) {
                return body == null ? 0 : body.readNBytes(1 << 16).length;
            }
        });
        if (status == 404 || status == 410) {
            return false;
        }
        if (status / 100 == 3 && redirects < MOST_REDIRECTS) {
            return request(redirected(uri, String.valueOf(http.getHeaderField("Location"))), target, redirects + 1);
        }
        if (status == 416) {
            Files.deleteIfExists(part);
        }
        boolean passing = status >= 500 || status == 408 || status == 416 || status == 429;
        throw new Unavailable(
                "the archive" + (route.direct() ? "" : " or its proxy") + " answered " + status,
                passing,
                retryAfter(http));
    }

    private HttpURLConnection open(URI uri, Proxies.Route route) throws IOException {
        if (!route.direct() && !route.description().equals(lastRoute)) {
            log.accept("Going through " + route.description() + ".");
        }
        lastRoute = route.description();
        HttpURLConnection http = (HttpURLConnection) uri.toURL().openConnection(route.proxy());
        login.offer(route.credentials());
        http.setAuthenticator(login);
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("User-Agent", "Kazami (wind resource server)");
        return http;
    }

    /** A proxy's refusal of the login ends the whole fetch, so that a wrong password is not tried again. */
    private static int status(HttpURLConnection http, Proxies.Route route) throws Unavailable {
        try {
            int status = remote(http::getResponseCode);
            if (status != HttpURLConnection.HTTP_PROXY_AUTH) {
                return status;
            }
        } catch (Unavailable e) {
            // Java tells of a refused tunnel only in these words.
            if (!String.valueOf(e.getMessage()).matches("(?s).*Proxy returns \"\\S+ 407.*")) {
                throw e;
            }
        }
        http.disconnect();
        throw Refusal.unusable("The login was refused by " + (route.direct() ? "a proxy" : route.description())
                + " (407). Give it in " + http.getURL().getProtocol() + "_proxy, as http://user:password@host:port.");
    }

    /**
     * Returns the seconds that Retry-After asks for. A date in it counts from the server's own clock, which may differ
     * from this machine's.
     */
    private static long retryAfter(HttpURLConnection http) {
        String value = String.valueOf(http.getHeaderField("Retry-After")).strip();
        if (value.matches("\\d{1,18}")) {
            return Long.parseLong(value);
        }
        long now = http.getHeaderFieldDate("Date", System.currentTimeMillis());
        return Math.max(0, (http.getHeaderFieldDate("Retry-After", now) - now + 999) / 1000);
    }

    private URI redirected(URI from, String location) throws Unavailable {
        try {
            URI to = from.resolve(location);
            if (root.getHost().equalsIgnoreCase(to.getHost()) && to.getScheme().matches("https?")) {
                return to;
            }
        } catch (IllegalArgumentException notAnAddress) {
            throw new Unavailable("the archive redirects to something that is no address", false, 0);
        }
        throw new Unavailable(
                "the archive redirects to another host, " + location + "; if you trust it, give it as --mirror",
                false,
                0);
    }

    private static void receive(HttpURLConnection http, Path part, Path version, long from) throws IOException {
        long total = http.getContentLengthLong();
        if (http.getResponseCode() == 206) {
            Matcher range = CONTENT_RANGE.matcher(String.valueOf(http.getHeaderField("Content-Range")));
            if (!range.matches() || Long.parseLong(range.group(1)) != from) {
                http.disconnect();
                Files.deleteIfExists(part);
                throw new Unavailable("the archive sent another part than was asked for", true, 0);
            }
            total = Long.parseLong(range.group(2));
        }
        if (from == 0) {
            Files.deleteIfExists(part);
            String tag = http.getHeaderField("ETag");
            Files.writeString(
                    version,
                    tag != null && !tag.startsWith("W/")
                            ? tag
                            : Objects.requireNonNullElse(http.getHeaderField("Last-Modified"), ""));
        }
        byte[] buffer = new byte[1 << 16];
        long size = from;
        try (InputStream in = remote(http::getInputStream);
                OutputStream out = Files.newOutputStream(part, CREATE, APPEND)) {
            for (int count; (count = remote(() -> in.read(buffer))) >= 0; ) {
                size += count;
                Limit.UNPACKED_BYTES.check(size);
                out.write(buffer, 0, count);
            }
        }
        if (size < total) {
            throw new Unavailable("the download broke off at " + size + " of " + total + " bytes", true, 0);
        }
    }

    private static <T> T remote(Remote<T> step) throws Unavailable {
        try {
            return step.get();
        } catch (IOException e) {
            throw new Unavailable(
                    "the connection failed (" + e.getClass().getSimpleName() + ": " + e.getMessage() + ")", true, 0);
        }
    }

    private static void sleep(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the fetch was interrupted");
        }
    }
}
