namespace Reproduce.Tests.Methods;

/// <summary>A clustering and a 1-NN experiment, in a folder with spaces, in which a script stands beside the built-in hops.</summary>
internal static class OwnHops
{
    public const string Folder = "my methods";

    private const string Shared = """
        methods:
          hops:
          mine: { command: [sh, the hops.sh, "{graph}", "{out}"], depends-on: [], label: Mine }
        datasets: [{ name: blocks, block-model: { sizes: [15, 15], inside: 0.3, between: 0.1 } }]
        repeats: 3
        claims: [{ name: Same, rule: best, published: [Mine] }]

        """;

    public static string[] Kinds => ["clustering", "nearest-neighbour"];

    public static void WriteTo(Func<string, string, string> write)
    {
        write($"{Folder}/the hops.sh", File.ReadAllText(Checkout.TestData("programs/hops.sh")));
        Array.ForEach(Kinds, kind => write($"{Folder}/{kind}.yaml", $"kind: {kind}\n{Shared}"));
    }

    public static void AssertSameTrials(string results)
    {
        foreach (var kind in Kinds)
        {
            var rows = File.ReadAllLines(Path.Combine(results, kind, "trials.csv"));
            var own = rows.Where(row => row.Contains(",mine,")).Select(row => row.Replace(",mine,", ",hops,")).ToList();
            Assert.NotEmpty(own);
            Assert.Equal(rows.Where(row => row.Contains(",hops,")), own);
        }
    }
}
