using System.Runtime.CompilerServices;
using Xunit.v3;

namespace Reproduce.Tests;

/// <summary>A test that starts many processes. It would take <c>dotnet test</c> past two minutes, so CI runs it apart.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SlowFactAttribute : FactAttribute, ITraitAttribute
{
    public SlowFactAttribute([CallerFilePath] string? sourceFilePath = null, [CallerLineNumber] int sourceLineNumber = -1)
        : base(sourceFilePath, sourceLineNumber)
    {
        if (Environment.GetEnvironmentVariable("REPRODUCE_TEST_SLOW") != "1")
        {
            Skip = "It is slow; REPRODUCE_TEST_SLOW=1 runs it.";
        }
    }

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Speed", "Slow")];
}
