package kazami.ingest.store.archive;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import kazami.ingest.store.disk.Checksummed;
import kazami.ingest.store.disk.DamagedFileException;

/**
 * What each slot of a shard holds. It opens the shard's file, in bytes that Zarr's index does not point to, so the
 * rename that replaces the wind replaces its leads too.
 *
 * @param minutes the lead of each slot
 * @param components how many components each slot has: 0 when empty, 2, or 3 with the level's height
 */
record ShardLeads(int[] minutes, byte[] components) {
    static ShardLeads empty(int slots) {
        return new ShardLeads(new int[slots], new byte[slots]);
    }

    static int byteCount(int slots) {
        return Long.BYTES + 5 * slots + Checksummed.CRC_BYTES;
    }

    static ShardLeads decode(byte[] sealed, Path file, long shard, int slots) throws DamagedFileException {
        ByteBuffer bytes = Checksummed.open(sealed, file, "its table of leads");
        if (bytes.getLong() != shard) {
            throw new DamagedFileException(file, "it holds another day than its name says");
        }
        ShardLeads leads = empty(slots);
        Arrays.setAll(leads.minutes, slot -> bytes.getInt());
        bytes.get(leads.components);
        return leads;
    }

    byte[] encode(long shard) {
        ByteBuffer bytes = Checksummed.littleEndian(new byte[byteCount(minutes.length) - Checksummed.CRC_BYTES]);
        bytes.putLong(shard);
        Arrays.stream(minutes).forEach(bytes::putInt);
        return Checksummed.seal(bytes.put(components).array());
    }

    boolean has(int slot) {
        return components[slot] > 0;
    }
}
