using System.Text.Json.Nodes;
using GraphDistances.Distances;
using Reproduce.Manifests.Keys;
using Reproduce.Manifests.Yaml;
using Reproduce.Methods;
using Reproduce.Methods.External;
using static Reproduce.Manifests.MethodEntryType;
using static Reproduce.Methods.External.ExternalMethod;

namespace Reproduce.Manifests;

/// <summary>How a manifest gives an external method.</summary>
internal static class ExternalKeys
{
    public const string Parameters = "parameters";

    private static readonly string[] Placeholders = [Graph, Costs, ExternalMethod.Parameter, Dataset, Clusters, Seed, Out];

    private static readonly Key<string[]?> Command = Key.Optional(
        "command",
        Types.ListOf(new WordType()).Expecting("a list of words, such as [python, heat.py, \"{graph}\", \"{out}\"]"),
        $"The program and its arguments, started without a shell. They may hold {string.Join(", ", Placeholders)}, "
            + $"and {Labels} if it returns classes."
    );

    private static readonly Key<string?> Matrix = Key.Optional(
        "matrix",
        new WordType(),
        "The file with a stored result. Its path may hold {dataset} and {parameter}."
    );

    private static readonly Key<Returns> Gives = Key.WithDefault(
        "returns",
        "distances",
        Types.Choice<Returns>("result"),
        "What it gives."
    );

    private static readonly Key<GridAxis?> OneParameter = Key.Optional(
        Values,
        GridKeys.AxisOf(AnyValue("x")),
        "The values of its parameter. Left out, it has none."
    );

    private static readonly Key<Written<GridAxis>[]?> NamedParameters = Key.Optional(
        Parameters,
        Types.MapOf(GridKeys.AxisOf(AnyValue("x"))).Unless(FaultOfNames),
        "The values of several parameters, such as { p: [1, 2], q: 5 }. Each name is a placeholder, here {p} and {q}."
    );

    private static readonly Key<string> Symbol = Key.WithDefault("symbol", "x", Types.Text, "Its parameter's name there.");

    private static readonly Key<string[]?> DependsOn = Key.Optional(
        "depends-on",
        Types.ListOf(Types.FileOrFolder, 0),
        "All the files and folders that its results depend on, besides those in the command. With this key, they are cached."
    );

    private static readonly Key<double> Timeout = Key.WithDefault(
        "timeout",
        "3600",
        Types.Inside("a number of seconds above 0, and below a million", 0, 1e6),
        "The seconds that one call of the command may take."
    );

    private static readonly Key<string?> Folder = Key.Optional(
        "folder",
        Types.Folder,
        "Where the command starts, and the paths in it and in `matrix` do; by default the manifest's folder."
    );

    public static Key[] All =>
        [Command, Matrix, Gives, OneParameter, NamedParameters, Label, Colour, Symbol, DependsOn, Timeout, Folder];

    /// <summary>Whether a method's entry, even before it is checked, is that of an external one.</summary>
    public static bool IsExternal(YamlValue? entry) => (entry?.Find(Command.Name) ?? entry?.Find(Matrix.Name)) is not null;

    /// <summary>The entry with its files elsewhere. Of the keys that it inherits, it gets none.</summary>
    /// <param name="entry">As it was resolved.</param>
    /// <param name="words">Its new command, or the new path of its stored results.</param>
    /// <param name="pathOf">The new place of a file or folder; null if it has none.</param>
    public static YamlValue Moved(YamlValue entry, string[] words, Func<string, string?> pathOf)
    {
        Scalar? Move(YamlValue? path) => path is Scalar old && pathOf(old.Text) is { } moved ? old with { Value = moved } : null;
        entry = entry.With(Folder.Name, Move(entry.Find(Folder.Name)));
        if (entry.Find(DependsOn.Name) is Sequence paths)
        {
            entry = entry.With(DependsOn.Name, paths with { Values = [.. paths.Items.Select(Move).OfType<Scalar>()] });
        }

        var scalars = Array.ConvertAll(words, word => new Scalar(entry.Location, word, IsQuoted: true));
        if (entry.Find(Command.Name) is not null)
        {
            return entry.With(Command.Name, new Sequence(entry.Location, scalars));
        }

        return entry.Find(Matrix.Name) is null ? entry : entry.With(Matrix.Name, scalars[0]);
    }

    public static SettingType<MethodGrid> TypeOf(string name, Key[] learnerKeys) =>
        Types.FieldsOf([.. All, .. learnerKeys]).Unless(Fault).Then(WithFolder).As(fields => Read(name, fields));

    private static Parameter AnyValue(string symbol) => new(symbol, double.NegativeInfinity, double.PositiveInfinity, false);

    /// <summary>Each parameter's placeholder, and its values.</summary>
    private static (string Placeholder, GridAxis Axis)[] ParametersIn(Fields fields)
    {
        if (fields.Get(OneParameter) is { } lone)
        {
            return [(ExternalMethod.Parameter, lone with { Parameter = AnyValue(fields.Get(Symbol)) })];
        }

        static (string, GridAxis) Named(Written<GridAxis> one) =>
            ($"{{{one.Text}}}", one.Value with { Parameter = AnyValue(one.Text), Key = $"{Parameters}.{one.Text}" });
        return Array.ConvertAll(fields.Get(NamedParameters) ?? [], Named);
    }

    private static string? FaultOfNames(Written<GridAxis>[] parameters)
    {
        foreach (var name in parameters.Select(parameter => parameter.Text))
        {
            if (name == "" || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'))
            {
                return $"'{name}' cannot name a parameter. Use letters, digits, - and _.";
            }

            if (Placeholders.Contains($"{{{name}}}"))
            {
                return $"{{{name}}} has a meaning already. Give this parameter another name.";
            }
        }

        return null;
    }

    private static string? Fault(Fields fields)
    {
        if (fields.Has(Command) == fields.Has(Matrix))
        {
            return "give either `command` or `matrix`.";
        }

        if (fields.Has(OneParameter) && fields.Has(NamedParameters))
        {
            return $"give either `{Values}`, for one parameter, or `{Parameters}`.";
        }

        var words = fields.Get(Command) ?? [fields.Get(Matrix)!];
        var parameters = ParametersIn(fields);
        var own = parameters.Select(parameter => parameter.Placeholder).ToList();
        bool IsUsed(string placeholder) => words.Any(word => word.Contains(placeholder, StringComparison.Ordinal));
        var returnsClasses = fields.Get(Gives) == Returns.Classes;
        if (returnsClasses && (fields.Has(Matrix) || !IsUsed(Labels) || own.Contains(Labels)))
        {
            return $"classes come from a `command` that has \"{Labels}\", the file with the training nodes' classes.";
        }

        if (!returnsClasses && words.Contains(Labels) && !own.Contains(Labels))
        {
            return $"only a program with `returns: classes` gets {Labels}.";
        }

        string[] ofCommand = returnsClasses ? [.. Placeholders, Labels] : Placeholders;
        string[] allowed = [.. own, .. fields.Has(Command) ? ofCommand : [Dataset, ExternalMethod.Parameter]];

        // A word of a command may be code, with braces of its own.
        var used = words.SelectMany(word => Placeholder().Matches(word)).Select(found => found.Value);
        if (used.Except(allowed).FirstOrDefault(text => fields.Has(Matrix) || words.Contains(text)) is { } unknown)
        {
            return $"unknown placeholder {unknown}.{Suggestion.For(unknown, allowed.Distinct())}";
        }

        if (fields.Has(Command) && !IsUsed(Out))
        {
            return $"the command must have \"{Out}\", the file for its result.";
        }

        if (IsUsed(ExternalMethod.Parameter) && !fields.Has(OneParameter))
        {
            var remedy = own.Count > 0 ? $" With `{Parameters}`, write {string.Join(", ", own)}." : "";
            return $"{ExternalMethod.Parameter} needs `{Values}`.{remedy}";
        }

        var ignored = Array.Find(parameters, one => one.Axis.Values.Length > 1 && !IsUsed(one.Placeholder)).Placeholder;
        return ignored is null ? null : $"all values would give the same result, as {ignored} is not used.";
    }

    /// <summary>The resolved manifest lies elsewhere, and must still know where to start.</summary>
    private static YamlValue WithFolder(YamlValue keys, Scope scope)
    {
        var source = keys.Find(Command.Name) ?? keys.Find(Matrix.Name)!;
        var folder = keys.Find(Folder.Name) ?? new Scalar(source.Location, source.Location.Folder, IsPath: true);
        return keys.With(Folder.Name, folder);
    }

    private static MethodGrid Read(string name, Fields fields)
    {
        var parameters = ParametersIn(fields);
        var method = new ExternalMethod(
            name,
            fields.Get(Label) ?? name,
            fields.Get(Command) ?? [fields.Get(Matrix)!],
            IsStored: fields.Has(Matrix),
            fields.Get(Gives),
            fields.Get(Folder)!,
            fields.Get(DependsOn),
            fields.Get(Timeout)
        )
        {
            ParameterPlaceholders = Array.ConvertAll(parameters, parameter => parameter.Placeholder),
            Colour = fields.Get(Colour),
        };
        return new MethodGrid(method, Array.ConvertAll(parameters, parameter => parameter.Axis));
    }

    /// <summary>Text as it is written. YAML reads an unquoted {graph} as a mapping, which is taken back here.</summary>
    private sealed class WordType : SettingType<string>
    {
        public override string Expected => "a word";

        public override bool HasForm(YamlValue value) =>
            (value is Scalar && !value.Text.Contains('\0')) || value.Entries is [(_, Scalar { Text: "" })];

        public override YamlValue Resolve(YamlValue value, Scope scope) =>
            new Scalar(value.Location, value is Scalar ? value.Text : $"{{{value.Entries[0].Key.Text}}}", IsQuoted: true);

        public override JsonObject Schema() => Types.Text.Schema();

        public override string Read(YamlValue resolved) => resolved.Text;
    }
}
