using Reproduce.Methods;
using Reproduce.Methods.External;

namespace Reproduce.Manifests;

/// <summary>One experiment, loaded. From here on nothing knows a key's name or a YAML value.</summary>
/// <param name="Name">Its name in results: that of its file.</param>
/// <param name="Kind">Such as "clustering".</param>
/// <param name="Settings">What its kind is told.</param>
/// <param name="Resolved">The same as text, for the results folder and the cache.</param>
internal sealed record Manifest(string Name, string Kind, KindSettings Settings, ResolvedManifest Resolved)
{
    public CommonSettings Common => Settings.Common;

    /// <summary>The manifests that it runs, if it is a sweep.</summary>
    public Manifest[] Parts => Resolved.Parts;

    /// <summary>Its parts' too.</summary>
    public IEnumerable<Method> AllMethods =>
        Common.Methods.Select(grid => grid.Method).Concat(Parts.SelectMany(part => part.AllMethods));

    public IEnumerable<ExternalMethod> Externals => AllMethods.OfType<ExternalMethod>();

    /// <summary>The names of the programs whose results serve only one run.</summary>
    public IEnumerable<string> UndeclaredPrograms =>
        Externals.Where(method => method.IsUndeclared).Select(method => method.Name).Distinct();

    /// <summary>A line for each program that it starts.</summary>
    public IEnumerable<string> Commands => Externals.Where(method => method.IsProgram).Select(one => $"{one.Name}: {one}");

    /// <summary>A claim may be about a method that this run left out.</summary>
    public Method? MethodNamed(string name) =>
        AllMethods.FirstOrDefault(method => method.Name == name) ?? MethodRegistry.Named(name);

    public string LabelOf(string method) => MethodNamed(method)?.Label ?? method;

    /// <summary>Such as "RSP and FE".</summary>
    public string LabelsOf(params string[] methods) => Names.Listed(methods.Select(LabelOf));

    public Manifest WithSeed(int seed) => Resolved.WithSeed(seed).Read(Name);
}
