using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Reproduce;

/// <summary>Users' text where only some characters are safe.</summary>
internal static partial class Names
{
    private const int LongestName = 80;

    /// <summary>
    /// A name that any file system and LaTeX accept. A hash keeps altered names apart, and a safe name stays as it is.
    /// </summary>
    public static string ForFile(string text)
    {
        var safe = Plain(text);
        return IsPlain(text) && !IsWindowsDevice(text)
            ? text
            : $"{safe[..Math.Min(safe.Length, LongestName - 7)]}-{Hash(text)[..6]}".TrimStart('-');
    }

    /// <summary>Whether it has only characters that are safe in a path.</summary>
    public static bool IsPlain(string text) => text != "" && Plain(text) == text;

    /// <summary>No file or folder can have such a name on Windows, with any extension.</summary>
    public static bool IsWindowsDevice(string text) => WindowsDevice().IsMatch(text);

    /// <summary>One word for this system's shell. On Windows, only double quotes suit both cmd and PowerShell.</summary>
    public static string ForShell(string text)
    {
        static bool IsSafe(char c) => char.IsAsciiLetterOrDigit(c) || "-_./=:,+@".Contains(c) || c == Path.DirectorySeparatorChar;
        if (text != "" && text.All(IsSafe))
        {
            return text;
        }

        return OperatingSystem.IsWindows() ? $"\"{text.Replace("\"", "\"\"")}\"" : $"'{text.Replace("'", @"'\''")}'";
    }

    /// <summary>Such as "RSP, FE and SP-CT".</summary>
    public static string Listed(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    public static string CommandLine(IEnumerable<string> words) => string.Join(' ', words.Select(ForShell));

    public static string Hash(string text) => Hash(Encoding.UTF8.GetBytes(text));

    public static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Hash(Stream content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Of what is written to the stream.</summary>
    public static string Hash(Action<Stream> write)
    {
        using var sha256 = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, sha256, CryptoStreamMode.Write))
        {
            write(stream);
        }

        return Convert.ToHexStringLower(sha256.Hash!);
    }

    /// <summary>A path as short as it can be from the working folder.</summary>
    public static string Shown(string path)
    {
        var relative = Path.GetRelativePath(".", path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }

    private static string Plain(string text) =>
        string.Concat(text.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) || c == '_' ? c : '-')).Trim('-');

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
