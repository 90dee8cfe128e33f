namespace GraphDistances;

/// <summary>A file, graph or setting cannot be used. The message says where, what, and what to do.</summary>
/// <param name="message">The text for the user.</param>
public sealed class BadInputException(string message) : Exception(message)
{
    /// <summary>Then the same input may well work on another machine.</summary>
    internal bool IsLackOfMemory { get; init; }

    /// <summary>Then the message advises to keep the largest component.</summary>
    internal bool IsNotConnected { get; init; }

    internal static void ThrowUnless(bool condition, string message)
    {
        if (!condition)
        {
            throw new BadInputException(message);
        }
    }
}
