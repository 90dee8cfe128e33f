using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Propagating 1-NN: again and again, the unlabelled node that is nearest to a labelled one takes its label.</summary>
public static class PropagatingNearestNeighbour
{
    /// <summary>A label for every node. The known ones stay.</summary>
    /// <param name="distances">A symmetric matrix.</param>
    /// <param name="labels">Each node's label, or null where it is to be found.</param>
    /// <param name="random">Draws the order of the nodes that breaks ties. Distances that agree to about nine digits are tied.</param>
    /// <exception cref="BadInputException">No label is known, or the matrix is not symmetric and finite, or of another size.</exception>
    public static IReadOnlyList<string> Classify(SquareMatrix distances, IReadOnlyList<string?> labels, SeededRandom random)
    {
        BadInputException.ThrowUnless(labels.Count == distances.Size, "Give one label, or null, for each node.");
        BadInputException.ThrowUnless(labels.Any(label => label is not null), "Give the label of at least one node.");
        var tree = new SpanningTree(new ShortestLinks(distances.ExactlySymmetric()), random.Permutation(labels.Count));

        // A label travels along the tree, shortest link first, but never between two groups that both have one.
        var groupHasLabel = labels.Select(label => label is not null).ToArray();
        var isOpen = new bool[tree.Links.Length];
        foreach (var (link, kept, joined) in tree.Merges)
        {
            isOpen[link] = !(groupHasLabel[kept] && groupHasLabel[joined]);
            groupHasLabel[kept] |= groupHasLabel[joined];
        }

        var found = labels.ToArray();
        var open = tree.Links.Where((_, link) => isOpen[link]).ToList();
        foreach (var (parent, child) in Enumerable.Reverse(open))
        {
            found[parent] ??= found[child];
        }

        foreach (var (parent, child) in open)
        {
            found[child] ??= found[parent];
        }

        return found!;
    }
}
