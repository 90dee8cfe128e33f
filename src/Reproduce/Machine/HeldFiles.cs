using Polly;

namespace Reproduce.Machine;

/// <summary>
/// Windows neither replaces nor removes a file that is open. A virus scanner or another run lets go in a moment, and a
/// viewer only when its user closes it.
/// </summary>
internal static class HeldFiles
{
    /// <summary>About two and a half seconds in all.</summary>
    private static readonly ResiliencePipeline Patience = new ResiliencePipelineBuilder()
        .AddRetry(
            new()
            {
                ShouldHandle = new PredicateBuilder().Handle<Exception>(MayBeHeld),
                BackoffType = DelayBackoffType.Exponential,
                Delay = TimeSpan.FromMilliseconds(10),
                MaxRetryAttempts = 8,
            }
        )
        .Build();

    public static void Move(string from, string to) => WhenFree(to, () => File.Move(from, to, overwrite: true));

    public static void Delete(string path) => WhenFree(path, () => File.Delete(path));

    /// <summary>Finds out whether a file can be replaced, while it is not too late to leave it.</summary>
    public static void RequireFree(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            WhenFree(path, () => File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose());
        }
    }

    public static void WhenFree(string path, Action change)
    {
        try
        {
            Patience.Execute(change);
        }
        catch (Exception error) when (MayBeHeld(error))
        {
            throw new IOException($"{path} cannot be replaced. If another program has it open, close it. {error.Message}", error);
        }
    }

    private static bool MayBeHeld(Exception error) =>
        error is (IOException or UnauthorizedAccessException) and not (FileNotFoundException or DirectoryNotFoundException);
}
