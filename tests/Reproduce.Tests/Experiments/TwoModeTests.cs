using System.IO.Compression;
using GraphDistances;

namespace Reproduce.Tests.Experiments;

/// <summary>Thirty users and twenty films, in two tastes.</summary>
public class TwoModeTests : Sandbox
{
    private const string Keys = "kind: link-prediction\nmethods: { fe: 1, preferential-attachment:, jaccard: }\nrepeats: 3\ntop-pairs: 20\n";

    private readonly (int User, int Film)[] ratings;

    public TwoModeTests()
    {
        var random = new SeededRandom(1);
        var pairs = Enumerable.Range(1, 30).SelectMany(user => Enumerable.Range(1, 20).Select(film => (user, film)));
        ratings = [.. pairs.Where(pair => random.NextDouble() < (pair.user % 2 == pair.film % 2 ? 0.6 : 0.1))];
        WriteRatings("g.csv", "user,film", (user, film) => $"u{user},f{film}");
    }

    [Theory]
    [InlineData("uniform")]
    [InlineData("by-degree")]
    public void Non_edges_and_suggestions_join_the_two_sides(string nonEdges)
    {
        RunOn("out", "g.csv", $"non-edges: {nonEdges}").Expect(0, "two-mode, with 30 and 20 nodes", "Jaccard can only score them all alike");

        // A non-edge within one side would share a neighbour, and so beat the hidden edges.
        Assert.Equal([0.5, 0.5, 0.5], ResultsIn("out").Where("evaluation", "auc", method: "jaccard")[0].Values);
        Assert.Equal(40, Suggested("out").Count);
        Assert.All(Suggested("out"), pair => Assert.NotEqual(pair[4][0], pair[5][0]));

        var unrated = Enumerable.Range(1, 30).SelectMany(user => Enumerable.Range(1, 20).Select(film => (user, film))).Except(ratings);
        var products = unrated.Select(pair => ratings.Count(one => one.User == pair.Item1) * ratings.Count(one => one.Film == pair.Item2));
        Assert.Equal(products.OrderDescending().Take(20), Suggested("out")[20..].Select(pair => int.Parse(pair[6])));

        RunOn("one", "{ file: g.csv, two-mode: false }", $"non-edges: {nonEdges}").Expect(0);
        Assert.InRange(ResultsIn("one").Where("evaluation", "auc", method: "jaccard")[0].Mean, 0, 0.4);
        Assert.Contains(Suggested("one"), pair => pair[4][0] == pair[5][0]);
    }

    [Fact]
    public void Where_the_columns_do_not_show_the_sides_the_key_finds_them()
    {
        WriteRatings("mixed.csv", "source,target", (user, film) => film % 3 == 0 ? $"f{film},u{user}" : $"u{user},f{film}");
        Assert.DoesNotContain("two-mode", RunOn("plain", "mixed.csv").Expect(0).Errors);
        RunOn("mixed", "{ file: mixed.csv, two-mode: true }").Expect(0, "two-mode, with");
        Assert.All(Suggested("mixed"), pair => Assert.NotEqual(pair[4][0], pair[5][0]));

        WriteRatings("numbers.csv", "user,film", (user, film) => $"{user},{film}");
        RunOn("numbers", "{ name: g, file: numbers.csv, two-mode: true }").Expect(0, "each column numbers its own nodes");
        RunOn("names", "g.csv").Expect(0);
        Assert.Equal(Read("names/e/trials.csv"), Read("numbers/e/trials.csv"));
    }

    [Theory]
    [InlineData("a,b\nc,b\nc,d\nd,e\ne,c", "two-mode: true", "bad.csv:5: the edge e–c joins two nodes of one side")]
    [InlineData("a,b\nb,c\nd,e", "two-mode: true", "bad.csv: the graph is not connected, so its edges do not say")]
    [InlineData("plant,insect\nrose,bee\nrose,fly\nlily,bee", "name: web", "bad.csv:1: this could be a header")]
    [InlineData("a,x\na,y\nb,x\nb,y", "name: full", "it has 0. Remove its weakest edges. If nodes of one side may be joined too")]
    public void A_graph_that_does_not_fit_is_refused(string edges, string key, string message)
    {
        Write("bad.csv", edges);
        RunOn("out", $"{{ file: bad.csv, {key} }}", "held-out: 0.3").Expect(2, message);
    }

    [Fact]
    public void Another_kind_refuses_the_key() =>
        Tool("validate", Write("e.yaml", "kind: embedding\nmethods: [sp]\ndatasets: [{ file: g.csv, two-mode: true }]"))
            .Expect(2, "e.yaml:3:37: `two-mode` has no effect");

    /// <summary>An archive writes such a list anew, without the column that the run did not read.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_archive_keeps_the_sides_as_they_were(bool isMixed)
    {
        WriteRatings("noted.csv", "source,target,note", (user, film) => isMixed && film == 3 ? $"{100 + film},{user},x" : $"{user},{100 + film},x");
        RunOn("out", "noted.csv").Expect(0);
        Tool("archive", At("out"), "--out", At("run.zip")).Expect(0);
        ZipFile.ExtractToDirectory(At("run.zip"), At("unpacked"));
        Run("again", At("unpacked"), "--no-cache").Expect(0);
        Assert.Equal(Read("out/e/trials.csv"), Read("again/e/trials.csv"));
    }

    [Fact]
    public void A_folder_of_format_1_keeps_its_one_mode()
    {
        RunOn("old", "{ file: g.csv, two-mode: false }").Expect(0);
        Write("old/e/manifest.yaml", Read("old/e/manifest.yaml").Replace("two-mode: false", "weights: affinities"));
        Write("old/run.json", Read("old/run.json").Replace("\"format\": 2", "\"format\": 1"));
        Run("again", At("old/e/manifest.yaml")).Expect(0);
        Assert.Equal(Read("old/e/trials.csv"), Read("again/e/trials.csv"));
    }

    private void WriteRatings(string file, string header, Func<int, int, string> row) =>
        Write(file, string.Join('\n', ratings.Select(one => row(one.User, one.Film)).Prepend(header)));

    private Outcome RunOn(string folder, string dataset, string more = "") => Run(folder, Write("e.yaml", $"{Keys}datasets: [{dataset}]\n{more}"));

    private List<string[]> Suggested(string folder) => [.. File.ReadLines(At($"{folder}/e/pairs.csv")).Skip(1).Select(CsvFields)];
}
