using Reproduce.Formatting;
using Reproduce.Machine;
using Reproduce.Settings;
using Serilog;

namespace Reproduce.Datasets;

/// <summary>Finds or downloads the catalog's files. Nothing is used or kept unless its SHA-256 is right.</summary>
internal sealed class CatalogFiles(Catalog catalog, string? dataFolder, bool isOffline, ILogger log)
{
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(15);

    /// <summary>Set by the first server that does not answer, so that no later graph waits for it again.</summary>
    private volatile bool isUnreachable = isOffline;

    public Catalog Catalog => catalog;

    /// <summary>How long a server has to answer. A run should not wait long for a network that is not there.</summary>
    public TimeSpan FirstAnswer { get; set; } = TimeSpan.FromSeconds(4);

    public CatalogFiles WithoutDownloads() => new(catalog, dataFolder, isOffline: true, log);

    /// <summary>Every copy on this machine in the order of search, with its bytes if they are the right ones.</summary>
    public IEnumerable<(string Path, byte[]? Bytes)> Copies(CatalogEntry entry)
    {
        var paths = catalog.Folders.Prepend(dataFolder).OfType<string>().Select(folder => Path.Combine(folder, entry.File));
        return paths.Where(File.Exists).Select(path => (path, ReadIfRight(path, entry)));
    }

    /// <summary>Null if there is no copy and no download.</summary>
    public byte[]? Get(CatalogEntry entry)
    {
        string? damaged = null;
        foreach (var (path, bytes) in Copies(entry))
        {
            if (bytes is not null)
            {
                return bytes;
            }

            damaged = path;
            log.Warning("{Path} does not have the catalog's SHA-256, and is not used.", path);
        }

        var downloaded = Download(entry);
        if (downloaded is null && damaged is not null)
        {
            throw new BadInputException(
                $"{damaged}: this is not the published file of {entry.Name}, as its SHA-256 differs. Replace it, or remove it and run `reproduce data fetch`."
            );
        }

        return downloaded;
    }

    private static byte[]? ReadIfRight(string path, CatalogEntry entry)
    {
        if (new FileInfo(path).Length != entry.Bytes)
        {
            return null;
        }

        var bytes = File.ReadAllBytes(path);
        return Names.Hash(bytes) == entry.Sha256 ? bytes : null;
    }

    private async Task<byte[]> Receive(CatalogEntry entry, Action onAnswer)
    {
        using var client = new HttpClient();
        using var patience = new CancellationTokenSource(FirstAnswer);
        using var response = await client.GetAsync(entry.Url, HttpCompletionOption.ResponseHeadersRead, patience.Token);
        onAnswer();
        using var stream = await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync(patience.Token);

        // One byte more than expected is enough to know that it is the wrong file.
        var bytes = new byte[entry.Bytes + 1];
        var count = 0;
        var read = 1;
        for (; read > 0 && count < bytes.Length; count += read)
        {
            patience.CancelAfter(LongestStall);
            read = await stream.ReadAsync(bytes.AsMemory(count), patience.Token);
        }

        return bytes[..count];
    }

    private byte[]? Download(CatalogEntry entry)
    {
        if (isUnreachable)
        {
            return null;
        }

        byte[] bytes;
        var hasAnswered = false;
        try
        {
            log.Information("Downloading {Name} ({Size})", entry.Name, Numbers.Bytes(entry.Bytes));
            bytes = Receive(entry, () => hasAnswered = true).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException or IOException)
        {
            isUnreachable |= !hasAnswered || error is OperationCanceledException;
            log.Warning(
                "{Name} could not be downloaded: {Reason}",
                entry.Name,
                error is OperationCanceledException ? "the server does not answer." : error.Message
            );
            return null;
        }

        if (Names.Hash(bytes) != entry.Sha256)
        {
            log.Warning("The download of {Name} does not have the catalog's SHA-256, and was discarded.", entry.Name);
            return null;
        }

        AtomicFile.Write(Path.Combine(catalog.Folders[0], entry.File), stream => stream.Write(bytes));
        return bytes;
    }
}
