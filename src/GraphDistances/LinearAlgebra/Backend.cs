namespace GraphDistances.LinearAlgebra;

/// <summary>An implementation of the dense algebra. <see cref="Computation"/> selects one.</summary>
public abstract class Backend
{
    /// <summary>A library multiplies so many rows at a time, between which progress can be told.</summary>
    private protected const int StripRows = 192;

    private protected Backend() { }

    /// <summary>Blocked, vectorised C#, which needs nothing installed. Its results do not depend on the number of threads.</summary>
    public static Backend Managed { get; } = new ManagedBackend();

    /// <summary>
    /// MathNet's active provider: its own C#, or a native one such as MKL. It sets MathNet's number of threads.
    /// </summary>
    public static Backend MathNet { get; } = new MathNetBackend();

    /// <summary><c>managed</c>, <c>mathnet</c>, <c>mkl</c> or <c>openblas</c>.</summary>
    public abstract string Name { get; }

    /// <summary>The library's version, the provider, or the instructions in use.</summary>
    public abstract string Description { get; }

    /// <summary>What tells two libraries of one name apart. Unlike the description, it is the same on every processor.</summary>
    internal virtual string Version => "";

    /// <summary>False for a library that computes on one core, whatever it is told.</summary>
    internal virtual bool HasThreads => true;

    /// <summary>LAPACK and CBLAS from Intel MKL (<c>mkl_rt</c>) or OpenBLAS.</summary>
    /// <param name="library">The path of the shared library, or a name for the system's loader.</param>
    /// <exception cref="BadInputException">The library does not load, or is neither of the two.</exception>
    public static Backend Native(string library) => new NativeBackend(library);

    /// <summary>Replaces a symmetric matrix by its inverse, through Cholesky. False if it is not positive definite.</summary>
    internal abstract bool Invert(SquareMatrix matrix);

    /// <summary>The lower triangle of a product that is known to be symmetric.</summary>
    internal abstract SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right);
}
