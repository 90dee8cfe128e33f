using System.Text.Json.Nodes;
using Reproduce.Manifests.Yaml;

namespace Reproduce.Manifests.Keys;

/// <summary>
/// What a value in a YAML file must be. The one description checks the value, resolves it, writes its JSON Schema and
/// reads it into a C# type, so these cannot drift apart. <see cref="Types"/> has the usual ones.
/// </summary>
internal abstract class SettingType
{
    private const int MostQuoted = 40;

    /// <summary>In words, to follow "expected".</summary>
    public abstract string Expected { get; }

    /// <summary>Whether the value is meant to be of this type, right or wrong.</summary>
    public abstract bool HasForm(YamlValue value);

    /// <summary>
    /// Checks a value that has the form, and returns it with defaults filled in, names in their own case and paths
    /// absolute.
    /// </summary>
    public abstract YamlValue Resolve(YamlValue value, Scope scope);

    public abstract JsonObject Schema();

    public YamlValue Check(YamlValue value, Scope scope)
    {
        if (HasForm(value))
        {
            return Resolve(value, scope);
        }

        var found = value switch
        {
            Sequence => "a list",
            Mapping => "keys and values",
            Scalar { IsEmpty: true } => "nothing",
            _ => $"'{value.Text[..Math.Min(MostQuoted, value.Text.Length)].ReplaceLineEndings(" ")}'",
        };
        var withPoint = new Scalar(value.Location, value.Text.Replace(',', '.'));
        var hint = value is Scalar && HasForm(withPoint) ? $" Write {withPoint.Text}, with a decimal point." : "";
        var mayHaveEscapes = value.Text.Trim().Any(char.IsControl) && !value.Text.EndsWith('\n');
        hint += mayHaveEscapes ? $" {YamlReader.BackslashRemedy}" : "";
        scope.Problems.Add(value.Location, $"expected {Expected}, but found {found}.{hint}");
        return value;
    }
}

internal abstract class SettingType<T> : SettingType
{
    /// <summary>Reads a value that was checked without a problem.</summary>
    public abstract T Read(YamlValue resolved);

    /// <summary>Checks and reads a whole value, or throws with all its problems.</summary>
    public T Load(YamlValue value, Problems problems)
    {
        var resolved = Check(value, new Scope { Problems = problems });
        problems.ThrowIfAny();
        return Read(resolved);
    }

    /// <summary>Reads the text of a command-line option, with the answers that a manifest would get.</summary>
    public T LoadOption(string option, string text) =>
        Load(new Scalar(new SourceLocation(option), text, IsQuoted: true), new Problems());

    /// <summary>The same values, read as something else.</summary>
    public SettingType<TOther> As<TOther>(Func<T, TOther> convert) =>
        new RefinedType<TOther>(this, value => convert(Read(value)));

    /// <summary>The same values, with how and where they were written.</summary>
    public SettingType<Written<T>> WithLocation() =>
        new RefinedType<Written<T>>(this, value => new Written<T>(Read(value), value.Text, value.Location));

    public SettingType<T> Expecting(string expected) => new RefinedType<T>(this, Read) { OwnExpected = expected };

    /// <summary>A further step of resolving, taken only for a value that has passed so far.</summary>
    public SettingType<T> Then(Func<YamlValue, Scope, YamlValue> step) => new RefinedType<T>(this, Read) { Step = step };

    /// <summary>A further condition: <paramref name="fault"/> gives the message, or null.</summary>
    public SettingType<T> Unless(Func<T, string?> fault)
    {
        YamlValue Step(YamlValue value, Scope scope)
        {
            if (fault(Read(value)) is { } message)
            {
                scope.Problems.Add(value.Location, message);
            }

            return value;
        }

        return Then(Step);
    }
}

internal sealed record Written<T>(T Value, string Text, SourceLocation Location);

/// <summary>Another type, with some of its parts replaced or added to.</summary>
internal sealed class RefinedType<T>(SettingType inner, Func<YamlValue, T> read) : SettingType<T>
{
    public string? OwnExpected { get; init; }

    public Func<YamlValue, Scope, YamlValue>? Step { get; init; }

    public override string Expected => OwnExpected ?? inner.Expected;

    public override bool HasForm(YamlValue value) => inner.HasForm(value);

    public override YamlValue Resolve(YamlValue value, Scope scope)
    {
        var before = scope.Problems.Count;
        var resolved = inner.Resolve(value, scope);
        return Step is not null && scope.Problems.Count == before ? Step(resolved, scope) : resolved;
    }

    public override JsonObject Schema() => inner.Schema();

    public override T Read(YamlValue resolved) => read(resolved);
}
