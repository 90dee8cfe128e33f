using System.Net;
using System.Net.Http.Headers;
using Polly;
using Polly.Retry;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Datasets;

/// <summary>Downloads the catalog's files: patient with a server that is there, and quick to see that none is.</summary>
internal sealed class Downloader(ILogger log)
{
    private const int Retries = 4;

    /// <summary>A server that asks for a longer wait is not waited for.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    /// <summary>For the name, the connection and TLS.</summary>
    private static readonly TimeSpan Connecting = TimeSpan.FromSeconds(4);

    private volatile bool hasHadAnswer;

    /// <summary>Set when one file has used up its tries, so that no later one waits as long again.</summary>
    private volatile bool hasGivenUp;

    /// <summary>For the first byte, and for each after it.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Each later pause is twice the one before.</summary>
    public TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>Null, after a warning, unless the right bytes came.</summary>
    public byte[]? Download(CatalogEntry entry)
    {
        if (hasGivenUp)
        {
            return null;
        }

        log.Information("Downloading {Name} ({Size})", entry.Name, Numbers.Bytes(entry.Bytes));
        var last = Retrying(entry).ExecuteAsync(async _ => await TryOnce(entry)).AsTask().GetAwaiter().GetResult();
        if (last.Bytes is null)
        {
            if (last.MayPass)
            {
                hasGivenUp = true;
            }

            log.Warning("{Name} could not be downloaded: {Reason}.", entry.Name, last.Reason);
        }

        return last.Bytes;
    }

    private static Attempt Refused(HttpResponseMessage response)
    {
        var header = response.Headers.RetryAfter;
        var wait = header?.Delta ?? header?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow);
        var isBusy = response.StatusCode is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests;
        var asked = wait > TimeSpan.Zero ? $", and asks for a wait of {Numbers.Duration(wait.Value.TotalSeconds)}" : "";
        return new Attempt(null, $"the server says {(int)response.StatusCode} {response.ReasonPhrase}{asked}")
        {
            MayPass = isBusy || (int)response.StatusCode >= 500 || wait is not null,
            Wait = wait > TimeSpan.Zero ? wait : null,
        };
    }

    private static Attempt Checked(byte[] bytes, CatalogEntry entry)
    {
        if (bytes.Length < entry.Bytes)
        {
            return new Attempt(null, $"only {bytes.Length:N0} of its {entry.Bytes:N0} bytes came") { MayPass = true };
        }

        return Names.Hash(bytes) == entry.Sha256
            ? new Attempt(bytes, "")
            : new Attempt(null, "what came does not have the catalog's SHA-256, and was discarded");
    }

    private ResiliencePipeline<Attempt> Retrying(CatalogEntry entry)
    {
        bool IsWorthRetrying(Attempt attempt, int retriesSoFar)
        {
            // Until something has answered, there may be no network at all.
            var allowed = hasHadAnswer ? Retries : 1;
            return attempt.MayPass && !hasGivenUp && retriesSoFar < allowed && !(attempt.Wait > LongestWait);
        }

        ValueTask Announce(OnRetryArguments<Attempt> retry)
        {
            log.Information("{Name}: {Reason}. Trying again.", entry.Name, retry.Outcome.Result!.Reason);
            return default;
        }

        var options = new RetryStrategyOptions<Attempt>
        {
            ShouldHandle = tried => new(tried.Outcome.Result is { } attempt && IsWorthRetrying(attempt, tried.AttemptNumber)),
            DelayGenerator = tried => new(tried.Outcome.Result!.Wait),
            BackoffType = DelayBackoffType.Exponential,
            Delay = FirstPause,
            MaxRetryAttempts = Retries,
            OnRetry = Announce,
        };
        return new ResiliencePipelineBuilder<Attempt>().AddRetry(options).Build();
    }

    private async Task<Attempt> TryOnce(CatalogEntry entry)
    {
        try
        {
            return await Receive(entry);
        }
        catch (OperationCanceledException)
        {
            return new Attempt(null, "the server does not answer") { MayPass = true };
        }
        catch (Exception error) when (error is InvalidOperationException or NotSupportedException or UriFormatException)
        {
            return new Attempt(null, $"'{entry.Url}' in the catalog is no web address");
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            // The outer messages say only that a request failed.
            var cause = error.GetBaseException().Message.TrimEnd('.');
            var isUnknownName = error is HttpRequestException { HttpRequestError: HttpRequestError.NameResolutionError };
            return new Attempt(null, isUnknownName ? $"the server's name is not found ({cause})" : cause) { MayPass = true };
        }
    }

    private async Task<Attempt> Receive(CatalogEntry entry)
    {
        using var client = new HttpClient(new SocketsHttpHandler { ConnectTimeout = Connecting });
        client.DefaultRequestHeaders.UserAgent.Add(new ProductInfoHeaderValue("reproduce", Installation.Version));
        using var patience = new CancellationTokenSource(Silence);
        using var response = await client.GetAsync(entry.Url, HttpCompletionOption.ResponseHeadersRead, patience.Token);
        hasHadAnswer = true;
        if (!response.IsSuccessStatusCode)
        {
            return Refused(response);
        }

        // One byte more than expected is enough to know that it is the wrong file.
        using var stream = await response.Content.ReadAsStreamAsync(patience.Token);
        var bytes = new byte[entry.Bytes + 1];
        var count = 0;
        for (var read = 1; read > 0 && count < bytes.Length; count += read)
        {
            patience.CancelAfter(Silence);
            read = await stream.ReadAsync(bytes.AsMemory(count), patience.Token);
        }

        return Checked(bytes[..count], entry);
    }

    /// <summary>The right bytes, or the reason why not.</summary>
    private sealed record Attempt(byte[]? Bytes, string Reason)
    {
        /// <summary>Whether the trouble may be gone at another try.</summary>
        public bool MayPass { get; init; }

        /// <summary>What Retry-After asked for.</summary>
        public TimeSpan? Wait { get; init; }
    }
}
