namespace Reproduce.Manifests;

/// <summary>The paper that an experiment reproduces.</summary>
internal sealed record Paper(string Title, string? Authors, string? Url)
{
    public string Citation => Authors is null ? $"“{Title}”" : $"{Authors}, “{Title}”";
}
