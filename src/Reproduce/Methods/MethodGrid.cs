using Reproduce.Formatting;
using Reproduce.Manifests;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Methods;

/// <summary>A method and the values of its parameter that an experiment tries, in the manifest's order.</summary>
internal sealed record MethodGrid(Method Method, IReadOnlyList<GridPoint> Points, bool IsLogarithmic)
{
    public const int MostPoints = 1000;

    /// <summary>The manifest's <c>methods</c>: a mapping from names to grids, or a list of names with their default grids.</summary>
    public static Shape Shape { get; } = BuildShape();

    public string Range =>
        Points switch
        {
            [{ Parameter: null }] => "no parameter",
            [var only] => $"{Method.Parameter!.Symbol} = {Numbers.Short(only.Parameter!.Value)}",
            _ =>
                $"{Method.Parameter!.Symbol} from {Numbers.Short(Points[0].Parameter!.Value)} to {Numbers.Short(Points[^1].Parameter!.Value)}",
        };

    public static GridPoint[] AllPoints(IEnumerable<MethodGrid> grids) => [.. grids.SelectMany(grid => grid.Points)];

    public static MethodGrid Read(string name, YamlValue grid)
    {
        var method = MethodRegistry.Get(name);
        double?[] values = grid switch
        {
            Scalar { IsEmpty: true } => [null],
            Scalar => [grid.Number],
            Sequence => [.. grid.Items.Select(item => item.Number)],
            _ => [.. Spaced(grid)],
        };
        var isWideList = grid is Sequence && values.Min() > 0 && values.Max() > 30 * values.Min();
        return new(method, [.. values.Select(value => new GridPoint(method, value))], grid.Find("log") is not null || isWideList);
    }

    /// <summary>Both ends are included, exactly. Twelve digits hide the last bit of pow, which differs between systems.</summary>
    private static IEnumerable<double> Spaced(YamlValue grid)
    {
        var ends = (grid.Find("log") ?? grid["linear"]).Items;
        var last = grid["points"].Integer - 1;
        var from = ends[0].Number;
        var to = ends[1].Number;
        double At(double share) =>
            grid.Find("log") is null ? from + ((to - from) * share) : Math.Exp(double.Lerp(Math.Log(from), Math.Log(to), share));
        return Enumerable
            .Range(0, last + 1)
            .Select(i =>
                i == 0 ? from
                : i == last ? to
                : double.Parse(At(i / (double)last).ToString("G12"))
            );
    }

    private static Shape BuildShape()
    {
        var byName = Key.Named(
                "method",
                " `reproduce list` shows them all.",
                [
                    .. MethodRegistry.All.Select(method => new Key(
                        method.Name,
                        GridShape(method),
                        $"The {method.Title}; {method.Parameter?.Range ?? "no parameter"}."
                    )
                    {
                        Aliases = MethodRegistry.Aliases(method),
                    }),
                ]
            )
            .Unless(methods => methods.Entries.Count == 0 ? "name at least one method. `reproduce list` shows them all." : null);
        var names = Shape
            .ListOf(Shape.Choice("method", [.. MethodRegistry.All.Select(method => method.Name)]))
            .Then(
                (list, problems) =>
                    byName.Check(
                        new Mapping(
                            list.Place,
                            [.. list.Items.Select(name => ((Scalar)name, (YamlValue)new Scalar(name.Place, "")))]
                        ),
                        problems
                    )
            );
        return Shape.Either(byName, names);
    }

    private static Shape GridShape(Method method)
    {
        if (method.Parameter is not { } parameter)
        {
            return Shape.Nothing with { Expected = $"no value, as {method.Name} has no parameter" };
        }

        var value = Shape.Number(parameter.Range, parameter.Low, parameter.High, parameter.IncludesEnds);
        var ends = Shape.ListOf(value, 2, 2);
        var spaced = Key.Fields(
                new(
                    "log",
                    ends.Unless(list =>
                        list.Items.Any(end => end.Number <= 0) ? "a log grid cannot reach 0. Use `linear`." : null
                    ),
                    "The first and last of values that are evenly spaced in their logarithm."
                ),
                new("linear", ends, "The first and last of evenly spaced values."),
                new("points", Shape.Whole(2, MostPoints), "How many values, both ends included.", "20")
            )
            .Unless(grid => grid.Find("log") is null == grid.Find("linear") is null ? "give either `log` or `linear`." : null)
            .Unless(grid =>
                Spaced(grid).Distinct().Count() < grid["points"].Integer
                    ? "the ends of this grid are too close for its points. Give a single value instead."
                    : null
            );
        var byDefault = Shape.Nothing.Then(
            (empty, problems) =>
                spaced.Check(YamlReader.ReadText($"{{ {method.DefaultGrid} }}", empty.Place.ToString()), problems)
        );
        return Shape.Either(
            byDefault,
            value,
            Shape.ListOf(value, 1, MostPoints).Distinct(item => item.Number.ToString()),
            spaced
        ) with
        {
            Expected = "a number, a list of numbers, or a grid such as { log: [0.001, 10], points: 20 }",
        };
    }
}
