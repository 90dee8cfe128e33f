using System.Runtime.InteropServices;
using unsafe Gemm = delegate* unmanaged<
    int,
    int,
    int,
    int,
    int,
    int,
    double,
    double*,
    int,
    double*,
    int,
    double,
    double*,
    int,
    void>;
using unsafe Lapack = delegate* unmanaged<byte*, int*, double*, int*, int*, nint, void>;

namespace GraphDistances.LinearAlgebra;

/// <summary>LAPACK and CBLAS, with 32-bit indices, from Intel MKL or OpenBLAS.</summary>
internal sealed unsafe class NativeBackend : Backend
{
    private const int RowMajor = 101;
    private const int NotTransposed = 111;

    // The last argument is the length of the string, which Fortran passes unseen.
    private readonly Lapack potrf;
    private readonly Lapack potri;
    private readonly Gemm gemm;
    private readonly delegate* unmanaged<int, void> setThreads;

    public NativeBackend(string library)
    {
        try
        {
            var handle = NativeLibrary.Load(library);
            if (NativeLibrary.TryGetExport(handle, "MKL_Get_Version_String", out var version))
            {
                HasThreads = MklLayers.Set(handle, library);
                var text = stackalloc byte[256];
                ((delegate* unmanaged<byte*, int, void>)version)(text, 255);
                Name = "mkl";
                Description = Marshal.PtrToStringUTF8((nint)text)!.Trim();
                setThreads = (delegate* unmanaged<int, void>)NativeLibrary.GetExport(handle, "MKL_Set_Num_Threads_Local");
            }
            else
            {
                var configuration = (delegate* unmanaged<nint>)NativeLibrary.GetExport(handle, "openblas_get_config");
                Name = "openblas";
                Description = Marshal.PtrToStringUTF8(configuration())!.Trim();
                setThreads = (delegate* unmanaged<int, void>)NativeLibrary.GetExport(handle, "openblas_set_num_threads");
                BadInputException.ThrowUnless(
                    !Description.Contains("USE64BITINT", StringComparison.Ordinal),
                    $"{library} has 64-bit indices; the usual 32-bit build is needed"
                );
            }

            potrf = (Lapack)NativeLibrary.GetExport(handle, "dpotrf_");
            potri = (Lapack)NativeLibrary.GetExport(handle, "dpotri_");
            gemm = (Gemm)NativeLibrary.GetExport(handle, "cblas_dgemm");
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            throw new BadInputException($"{library} does not load as MKL or OpenBLAS");
        }
    }

    public override string Name { get; }

    public override string Description { get; }

    internal override bool HasThreads { get; } = true;

    internal override string Version =>
        Description.Split(' ').FirstOrDefault(word => word is [>= '0' and <= '9', ..]) ?? Description;

    internal override bool Invert(SquareMatrix matrix)
    {
        setThreads(Computation.Threads);

        // The upper triangle by columns is the lower one by rows.
        var upper = (byte)'U';
        int n = matrix.Size;
        int status;
        using var progress = Progress.Begin("inverting", 3);
        fixed (double* a = matrix.Values)
        {
            potrf(&upper, &n, a, &n, &status, 1);

            // The factor is a third of the operations.
            progress.Advance(1);
            if (status == 0)
            {
                potri(&upper, &n, a, &n, &status, 1);
            }
        }

        matrix.MirrorLower();
        return status == 0;
    }

    internal override SquareMatrix MultiplyLower(SquareMatrix left, SquareMatrix right)
    {
        setThreads(Computation.Threads);
        var n = left.Size;
        var product = new SquareMatrix(n);
        using var progress = Progress.Begin("multiplying", Math.Pow(n, 2) / 2);
        fixed (double* a = left.Values)
        fixed (double* b = right.Values)
        fixed (double* c = product.Values)
        {
            for (var row = 0; row < n; row += StripRows)
            {
                var rows = Math.Min(StripRows, n - row);
                gemm(RowMajor, NotTransposed, NotTransposed, rows, row + rows, n, 1, a + (row * n), n, b, n, 0, c + (row * n), n);
                progress.Advance(rows * (row + (rows / 2.0)));
            }
        }

        return product;
    }
}
