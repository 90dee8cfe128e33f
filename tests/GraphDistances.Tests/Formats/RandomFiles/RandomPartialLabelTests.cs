using System.Text;
using System.Text.RegularExpressions;
using GraphDistances.Formats;

namespace GraphDistances.Tests.Formats.RandomFiles;

/// <summary>
/// Labels as benchmark collections have them: some nodes unlabelled, in two classes or isolated, counted from 0 or from 1.
/// Each node gets its own class, at once or after the answer that a refusal asks for; or the file is refused.
/// </summary>
public sealed class RandomPartialLabelTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Fact]
    public void A_labels_file_gives_its_classes_or_a_refusal()
    {
        var files = 0;
        var read = 0;
        var wrong = new List<string>();
        for (var trial = 0; trial < 2000 * RandomSearch.Effort; trial++)
        {
            var graph = new Sample(SeededRandom.For(1, "partial labels", "file", trial));
            if (graph.Size < 9)
            {
                continue;
            }

            files++;
            var isMatrix = graph.Chance(0.3);
            var first = graph.Pick(0, 1);
            var all = graph.Size + (isMatrix ? 0 : graph.Pick(0, 0, 1, 3));
            var numbers = graph.Shuffled(Enumerable.Range(0, all)).Take(graph.Size).Order().ToList();

            // Three classes, each with three nodes of the graph at least.
            var sure = graph.Shuffled(numbers).Take(9).ToList();
            int[] Classes(int number) =>
                sure.Contains(number) ? [sure.IndexOf(number) % 3] : graph.Pick<int[]>([0], [1], [2], [0], [], [0, 2], [1, 2]);
            var classes = Enumerable.Range(0, all).Select(Classes).ToList();

            // A list that is whole without its empty lines is read without them. So an empty line is a missing label only
            // where no spare label, title or stray line could make up for it.
            var none = graph.Pick("-1", "-1", "NA", "N/A", "null", "None", "unknown", "?", "-");
            none = numbers[0] == 0 && numbers[^1] == all - 1 && graph.Chance(0.25) ? "" : none;
            var rows = Labels(graph, classes, first, none);
            var plain = string.Concat(rows.Select(row => row[0] + "\n"));
            var hasEmptyLines = rows.Exists(row => row is [""]);
            File.WriteAllBytes(path, hasEmptyLines ? TextHabits.Encode(graph, plain) : TextHabits.Save(graph, rows));
            var edges = graph.Edges.Select(edge => $"{first + numbers[edge.From]},{first + numbers[edge.To]}\n");
            var bytes = isMatrix ? BinaryLayouts.Npy(graph) : Encoding.UTF8.GetBytes(string.Concat(edges.Prepend("from,to\n")));
            if (TryRead(bytes, new() { LabelsFile = path }, first) is not { } result)
            {
                continue;
            }

            read++;
            var expected = numbers.ConvertAll(number => classes[number] is [var only] ? $"{only}" : null);
            if (!Partition(expected).SequenceEqual(Partition([.. result.Graph.Labels])))
            {
                wrong.Add($"Trial {trial}, counted from {first}: {result.Summary}\n{SourceFile.Open(path).Text}");
            }
        }

        Assert.True(wrong.Count == 0, $"{wrong.Count} files were misread. {wrong.MinBy(text => text.Length)}");
        Assert.True(read >= 0.9 * files, $"Only {read} of {files} files were read.");
    }

    private static IEnumerable<int> Partition(List<string?> labels) =>
        labels.Select(label => label is null ? -1 : labels.IndexOf(label));

    private static GraphFile? TryRead(byte[] bytes, ReadOptions options, int first)
    {
        try
        {
            return Reading.Read(bytes, options);
        }
        catch (BadInputException error)
        {
            // No class here looks like a missing label, or like several classes.
            var doubtful = Regex.Match(error.Message, "`missing-label: '?(.*?)'?`").Groups[1];
            if (doubtful.Success)
            {
                return TryRead(bytes, options with { MissingLabels = [.. options.MissingLabels ?? [], doubtful.Value] }, first);
            }

            var asks = options.CountFrom is null && Regex.IsMatch(error.Message, $"count-from:? {first}");
            return asks ? TryRead(bytes, options with { CountFrom = first }, first) : null;
        }
    }

    private static List<List<string>> Labels(Sample dice, List<int[]> classes, int first, string none)
    {
        var words = dice.Pick("0 1 2", "1 2 3", "wet dry bog").Split(' ');
        var nodes = Enumerable.Range(0, classes.Count).ToList();
        string Node(int node) => Sample.Text(first + node);
        string Label(int node) => classes[node] is [] ? none : string.Join(' ', classes[node].Select(label => words[label]));
        var labelled = nodes.FindAll(node => classes[node].Length > 0);
        List<List<string>> header = dice.Chance(0.5) ? [["node", "class"]] : [];
        return dice.Pick("table", "partial", "LFR", "column", "row", "one-hot", "communities") switch
        {
            "table" => [.. header, .. dice.Shuffled(nodes).Select(node => (List<string>)[Node(node), Label(node)])],
            "partial" => [.. header, .. labelled.Select(node => (List<string>)[Node(node), Label(node)])],
            "LFR" => [.. labelled.Select(node => (List<string>)[Node(node), .. classes[node].Select(label => words[label])])],
            "column" => [.. header.Select(row => row[1..]), .. nodes.Select(node => (List<string>)[Label(node)])],
            "one-hot" => nodes.ConvertAll(node => words.Select((_, label) => classes[node].Contains(label) ? "1" : "0").ToList()),
            "row" => [nodes.ConvertAll(Label)],
            _ => [.. words.Select((_, label) => nodes.Where(node => classes[node].Contains(label)).Select(Node).ToList())],
        };
    }
}
