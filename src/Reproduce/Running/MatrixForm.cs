using Reproduce.Datasets;

namespace Reproduce.Running;

/// <summary>The matrix that a unit measures. Each is computed on the <see cref="ShuffledGraph"/>.</summary>
internal enum MatrixForm
{
    /// <summary>Put back into the order of the dataset's nodes.</summary>
    Distances,

    ShuffledDistances,

    /// <summary>The kernel for k-means, whose own rounding must not follow the dataset's order either.</summary>
    ShuffledKernel,
}
