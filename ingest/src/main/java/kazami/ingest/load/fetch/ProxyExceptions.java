package kazami.ingest.load.fetch;

import com.google.common.net.InetAddresses;
import java.math.BigInteger;
import java.net.URI;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hosts that are reached without a proxy. No name is looked up to decide. */
final class ProxyExceptions {
    private static final Pattern WITH_PORT = Pattern.compile("([^:]+|\\[.+]):(\\d{1,5})");
    private static final Pattern NETWORK = Pattern.compile("(.+)/(\\d{1,3})");

    private ProxyExceptions() {}

    static boolean isLoopback(URI uri) {
        return covers("localhost, 127.0.0.0/8, ::1", uri);
    }

    /**
     * Whether the list exempts an address. It is written as {@code no_proxy} is: a star, or domains, addresses and
     * networks, each with or without a port.
     */
    static boolean covers(String list, URI uri) {
        String host = bare(uri.getHost().toLowerCase(Locale.ROOT));
        int port = uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        for (String entry : list.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)) {
            Matcher parts = WITH_PORT.matcher(entry);
            if (parts.matches()
                    ? Integer.parseInt(parts.group(2)) == port && matches(bare(parts.group(1)), host)
                    : matches(bare(entry), host)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a host without the brackets of an IPv6 address, or the dot that may close a name. */
    private static String bare(String host) {
        return host.replaceAll("[\\[\\]]|\\.$", "");
    }

    private static boolean matches(String entry, String host) {
        if (entry.equals("*")) {
            return true;
        }
        if (InetAddresses.isInetAddress(host)) {
            return inNetwork(entry, InetAddresses.forString(host).getAddress());
        }
        String domain = entry.replaceFirst("^\\*?\\.", "");
        return host.equals(domain) || host.endsWith("." + domain);
    }

    private static boolean inNetwork(String entry, byte[] address) {
        Matcher parts = NETWORK.matcher(entry);
        String first = parts.matches() ? parts.group(1) : entry;
        if (!InetAddresses.isInetAddress(first)) {
            return false;
        }
        byte[] network = InetAddresses.forString(first).getAddress();
        int freeBits = parts.matches() ? Byte.SIZE * network.length - Integer.parseInt(parts.group(2)) : 0;
        return network.length == address.length
                && new BigInteger(1, network).xor(new BigInteger(1, address)).bitLength() <= freeBits;
    }
}
