using GraphDistances.LinearAlgebra;

namespace Reproduce.Machine;

/// <summary>
/// A native library with a part missing, or built for another processor, kills its process at the first call. So each is
/// tried in a process of its own before a run loads it.
/// </summary>
internal static class BackendTrial
{
    public const string CommandName = "try-backend";

    /// <summary>Null if the library works.</summary>
    public static string? FaultOf(string library)
    {
        var tool = Installation.Command;
        var outcome = new ExternalProgram(tool[0]).Run([.. tool[1..], CommandName, library]);
        if (outcome.Succeeded)
        {
            return null;
        }

        // MKL prints its last words on standard output.
        var said = $"{outcome.Output}\n{outcome.Errors}".Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var cause = said.FirstOrDefault()?.Trim().TrimEnd('.') ?? "it crashed";
        return cause.StartsWith(library, StringComparison.Ordinal) ? cause : $"{library} fails when tried: {cause}";
    }

    /// <summary>It takes every routine, at a size at which the libraries start their threads.</summary>
    public static void RunHere(string library)
    {
        const int Size = 300;
        static SquareMatrix OnesPlusIdentity()
        {
            var matrix = SquareMatrix.Filled(Size, 1);
            for (var i = 0; i < Size; i++)
            {
                matrix[i, i] = 2;
            }

            return matrix;
        }

        var backend = Backend.Native(library);
        using var computation = new Computation(backend, threads: 2);
        var inverse = OnesPlusIdentity();
        var isInverted = backend.Invert(inverse);
        var identity = backend.MultiplyLower(inverse, OnesPlusIdentity());
        var error = Math.Abs(identity[Size - 1, Size - 1] - 1) + Math.Abs(identity[Size - 1, 0]);
        BadInputException.ThrowUnless(isInverted && error < 1e-9, $"{library} computes wrong numbers");
    }
}
