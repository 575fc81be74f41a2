package kazami.server.question;

import java.util.List;
import kazami.server.answer.Question;
import kazami.server.question.catalogue.DefaultsAnswer;
import kazami.server.question.catalogue.ModelAnswer;
import kazami.server.question.climate.ClimateAnswer;
import kazami.server.question.climate.EnergyAnswer;
import kazami.server.question.climate.ShearAnswer;
import kazami.server.question.climate.TurbulenceAnswer;
import kazami.server.question.comparison.AllSitesAnswer;
import kazami.server.question.comparison.AvailabilityAnswer;
import kazami.server.question.comparison.ComparisonAnswer;
import kazami.server.question.comparison.CoverageAnswer;
import kazami.server.question.comparison.KpiAnswer;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.question.extreme.SuitabilityAnswer;
import kazami.server.question.extreme.TyphoonsAnswer;
import kazami.server.question.mcp.CandidatesAnswer;
import kazami.server.question.mcp.LongTermAnswer;
import kazami.server.question.mcp.McpAnswer;
import kazami.server.question.mcp.RankingAnswer;
import kazami.server.question.mcp.ValidationAnswer;
import kazami.server.question.netenergy.BudgetAnswer;
import kazami.server.question.netenergy.NetEnergyAnswer;
import kazami.server.question.quality.EvidenceAnswer;
import kazami.server.question.quality.QualityAnswer;
import kazami.server.question.series.PointAnswer;
import kazami.server.question.series.SeriesAnswer;
import kazami.server.question.upkeep.StorageAnswer;

/** Every question. A line here gives it its route, its command, its help and its place in /openapi.json. */
public final class Questions {
    public static final List<Question> ALL = List.of(
            ModelAnswer.QUESTION,
            StorageAnswer.QUESTION,
            PointAnswer.QUESTION,
            ClimateAnswer.AT_POINT,
            EnergyAnswer.AT_POINT,
            SeriesAnswer.QUESTION,
            DefaultsAnswer.QUESTION,
            ComparisonAnswer.QUESTION,
            AllSitesAnswer.QUESTION,
            KpiAnswer.QUESTION,
            AvailabilityAnswer.QUESTION,
            CoverageAnswer.QUESTION,
            QualityAnswer.QUESTION,
            EvidenceAnswer.QUESTION,
            ClimateAnswer.QUESTION,
            ShearAnswer.QUESTION,
            TurbulenceAnswer.QUESTION,
            EnergyAnswer.QUESTION,
            McpAnswer.QUESTION,
            CandidatesAnswer.QUESTION,
            ValidationAnswer.QUESTION,
            RankingAnswer.QUESTION,
            LongTermAnswer.QUESTION,
            NetEnergyAnswer.QUESTION,
            BudgetAnswer.QUESTION,
            ExtremesAnswer.QUESTION,
            SuitabilityAnswer.QUESTION,
            TyphoonsAnswer.QUESTION,
            TyphoonsAnswer.AT_POINT);

    private Questions() {}
}
