package kazami.server;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** An upload to a test's own server that has sent all but its last byte. */
public record SlowUpload(Socket socket, byte last) implements AutoCloseable {
    public static SlowUpload start(Client server, String path, String body) throws IOException {
        return start(server, path, body, body.length());
    }

    /** The body is ASCII; {@code length} is what it claims. */
    public static SlowUpload start(Client server, String path, String body, long length) throws IOException {
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.root()).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: "
                                + length + "\r\n\r\n" + body.substring(0, body.length() - 1))
                        .getBytes(StandardCharsets.US_ASCII));
        return new SlowUpload(socket, (byte) body.charAt(body.length() - 1));
    }

    /** Returns the answer's status line. */
    public String finish() throws IOException {
        socket.getOutputStream().write(last);
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
