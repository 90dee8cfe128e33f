using Reproduce.Analysis;
using Reproduce.Formatting;
using Reproduce.Manifests;
using Reproduce.Results;

namespace Reproduce.Claims;

/// <summary>Rules for results that a paper describes in words.</summary>
internal static class ShapeRules
{
    private const double EndTolerance = 0.02;

    public static Rule Curve { get; } =
        new(
            "curve",
            [
                Rule.Dataset,
                Rule.Published(
                    Rule.ByMethod(
                        Key.Fields(
                            Key.Required("from", Shape.AnyNumber, "The value at the first grid point."),
                            Key.Required("to", Shape.AnyNumber, "The value at the last."),
                            Key.Required("monotone", Shape.Flag, "Whether it never turns back.")
                        )
                    ),
                    "Each method's { from, to, monotone }."
                ),
            ],
            statement =>
                statement.Published.Entries.Select(entry =>
                    JudgeCurve(
                        statement,
                        entry.Key.Text,
                        entry.Value["from"].Number,
                        entry.Value["to"].Number,
                        entry.Value["monotone"].IsTrue
                    )
                )
        );

    public static Rule Partitions { get; } =
        new(
            "partitions",
            [
                Rule.Dataset,
                Rule.Published(
                    Rule.ByMethod(Shape.Whole(1)),
                    "For each method, how many ways the node is placed along its grid."
                ),
            ],
            statement =>
                statement.Published.Entries.Select(entry =>
                    statement.Claim(
                        entry.Key.Text,
                        Numbers.Count(entry.Value.Integer, "partition"),
                        "as many partitions along the grid, ties aside",
                        () => JudgePartitions(statement.Scores(entry.Key.Text), entry.Value.Integer)
                    )
                )
        );

    public static Rule Above { get; } =
        new(
            "above",
            [
                Rule.Dataset,
                Rule.Rate,
                Rule.Published(
                    Key.Fields(
                        Key.Required("higher", Rule.Methods, "The methods that score higher."),
                        Key.Required("lower", Rule.Methods, "The methods that score lower.")
                    ),
                    "{ higher: [methods], lower: [methods] }."
                ),
            ],
            statement => [JudgeAbove(statement, statement.Published["higher"].Texts, statement.Published["lower"].Texts)]
        );

    private static Judgement? JudgePartitions(Sample[] sides, int published)
    {
        if (sides.Length == 0)
        {
            return null;
        }

        var count = sides.Select(side => (Side)side.Mean).Where(side => side != Side.Tie).Distinct().Count();
        var reproduced = Numbers.Count(count, "partition");
        return count == published
            ? Judgement.Holds(reproduced)
            : Judgement.Differs(reproduced, "another number of partitions along the grid, ties aside");
    }

    private static Claim JudgeCurve(Statement statement, string method, double from, double to, bool isMonotone)
    {
        static string Describe(double first, double last, bool monotone) =>
            $"{first:0.###} to {last:0.###}, {(monotone ? "" : "not ")}monotone";
        Judgement? Judge()
        {
            var curve = Analysis.Curve.Of(statement.Scores(method));
            if (curve.Values.Length < 2)
            {
                return null;
            }

            var reproduced = Describe(curve.Values[0], curve.Values[^1], curve.IsMonotone);
            var gap = Math.Max(Math.Abs(curve.Values[0] - from), Math.Abs(curve.Values[^1] - to));
            if (gap > EndTolerance)
            {
                return Judgement.Differs(reproduced, $"an end is {gap:0.###} off, where {EndTolerance} is allowed");
            }

            return curve.IsMonotone == isMonotone ? Judgement.Holds(reproduced) : Judgement.Differs(reproduced, "another shape");
        }

        return statement.Claim(method, Describe(from, to, isMonotone), $"both ends within {EndTolerance}, and the same shape", Judge);
    }

    private static Claim JudgeAbove(Statement statement, string[] higher, string[] lower)
    {
        static string Listed(Sample[] scores) =>
            string.Join(", ", scores.Select(score => $"{score.Method} {Numbers.Short(score.ShownMean, 3)}"));
        Judgement? Judge()
        {
            if (higher.Concat(lower).Any(method => statement.Scores(method).Length == 0))
            {
                return null;
            }

            var firsts = higher.SelectMany(statement.Scores).ToArray();
            var seconds = lower.SelectMany(statement.Scores).ToArray();
            var reproduced = $"{Listed(firsts)} against {Listed(seconds)}";
            var leads = firsts.SelectMany(first => seconds.Select(second => new Lead(second, first)));
            var worst = leads.Where(lead => lead.Ahead.Mean >= lead.Behind.Mean).MaxBy(lead => lead.Excess);
            if (worst is null)
            {
                return Judgement.Holds(reproduced);
            }

            return Judgement.Misses(reproduced, $"not each of the first scores higher: {worst}", worst.Gap, worst.Chance);
        }

        var published = $"{string.Join(", ", higher)} above {string.Join(", ", lower)}";
        return statement.Claim(null, published, $"each of the first has a higher {statement.Evidence.Metric} than each of the second", Judge);
    }
}
