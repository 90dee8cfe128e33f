using GraphDistances.Statistics;
using Reproduce.Analysis;
using Reproduce.Results;
using Reproduce.Running;

namespace Reproduce.Experiments.Clustering;

/// <summary>What is recorded of each unit's best partition: each node's cluster, and its ARI with the other methods'.</summary>
internal static class BestPartitions
{
    private const string Name = "partition";

    /// <summary>Clusters are numbered from 1, in the order of their first nodes.</summary>
    public static void Keep(Measurements measurements, int[] clusters)
    {
        var numbers = clusters.Distinct().Index().ToDictionary(cluster => cluster.Item, cluster => cluster.Index + 1.0);
        measurements[Name] = Array.ConvertAll(clusters, cluster => numbers[cluster]);
    }

    public static IEnumerable<NodeResult> Nodes(IEnumerable<WorkUnit> units) =>
        units.SelectMany(unit => Of(unit).Select((cluster, node) => unit.ToNodeResult(node, $"{cluster}")));

    /// <summary>Unlike the other facts, these are of each repeat.</summary>
    public static IEnumerable<Trial> ClusterCounts(IEnumerable<WorkUnit> units) =>
        from unit in units
        from count in unit.Result[PartitionFacts.Clusters].Index()
        select unit.ToTrial(Trial.Evaluation, PartitionFacts.Clusters, count.Item, repeat: count.Index);

    /// <summary>For units that have one value for each method.</summary>
    public static IEnumerable<Trial> Facts(string stage, IEnumerable<WorkUnit> units)
    {
        foreach (var ofGraph in units.GroupBy(unit => unit.Dataset.Name))
        {
            foreach (var (place, unit) in ofGraph.Index())
            {
                var clusters = Of(unit);
                foreach (var other in ofGraph.Skip(place + 1))
                {
                    var agreement = Agreement.AdjustedRandIndex(clusters, Of(other));
                    yield return unit.ToTrial(stage, PartitionFacts.Agreement, agreement, condition: other.Point.Method.Name);
                }

                if (unit.Result.Names.Contains(PartitionFacts.FoundTwice))
                {
                    yield return unit.ToTrial(stage, PartitionFacts.FoundTwice, unit.Result[PartitionFacts.FoundTwice][0]);
                }

                // Each draw of a family has classes of its own.
                foreach (var fact in unit.Dataset.Draw is null ? MainClusterOfEachClass(stage, unit, clusters) : [])
                {
                    yield return fact;
                }
            }
        }
    }

    private static int[] Of(WorkUnit unit) => Array.ConvertAll(unit.Result[Name], cluster => (int)cluster);

    private static IEnumerable<Trial> MainClusterOfEachClass(string stage, WorkUnit unit, int[] clusters)
    {
        var graph = unit.Dataset.Outline;
        var labelled = Enumerable.Range(0, graph.NodeCount).Where(node => graph.Classes[node] >= 0);
        foreach (var members in labelled.GroupBy(node => graph.LabelOf(node)!, node => clusters[node]))
        {
            var (main, count) = members.CountBy(cluster => cluster).MaxBy(cluster => cluster.Value);
            yield return unit.ToTrial(stage, PartitionFacts.MainCluster, main, condition: members.Key);
            yield return unit.ToTrial(stage, PartitionFacts.MainShare, (double)count / members.Count(), condition: members.Key);
        }
    }
}
