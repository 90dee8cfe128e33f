using System.Text;
using GraphDistances.Formats;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>Random classes, in any layout and with any habits, reach their own nodes or are refused.</summary>
public sealed class RandomLabelTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_labels_file_gives_its_classes_or_a_refusal()
    {
        var files = 2000 * RandomSearch.Effort;
        var read = 0;
        var wrong = new List<string>();
        var refused = new List<string>();
        for (var trial = 0; trial < files; trial++)
        {
            var graph = new Sample(SeededRandom.For(1, "labels", "file", trial));
            var write = graph.Pick(TextLayouts.Gexf, TextLayouts.Pajek, TextLayouts.GraphMl, TextLayouts.MatrixMarket, EdgeList);
            var file = new SourceFile("g", Encoding.UTF8.GetBytes(write(graph)));
            var words = graph.Pick("0 1 2", "1 2 3", "wet dry bog", "#1f77b4 #ff7f0e #2ca02c", "Mr._Hi Officer Other").Split(' ');
            var classes = graph.Shuffled(graph.Nodes.Select(node => words[node % (graph.Size < 8 ? 2 : 3)].Replace('_', ' ')));
            File.WriteAllBytes(path, TextHabits.Save(graph, graph.Chance(0.4) ? List(graph, classes) : Table(graph, classes)));
            try
            {
                var result = GraphFile.Read(file, new() { LabelsFile = path });
                var found = graph.Names.Select(name => result.Graph.Labels[result.Graph.Names.ToList().IndexOf(name)]).ToList();
                read++;
                if (found.Contains(null) || !Partition(found).SequenceEqual(Partition(classes)))
                {
                    wrong.Add($"Trial {trial}: {result.Summary}\n{SourceFile.Open(path).Text}");
                }
            }
            catch (BadInputException error)
            {
                refused.Add(error.Message);
            }
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} files were misread. {wrong.MinBy(text => text.Length)}");
        Assert.True(read >= 0.8 * files, $"Only {read} of {files} files were read. {refused.FirstOrDefault()}");
    }

    private static IEnumerable<int> Partition<T>(List<T> classes) => classes.Select(label => classes.IndexOf(label));

    private static string EdgeList(Sample graph) =>
        string.Concat(
            graph.Edges.Select(edge => $"{graph.Names[edge.From]},{graph.Names[edge.To]}\n").Prepend("source,target\n")
        );

    private static List<List<string>> List(Sample graph, List<string> classes)
    {
        var distinct = classes.Distinct().ToList();
        var column = classes.ConvertAll(label => new List<string> { label });
        List<List<string>> Counted(int first) =>
            [.. classes.Select((label, at) => new List<string> { Sample.Text(first + at), label })];
        List<List<string>> row = [classes];
        var oneHot = classes.ConvertAll(label => distinct.ConvertAll(other => other == label ? "1" : "0"));

        // Row numbers stand for places only where the nodes have no numbers of their own.
        var isCounted = graph.Names[0] is "0" or "1" || char.IsLetter(graph.Names[0][0]);
        return graph.Pick<List<List<string>>>(
            column,
            [
                [graph.Pick("x", "class", "habitat", "0", "V1")],
                .. column,
            ],
            row,
            oneHot,
            isCounted
                ?
                [
                    ["", "0"],
                    .. Counted(0),
                ]
                : column,
            isCounted
                ?
                [
                    ["", "x"],
                    .. Counted(1),
                ]
                : column
        );
    }

    private static List<List<string>> Table(Sample graph, List<string> classes)
    {
        var order = graph.Chance(0.5) ? graph.Shuffled(graph.Nodes) : [.. graph.Nodes];
        var rows = order.ConvertAll(node => new List<string> { graph.Names[node], classes[node] });
        switch (graph.Pick("bare", "header", "header", "numbered", "Gephi", "LINQS"))
        {
            case "header":
                rows.Insert(0, [graph.Pick("node", "ID", "name", "person"), graph.Pick("class", "label", "habitat")]);
                break;
            case "numbered":
                var first = graph.Pick(0, 1);
                rows = [.. rows.Select((row, at) => (List<string>)[Sample.Text(first + at), .. row])];
                rows.Insert(
                    0,
                    [.. graph.Pick<string[]>([""], []), graph.Pick("node", "name", "person"), graph.Pick("class", "habitat")]
                );
                break;
            case "Gephi":
                rows = rows.ConvertAll(row => (List<string>)[row[0], $"Tree {row[0]}", "", row[1]]);
                rows.Insert(0, ["Id", "Label", "timeset", graph.Pick("modularity_class", "habitat")]);
                break;
            case "LINQS":
                rows.ForEach(row => row.InsertRange(1, Enumerable.Range(0, 4).Select(_ => graph.Pick("0", "1"))));
                break;
        }

        return rows;
    }
}
