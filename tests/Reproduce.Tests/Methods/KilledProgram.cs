namespace Reproduce.Tests.Methods;

/// <summary>
/// A program without <c>depends-on</c>, in three units of four calls. The seventh call waits, once, for its run to be killed.
/// </summary>
internal static class KilledProgram
{
    public static void WriteTo(Func<string, string, string> write)
    {
        const string Wait = "touch finished; [ -f waiting ] || [ $(grep -c . finished) != 6 ] || { touch waiting; sleep 60; }";
        write("p.sh", $"{Wait}\n{File.ReadAllText(Checkout.TestData("programs/hops.sh"))}\necho $3 $4 >>finished");
        write("e.yaml", """
            kind: clustering
            methods: { p: { command: [sh, p.sh, "{graph}", "{out}", "{parameter}", "{seed}"], values: [1, 2] } }
            datasets: [{ name: blocks, block-model: { sizes: [10, 10], inside: 0.6, between: 0.3 } }]
            tune-on: blocks
            repeats: 4
            """);
    }

    public static void AssertNoCallRepeated(string finished)
    {
        var calls = finished.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(12, calls.Length);
        Assert.Distinct(calls);
    }
}
