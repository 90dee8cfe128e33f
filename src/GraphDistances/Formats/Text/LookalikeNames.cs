using System.Text.RegularExpressions;

namespace GraphDistances.Formats.Text;

/// <summary>Names are text, so Ann is not ann. But that is more often a slip than meant, so the user must say which.</summary>
internal static partial class LookalikeNames
{
    /// <summary>What names that look alike have in common. Signs count, so C++ is not like C, nor A- like A.</summary>
    public static string Likeness(string name)
    {
        var plain = Spelling.Narrow(Spelling.AsSeen(name)).ToLowerInvariant();
        return plain.Any(char.IsLetter) ? Punctuation().Replace(plain, "") : WithoutLeadingZeros(plain);
    }

    /// <summary>
    /// Two of these distinct names that look alike, if there are any. Among words, 007 is a name and no number.
    /// </summary>
    public static (string One, string Other)? Find(IReadOnlyList<string> names)
    {
        var areNumbers = names.All(IsDigits);
        if (areNumbers && !names.Any(HasLeadingZero))
        {
            return null;
        }

        var seen = new Dictionary<string, string>();
        foreach (var name in names.Where(name => areNumbers || !HasLeadingZero(name)))
        {
            if (!seen.TryAdd(Likeness(name), name))
            {
                return (seen[Likeness(name)], name);
            }
        }

        return null;
    }

    private static bool IsDigits(string name) => !name.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static bool HasLeadingZero(string name) => name is ['0', _, ..] && IsDigits(name);

    private static string WithoutLeadingZeros(string name) => IsDigits(name) ? name.TrimStart('0').PadLeft(1, '0') : name;

    /// <summary>
    /// Before a letter, between a word and a number, or at the end. Between numbers it counts: n1_11 is not n11_1.
    /// </summary>
    [GeneratedRegex("""(?<![\s_.,;:'"-])(?>[\s_.,;:'"-]+)(?=\p{L})|(?<=\p{L})(?>[\s_.,;:'"-]+)(?=[0-9])|[.,;:"]$""")]
    private static partial Regex Punctuation();
}
