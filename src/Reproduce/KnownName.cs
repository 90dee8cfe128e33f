namespace Reproduce;

/// <summary>A method's or a dataset's name, and what tables print for it. People type either.</summary>
internal sealed record KnownName(string Name, string? Printed)
{
    /// <summary>The name that some text stands for, in any letter case; null if none. A name wins over what is printed.</summary>
    public static string? Find(string text, IReadOnlyList<KnownName> known)
    {
        bool IsText(string? other) => text.Equals(other, StringComparison.OrdinalIgnoreCase);
        var found =
            known.FirstOrDefault(one => one.Name == text)
            ?? known.FirstOrDefault(one => IsText(one.Name))
            ?? known.FirstOrDefault(one => IsText(one.Printed));
        return found?.Name;
    }
}
