namespace Reproduce.Settings;

/// <summary>The paper that an experiment reproduces.</summary>
internal sealed record Paper(string Title, string? Authors, string? Url)
{
    public string Citation => Authors is null ? $"“{Title}”" : $"{Authors}, “{Title}”";

    public static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "https" or "http";
}
