package kazami.ingest.batch;

import java.nio.file.Path;

/**
 * A file that a reader can open: an input itself, or something unpacked from one.
 *
 * @param name for messages, as "year.zip: msm/0101.bin"
 * @param fileName its own name, without folders or the ending of its compression
 * @param named whether the user asked for this very file
 */
record Source(Input input, Path file, String name, String fileName, boolean named) {
    static Source of(Input input) {
        return new Source(
                input,
                input.path(),
                input.path().toString(),
                String.valueOf(input.path().getFileName()),
                input.named());
    }

    boolean unpacked() {
        return !file.equals(input.path());
    }
}
