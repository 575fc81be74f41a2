package kazami.analysis.mcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.series.Moments;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import org.jspecify.annotations.Nullable;

/** Measure, correlate, predict: one method fitted from each reference of a campaign. */
public final class Mcp {
    private static final double NEARLY = 0.8;

    private final Campaign campaign;
    private final Method method;
    private final List<TransferFunction> transfers;
    private final List<Series> predictions;
    private final double[] speed;
    private final double[] direction;
    private final PooledPrediction pooledSpeed;
    private final PooledPrediction pooledDirection;

    public Mcp(Campaign campaign, Method method) {
        this.campaign = campaign;
        this.method = method;
        List<TransferFunction> fitted = new ArrayList<>();
        List<Series> predicted = new ArrayList<>();
        for (Campaign.Reference reference : campaign.references()) {
            TransferFunction transfer = TransferFunction.of(method, reference.overlap(), reference.name());
            fitted.add(transfer);
            predicted.add(transfer.predict(reference.aligned()));
        }
        transfers = fitted;
        predictions = predicted;
        Series target = campaign.target();
        speed = target.column(target::speed);
        direction = target.column(target::direction);
        pooledSpeed = PooledPrediction.of(
                target.size(),
                predicted.stream().<IntToDoubleFunction>map(one -> one::speed).toList());
        pooledDirection = PooledPrediction.of(
                target.size(),
                predicted.stream()
                        .<IntToDoubleFunction>map(one -> one::direction)
                        .toList());
    }

    public FilledSeries filled() {
        Series target = campaign.target();
        double[] std = target.column(slot -> Double.isNaN(speed[slot]) ? predictedStd(slot) : target.std(slot));
        return new FilledSeries(
                Series.ofSpeedDirectionStd(
                        target.name(),
                        target.timeline(),
                        pooledSpeed.filling(speed),
                        pooledDirection.filling(direction),
                        std),
                pooledSpeed.sources(speed),
                pooledDirection.sources(direction));
    }

    private double predictedStd(int slot) {
        int from = pooledSpeed.from()[slot];
        return from == 0 ? Double.NaN : predictions.get(from - 1).std(slot);
    }

    public Filling filling() {
        Series target = campaign.target();
        Accuracy accuracy = Accuracy.ofSpeed(speed, pooledSpeed.values(), byGaps(speed, pooledSpeed, false));
        if (accuracy == null) {
            throw Refusal.unusable(
                    "The references say nothing of " + target.name()
                            + ": its predicted speed is constant, or is known at too few of its records. Take another reference.");
        }
        int[] gaps = new int[predictions.size() + 1];
        for (int slot = 0; slot < speed.length; slot++) {
            gaps[pooledSpeed.from()[slot]] += Double.isNaN(speed[slot]) ? 1 : 0;
        }
        List<ReferenceFit> fits = new ArrayList<>();
        for (int place = 0; place < predictions.size(); place++) {
            double r2 = Agreement.of(speed, target.column(predictions.get(place)::speed))
                    .r2();
            fits.add(ReferenceFit.of(campaign.references().get(place), transfers.get(place), r2, gaps[place + 1]));
        }
        double[] std = target.column(target::std);
        return Filling.of(
                campaign,
                method,
                fits,
                gaps[0],
                accuracy,
                Accuracy.ofDirection(direction, pooledDirection.values(), byGaps(direction, pooledDirection, true)),
                Accuracy.ofDeviation(
                        std,
                        target.column(slot -> Double.isNaN(speed[slot]) || !Double.isNaN(std[slot])
                                ? predictedStd(slot)
                                : Double.NaN)));
    }

    /**
     * Weights each reference's agreement by the gaps that it fills, since one that is missing in the gaps says nothing of
     * them. Returns null where nothing is filled.
     */
    private @Nullable Agreement byGaps(double[] measured, PooledPrediction pooled, boolean circular) {
        int[] gaps = new int[predictions.size() + 1];
        IntStream.range(0, measured.length)
                .filter(slot -> Double.isNaN(measured[slot]))
                .forEach(slot -> gaps[pooled.from()[slot]]++);
        double total = 0;
        double r2 = 0;
        double slope = 0;
        double offset = 0;
        for (int place = 0; place < predictions.size(); place++) {
            Series prediction = predictions.get(place);
            double[] values = prediction.column(circular ? prediction::direction : prediction::speed);
            Agreement own = Agreement.of(circular ? Agreement.unwrapped(measured, values) : measured, values);
            if (own.known()) {
                total += gaps[place + 1];
                r2 += gaps[place + 1] * own.r2();
                slope += gaps[place + 1] * own.slope();
                offset += gaps[place + 1] * own.offset();
            }
        }
        return total == 0 ? null : new Agreement(r2 / total, slope / total, offset / total);
    }

    /**
     * Corrects to the long term with the first reference whose record in the period is nearly as long as the longest.
     */
    public LongTerm.Corrected longTerm(LongTerm.Settings settings) {
        Period period = settings.period();
        List<Series> within = campaign.references().stream()
                .map(one -> one.whole().within(period))
                .toList();
        long[] seconds = within.stream()
                .mapToLong(one -> one.validSlots().count() * one.timeline().step())
                .toArray();
        long most = Arrays.stream(seconds).max().orElseThrow();
        if (most == 0) {
            throw Refusal.unusable("No reference has a record between longTermFrom and longTermTo.");
        }
        int place = IntStream.range(0, seconds.length)
                .filter(i -> seconds[i] >= NEARLY * most)
                .findFirst()
                .orElseThrow();
        return new LongTermCorrection(
                        campaign,
                        method,
                        campaign.references().get(place),
                        transfers.get(place),
                        within.get(place),
                        settings)
                .result(error(predictions.get(place)));
    }

    /** Returns the error of the prediction's mean against the measurement's on their overlap, in percent. */
    private double error(Series prediction) {
        Moments both = Agreement.moments(speed, prediction.column(prediction::speed));
        return 100 * (both.meanX() / both.meanY() - 1);
    }
}
