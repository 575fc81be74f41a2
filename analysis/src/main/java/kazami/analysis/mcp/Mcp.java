package kazami.analysis.mcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kazami.analysis.Refusal;
import kazami.analysis.climate.PowerCurve;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;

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
        Accuracy accuracy = Accuracy.ofSpeed(speed, pooledSpeed.values());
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
                Accuracy.ofDirection(direction, pooledDirection.values()),
                Accuracy.ofDeviation(
                        std,
                        target.column(slot -> Double.isNaN(speed[slot]) || !Double.isNaN(std[slot])
                                ? predictedStd(slot)
                                : Double.NaN)));
    }

    /**
     * Corrects to the long term with the first reference whose record in the period is nearly as long as the longest.
     */
    public LongTerm.Corrected longTerm(Period period, PowerCurve turbine, long seed) {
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
        Campaign.Reference reference = campaign.references().get(place);
        Series whole = within.get(place);
        Series predicted = transfers.get(place).predict(whole);
        AnnualSums years = AnnualSums.of(whole, predicted, turbine, campaign.zone());
        Bootstrap bootstrap = Bootstrap.of(method, reference.overlap(), whole, years, turbine, seed);
        LongTerm summary = LongTerm.of(
                predicted,
                reference.overlap(),
                years,
                bootstrap,
                turbine,
                error(predictions.get(place), value -> value),
                error(predictions.get(place), turbine::kw));
        return new LongTerm.Corrected(summary, warnings -> {
            Filling.warnOfFit(campaign.target(), reference, warnings);
            return LongTermDirections.complete(predicted, whole, warnings);
        });
    }

    /** Returns the prediction's error against the measurement on their overlap, in percent. */
    private double error(Series prediction, DoubleUnaryOperator of) {
        double measured = 0;
        double predicted = 0;
        for (int slot = 0; slot < speed.length; slot++) {
            if (!Double.isNaN(speed[slot] + prediction.speed(slot))) {
                measured += of.applyAsDouble(speed[slot]);
                predicted += of.applyAsDouble(prediction.speed(slot));
            }
        }
        return 100 * (predicted / measured - 1);
    }
}
