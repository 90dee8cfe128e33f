using F23.StringSimilarity;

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

/// <summary>What to say after a name that is not known.</summary>
internal static class Suggestion
{
    private const int MostListed = 30;
    private const int MostLetters = 100;

    /// <summary>" Did you mean 'x'?" if a choice, or an alias of one, is close; and otherwise the choices.</summary>
    public static string For(string text, IEnumerable<string> choices, IEnumerable<(string Alias, string Choice)>? aliases = null)
    {
        string? closest = null;
        var typed = text[..Math.Min(text.Length, MostLetters)].ToLowerInvariant();
        double limit = Math.Max(1, (typed.Length + 1) / 3);
        foreach (var (spelling, choice) in choices.Select(name => (name, name)).Concat(aliases ?? []))
        {
            var distance = new Levenshtein().Distance(typed, spelling.ToLowerInvariant());
            if (distance <= limit)
            {
                closest = choice;
                limit = distance - 1;
            }
        }

        return closest is null ? $" Choose from: {string.Join(", ", choices.Take(MostListed))}." : $" Did you mean '{closest}'?";
    }
}
