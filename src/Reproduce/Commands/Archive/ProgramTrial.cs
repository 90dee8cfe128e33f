using Reproduce.Datasets;
using Reproduce.Methods;
using Reproduce.Methods.External;
using Reproduce.Running;

namespace Reproduce.Commands.Archive;

/// <summary>Proves that an archive is whole, by calling each program once from the packed copy.</summary>
internal static class ProgramTrial
{
    public static void Run(LoadedRun original, LoadedRun packed, ProgramHost host)
    {
        var tried = new HashSet<string>();
        foreach (var (before, run) in original.Parts.Zip(packed.Parts))
        {
            foreach (var (was, grid) in before.Manifest.Common.Methods.Zip(run.Manifest.Common.Methods))
            {
                if (grid.Method is ExternalMethod { IsProgram: true } program && tried.Add($"{program}"))
                {
                    // An interpreter that stayed behind need not be on this machine's PATH.
                    var unpacked = (ExternalMethod)was.Method;
                    var installed = unpacked.Words.Select(word => Installed.ProgramIn(word, unpacked));
                    string[] words = [.. installed.Zip(program.Words, (path, word) => path ?? word)];
                    Try(grid, program with { Words = words }, SmallestGraph(run), host);
                }
            }
        }
    }

    /// <summary>A method with one value was never called on a graph that only tunes.</summary>
    private static Dataset SmallestGraph(ExperimentRun run)
    {
        var listed = run.Manifest.Common.Datasets.Select(spec => spec.Name).ToList();
        var evaluated = run.Graphs.Where(graph => listed.Contains(graph.Draw?.Family.Name ?? graph.StandsInFor ?? graph.Name));
        return evaluated.MinBy(graph => graph.Outline.NodeCount)!;
    }

    private static void Try(MethodGrid grid, ExternalMethod program, Dataset dataset, ProgramHost host)
    {
        var classes = dataset.Outline.Classes;
        var clusters = Math.Max(2, dataset.Outline.ClassNames.Count);
        var call = new ExternalCall(program, grid.Points[0].Parameter, dataset, clusters, _ => new SeededRandom(0))
        {
            ScoresPairs = true,
        };
        try
        {
            if (program.Returns == Returns.Clusters)
            {
                call.Partitions(host, repeats: 1);
            }
            else if (program.Returns == Returns.Classes)
            {
                // Each class keeps its first node, and every other node after that.
                var seen = new int[clusters];
                call.Classes(host, repeat: 0, [[.. classes.Select(known => known >= 0 && seen[known]++ % 2 == 0 ? known : -1)]]);
            }
            else
            {
                call.Matrix(host, repeat: 0).Dispose();
            }
        }
        catch (ExternalRefusal)
        {
            // It ran, and has no answer at this value.
        }
        catch (ExternalException failure)
        {
            throw new BadInputException(
                $"The archive would not be whole, as {grid.Method.Name} fails from the packed copy: {failure.Message}\n"
                    + "If it misses a file, name that in its `depends-on`. Then run again, and archive that."
            );
        }
    }
}
