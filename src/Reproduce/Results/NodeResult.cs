namespace Reproduce.Results;

/// <summary>Where a method put one node: a row of <c>nodes.csv</c>.</summary>
internal sealed record NodeResult(
    string Dataset,
    string Method,
    ParameterValues? Parameter,
    string Node,
    string? Class,
    string Result
)
{
    public static string ToCsv(IEnumerable<NodeResult> nodes) =>
        Csv.Text(["dataset", "method", "parameter", "node", "class", "result"], nodes.Select(node => node.Fields()));

    private string[] Fields() => [Dataset, Method, $"{Parameter}", Node, Class ?? "", Result];
}
