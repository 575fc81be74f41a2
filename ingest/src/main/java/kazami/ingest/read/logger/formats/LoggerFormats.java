package kazami.ingest.read.logger.formats;

import java.util.List;

/** Lists the formats that Kazami reads. A new {@link LoggerFormat} is added here. */
public final class LoggerFormats {
    /** The first format that recognises a file reads it. The plain table comes last, because it takes anything. */
    public static final List<LoggerFormat> ALL = List.of(
            new WindCubeFormat(),
            new NrgFormat(),
            new WindExplorerFormat(),
            new Toa5Format(),
            new WindographerFormat(),
            new WindProFormat(),
            new AmmonitFormat(),
            new ZxFormat(),
            new Aq500Format(),
            new ScintecFormat(),
            new SrwFormat(),
            new AmedasFormat(),
            new JmaPageFormat(),
            ServiceFormat.NDBC,
            ServiceFormat.DWD,
            ServiceFormat.KNMI,
            new NasaPowerFormat(),
            new PlainFormat());

    private LoggerFormats() {}
}
