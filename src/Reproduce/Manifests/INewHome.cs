using Reproduce.Datasets;
using Reproduce.Methods.External;

namespace Reproduce.Manifests;

/// <summary>Where the files of a manifest lie once they are moved, as into an archive.</summary>
internal interface INewHome
{
    /// <summary>For a dataset of this manifest that is read from a file, or whose edges it lists.</summary>
    DatasetFiles FilesOf(DatasetSpec dataset, ResolvedManifest manifest);

    /// <summary>The new place of a method's folder, or of something in its <c>depends-on</c>. Null if it has none.</summary>
    string? PathOf(string path, ExternalMethod method);

    /// <summary>The new command of an external method, or the path of its stored results.</summary>
    string[] WordsOf(ExternalMethod method);
}

/// <summary>The full paths of a dataset's files. Each is null if it has no such file.</summary>
internal sealed record DatasetFiles(string? Graph, string? Labels, string? Splits)
{
    /// <summary>The column of the labels that has the classes.</summary>
    public const string ClassColumn = "class";

    /// <summary>Whether the graph was written anew as it was used, so that no option for reading it applies any more.</summary>
    public bool IsRewritten { get; init; }

    public bool IsTwoMode { get; init; }

    /// <summary>In a link prediction, these take the place of the splits.</summary>
    public string? ValidationPairs { get; init; }

    public string? TestPairs { get; init; }
}
