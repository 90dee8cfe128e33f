namespace Reproduce.Results;

/// <summary>A method at one value that gives no number on one graph, and why. It is part of <c>run.json</c>.</summary>
/// <param name="Stage"><see cref="Trial.Tuning"/> if only a choice of values went without it; otherwise a cell is lost.</param>
/// <param name="Dataset">The graph's name.</param>
/// <param name="Method">The method's name.</param>
/// <param name="Parameter">Null if the method has none, or no value was left to evaluate.</param>
/// <param name="Reason">The cause, and what to do.</param>
internal sealed record Refusal(string Stage, string Dataset, string Method, ParameterValues? Parameter, string Reason);
