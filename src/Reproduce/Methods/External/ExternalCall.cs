using System.Diagnostics;
using GraphDistances.Formats;
using GraphDistances.Graphs;
using GraphDistances.LinearAlgebra;
using Reproduce.Datasets;
using Reproduce.Machine;
using Reproduce.Results;

namespace Reproduce.Methods.External;

/// <summary>An external method at one value on one graph. Results are in the order of the dataset's nodes.</summary>
/// <param name="Method">What to start or read.</param>
/// <param name="Parameter">Null if it has none.</param>
/// <param name="Dataset">The graph.</param>
/// <param name="Clusters">How many to ask for.</param>
/// <param name="Random">For each repeat, the stream of its seed and of the order of its nodes.</param>
internal sealed record ExternalCall(
    ExternalMethod Method,
    ParameterValues? Parameter,
    Dataset Dataset,
    int Clusters,
    Func<int, SeededRandom> Random
)
{
    /// <summary>
    /// Whether its matrix only ranks pairs. Any similarity will then do, even one that is lowest between neighbours.
    /// </summary>
    public bool ScoresPairs { get; init; }

    /// <summary>Is told how long each call of the program took.</summary>
    public Action<double>? RecordSeconds { get; init; }

    /// <summary>Null if no call is to be kept.</summary>
    public KeptCalls? Kept { get; init; }

    private int NodeCount => Dataset.Outline.NodeCount;

    /// <summary>Where a stored result lies.</summary>
    public static string StoredPath(ExternalMethod method, string dataset, ParameterValues? parameter) =>
        Folders.FullPath(method.Fill(method.ValuesFor(dataset, parameter))[0], method.Folder);

    public SquareMatrix Matrix(ProgramHost host, int repeat)
    {
        SquareMatrix Read(SourceFile file, NodeOrder order) =>
            Method.Returns == Returns.Vectors ? VectorReader.Kernel(file, order) : MatrixReader.Read(file, order);
        SquareMatrix Checked(SourceFile file, SquareMatrix byNode) =>
            MatrixChecks.Check(byNode, Dataset.Graph, Method.IsKernel, ScoresPairs, file);
        SquareMatrix InRightOrder(SourceFile file, NodeOrder order)
        {
            var matrix = Checked(file, Read(file, order));
            if (!order.WereNamed)
            {
                OrderCheck.Require(matrix, Method.IsKernel, Dataset.Graph);
            }

            return matrix;
        }

        if (Method.IsStored)
        {
            return ReadStored(InRightOrder);
        }

        return Start(host, repeat, (file, order) =>
        {
            using var matrix = Read(file, new NodeOrder(NodeCount));
            return Checked(file, order.ByNode(matrix));
        });
    }

    /// <summary>
    /// Whether another repeat would give another matrix. A program that takes no seed is called once more to see, with the
    /// nodes in another order. Each value and graph needs its own check: a rate of dropout is not random at 0.
    /// </summary>
    public bool IsRandom(ProgramHost host, SquareMatrix ofFirstRepeat)
    {
        if (Method.IsStored || Method.TakesSeed)
        {
            return !Method.IsStored;
        }

        using var second = Matrix(host, repeat: 1);
        return MatrixChecks.Differ(ofFirstRepeat, second);
    }

    /// <summary>For each repeat, each node's cluster, numbered from 0.</summary>
    public int[][] Partitions(ProgramHost host, int repeats)
    {
        if (Method.IsStored)
        {
            return [.. Enumerable.Repeat(ReadStored(PartitionReader.Read), repeats)];
        }

        int[] Read(SourceFile file, Permutation order) => order.ByNode(PartitionReader.Read(file, new NodeOrder(NodeCount)));

        var partitions = new int[repeats][];
        Computation.For(repeats, repeat => partitions[repeat] = Start(host, repeat, Read));
        return partitions;
    }

    /// <summary>For each row of known classes, in which −1 hides a node's, the class that the program gives each node.</summary>
    public int[][] Classes(ProgramHost host, int repeat, List<int[]> known)
    {
        var reader = new ClassReader(known.Count, NodeCount, Dataset.Outline.ClassNames.Count);
        return Start(host, repeat, (file, order) => Array.ConvertAll(reader.Read(file), order.ByNode), known);
    }

    private T ReadStored<T>(Func<SourceFile, NodeOrder, T> read)
    {
        try
        {
            var file = SourceFile.Open(Names.Shown(StoredPath(Method, Dataset.Name, Parameter)));
            var result = read(file, new NodeOrder(NodeCount, Dataset.Graph.Names));
            RequireFilesUnchanged();
            return result;
        }
        catch (BadInputException error)
        {
            throw new ExternalException(error.Message);
        }
    }

    /// <summary>Graphs are often sorted by class, so each call gets the nodes in a random order.</summary>
    private T Start<T>(ProgramHost host, int repeat, Func<SourceFile, Permutation, T> read, List<int[]>? known = null)
    {
        var random = Random(repeat);
        var order = new Permutation(NodeCount, random);
        var labels = known is null ? null : string.Concat(known.Select(row => string.Join(',', order.ByRow(row)) + "\n"));
        var call = $"{repeat} {(Method.Mentions(ExternalMethod.Clusters) ? Clusters : 0)}\n{labels}";
        if (Kept?.Find(call) is var (secondsThen, bytes))
        {
            RecordSeconds?.Invoke(secondsThen);
            return read(new SourceFile(ExternalMethod.Out, bytes), order);
        }

        var scratch = Directory.CreateTempSubdirectory("reproduce-").FullName;
        try
        {
            var values = WriteInputs(scratch, order.ByRow(Dataset.Graph), labels, seed: random.Next(int.MaxValue));
            var clock = Stopwatch.StartNew();
            T ReadResult()
            {
                var seconds = clock.Elapsed.TotalSeconds;
                var output = Output(values[ExternalMethod.Out]);
                var result = read(output, order);
                RequireFilesUnchanged();
                RecordSeconds?.Invoke(seconds);
                Kept?.Keep(call, seconds, output.Bytes);
                return result;
            }

            return host.Call(Method, Method.Fill(values), ReadResult);
        }
        catch (ExternalRefusal refusal)
        {
            // A refusal is cached too, and its reason must be the same in every run.
            RequireFilesUnchanged();
            throw new ExternalRefusal(refusal.Message.Replace(scratch + Path.DirectorySeparatorChar, ""));
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    /// <summary>Returns the value of each placeholder.</summary>
    private Dictionary<string, string> WriteInputs(string scratch, Graph shuffled, string? labels, int seed)
    {
        var values = Method.ValuesFor(Dataset.Name, Parameter);
        values[ExternalMethod.Seed] = $"{seed}";
        values[ExternalMethod.Clusters] = $"{Clusters}";
        values[ExternalMethod.Out] = Path.Combine(scratch, "out.npy");
        values[ExternalMethod.Graph] = Path.Combine(scratch, "graph.mtx");
        values[ExternalMethod.Costs] = Path.Combine(scratch, "costs.mtx");
        if (Method.Mentions(ExternalMethod.Graph))
        {
            MatrixMarketWriter.Write(values[ExternalMethod.Graph], shuffled, shuffled.OutArcs.Affinity);
        }

        if (Method.Mentions(ExternalMethod.Costs))
        {
            MatrixMarketWriter.Write(values[ExternalMethod.Costs], shuffled, shuffled.OutArcs.Cost);
        }

        if (labels is not null)
        {
            values[ExternalMethod.Labels] = Path.Combine(scratch, "labels.csv");
            File.WriteAllText(values[ExternalMethod.Labels], labels);
        }

        return values;
    }

    private static SourceFile Output(string path)
    {
        BadInputException.ThrowUnless(File.Exists(path), $"It wrote nothing to {ExternalMethod.Out}.");
        return new SourceFile(ExternalMethod.Out, SourceFile.Open(path).Bytes);
    }

    private void RequireFilesUnchanged() => Method.Files.RequireUnchanged(Dataset.Name, Parameter);
}
