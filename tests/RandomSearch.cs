namespace Tests;

internal static class RandomSearch
{
    /// <summary>For a longer search in the random tests, set REPRODUCE_TEST_EFFORT to a factor.</summary>
    public static int Effort { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("REPRODUCE_TEST_EFFORT"), out var factor) ? factor : 1;
}
