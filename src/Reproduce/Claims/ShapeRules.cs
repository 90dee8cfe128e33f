using Reproduce.Analysis;
using Reproduce.Manifests;
using Reproduce.Storage;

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
                        () =>
                            statement.Scores(entry.Key.Text) is { Length: > 0 } sides
                            && sides.Select(side => (Side)side.Mean).Where(side => side != Side.Tie).Distinct().Count()
                                is var count
                                ? (Numbers.Count(count, "partition"), count == entry.Value.Integer)
                                : null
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

    private static Claim JudgeCurve(Statement statement, string method, double from, double to, bool isMonotone)
    {
        static string Describe(double first, double last, bool monotone) =>
            $"{first:0.###} to {last:0.###}, {(monotone ? "" : "not ")}monotone";
        return statement.Claim(
            method,
            Describe(from, to, isMonotone),
            $"both ends within {EndTolerance}, and the same shape",
            () =>
                Analysis.Curve.Of(statement.Scores(method)) is { Values: [var first, .., var last] } curve
                    ? (
                        Describe(first, last, curve.IsMonotone),
                        Math.Abs(first - from) <= EndTolerance
                            && Math.Abs(last - to) <= EndTolerance
                            && curve.IsMonotone == isMonotone
                    )
                    : null
        );
    }

    private static Claim JudgeAbove(Statement statement, string[] higher, string[] lower) =>
        statement.Claim(
            null,
            $"{string.Join(", ", higher)} above {string.Join(", ", lower)}",
            $"each of the first has a higher {statement.Evidence.Metric} than each of the second",
            () =>
            {
                IEnumerable<Results.Sample> Scores(string[] methods) => methods.SelectMany(statement.Scores);
                string Listed(string[] methods) =>
                    string.Join(", ", Scores(methods).Select(score => $"{score.Method} {Numbers.Short(score.ShownMean, 3)}"));
                return higher.Concat(lower).All(method => statement.Scores(method).Length > 0)
                    ? (
                        $"{Listed(higher)} against {Listed(lower)}",
                        Scores(higher).Min(score => score.Mean) > Scores(lower).Max(score => score.Mean)
                    )
                    : null;
            }
        );
}
