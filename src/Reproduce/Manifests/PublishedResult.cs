namespace Reproduce.Manifests;

/// <summary>Where a result was published, such as "Table 2", and which dataset, labelling rate and metric it is about.</summary>
internal sealed record ClaimScope(string Title, string? Dataset, double? Rate, string? Metric)
{
    /// <summary>The rate as trials have it.</summary>
    public string? Condition => Rate?.ToString();
}

/// <summary>A published result that a run is held against: one for each rule. Its numbers are only ever compared with.</summary>
internal abstract record PublishedResult(ClaimScope Scope);

/// <summary>One that is about a single method.</summary>
internal abstract record PublishedForMethod(ClaimScope Scope, string Method) : PublishedResult(Scope);

internal sealed record PublishedTuning(ClaimScope Scope, string Method, PrintedNumber Value) : PublishedForMethod(Scope, Method)
{
    /// <summary>A method's first such claim about tuning on this dataset, or else its first that names none.</summary>
    public static PublishedTuning? Of(string method, string dataset, IEnumerable<PublishedResult> claims)
    {
        var own = claims.OfType<PublishedTuning>().Where(claim => claim.Method == method).ToList();
        return own.Find(claim => claim.Scope.Dataset == dataset) ?? own.Find(claim => claim.Scope.Dataset is null);
    }
}

internal sealed record PublishedMean(ClaimScope Scope, string Method, double Mean, double? Deviation, int Repeats)
    : PublishedForMethod(Scope, Method);

internal sealed record PublishedCurve(ClaimScope Scope, string Method, double From, double To, bool IsMonotone)
    : PublishedForMethod(Scope, Method);

internal sealed record PublishedPartitions(ClaimScope Scope, string Method, int Count) : PublishedForMethod(Scope, Method);

internal sealed record PublishedBest(ClaimScope Scope, string[] Methods) : PublishedResult(Scope);

internal sealed record PublishedRanking(ClaimScope Scope, KeyValuePair<string, double>[] Points) : PublishedResult(Scope);

internal sealed record PublishedAbove(ClaimScope Scope, string[] Higher, string[] Lower) : PublishedResult(Scope);

/// <summary>In each pair, the key is the method that mostly scores higher. Without a group, it is about all datasets.</summary>
internal sealed record PublishedMostlyAbove(ClaimScope Scope, KeyValuePair<string, string>[] Pairs, string? Group)
    : PublishedResult(Scope);

internal sealed record PublishedAgreement(ClaimScope Scope, string First, string Second) : PublishedResult(Scope);

internal sealed record PublishedMerge(ClaimScope Scope, string Method, string[] Classes) : PublishedForMethod(Scope, Method);

/// <summary>A number as a paper printed it. Its digits say how far it may have been rounded.</summary>
internal sealed record PrintedNumber(string Text)
{
    public double Value => double.Parse(Text);

    /// <summary>Half a unit of the last printed digit.</summary>
    public double Rounding
    {
        get
        {
            var parts = Text.ToLowerInvariant().Split('e');
            var exponent = parts.Length > 1 ? double.Parse(parts[1]) : 0;
            var point = parts[0].IndexOf('.');
            var decimals = point < 0 ? 0 : parts[0].Length - point - 1;
            return 0.5 * Math.Pow(10, exponent - decimals);
        }
    }
}
