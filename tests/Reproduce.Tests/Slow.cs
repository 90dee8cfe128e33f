using System.Runtime.CompilerServices;
using Xunit.v3;

namespace Reproduce.Tests;

/// <summary>Tests that start many processes or runs would take <c>dotnet test</c> past two minutes, so CI runs them apart.</summary>
internal static class Slow
{
    public static readonly KeyValuePair<string, string>[] Traits = [new("Speed", "Slow")];

    public static string? ReasonToSkip =>
        Environment.GetEnvironmentVariable("REPRODUCE_TEST_SLOW") == "1" ? null : "It is slow; REPRODUCE_TEST_SLOW=1 runs it.";
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SlowFactAttribute : FactAttribute, ITraitAttribute
{
    public SlowFactAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber) => Skip = Slow.ReasonToSkip;

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => Slow.Traits;
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SlowTheoryAttribute : TheoryAttribute, ITraitAttribute
{
    public SlowTheoryAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber) => Skip = Slow.ReasonToSkip;

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => Slow.Traits;
}
