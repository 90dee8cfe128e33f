using GraphDistances.LinearAlgebra;

namespace GraphDistances.Learning;

/// <summary>Prepares a kernel for a learner. The kernel itself stays as it is.</summary>
public static class Kernels
{
    /// <summary>The squared distances in the kernel's space, k_ss + k_tt − 2k_st.</summary>
    /// <exception cref="BadInputException">The kernel is not symmetric and finite.</exception>
    public static SquareMatrix DistancesOf(SquareMatrix kernel) => kernel.ExactlySymmetric().Copy().ToDistances(1);
}
