using System.Net;
using System.Net.Http.Headers;
using Polly;
using Polly.Retry;
using Reproduce.Machine;
using Serilog;

namespace Reproduce.Datasets;

/// <summary>Downloads the catalog's files: patient with a server that is busy, and quick to see that none is there.</summary>
internal sealed class Downloader(ILogger log)
{
    /// <summary>Set when no server gave a file, so that no later file waits as long again.</summary>
    private volatile bool hasGivenUp;

    /// <summary>For one try, and for the wait that a server may ask for.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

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
        string reason;
        try
        {
            var bytes = Get(entry).GetAwaiter().GetResult();
            if (Names.Hash(bytes) == entry.Sha256)
            {
                return bytes;
            }

            reason = "what came does not have the catalog's SHA-256, and was discarded";
        }
        catch (Exception error) when (error is HttpRequestException or SystemException)
        {
            hasGivenUp = error is not HttpRequestException { StatusCode: HttpStatusCode.NotFound };
            reason = error is OperationCanceledException ? "the server does not answer" : error.GetBaseException().Message;
        }

        log.Warning("{Name} could not be downloaded: {Reason}.", entry.Name, reason.TrimEnd('.'));
        return null;
    }

    private async Task<byte[]> Get(CatalogEntry entry)
    {
        using var client = new HttpClient(new SocketsHttpHandler { ConnectTimeout = TimeSpan.FromSeconds(4) });
        client.Timeout = Patience;
        client.MaxResponseContentBufferSize = entry.Bytes + (1 << 20);
        client.DefaultRequestHeaders.UserAgent.Add(new ProductInfoHeaderValue("reproduce", Installation.Version));
        var retries = new RetryStrategyOptions<HttpResponseMessage>
        {
            ShouldHandle = new PredicateBuilder<HttpResponseMessage>().Handle<HttpRequestException>().HandleResult(IsBusy),
            DelayGenerator = tried => new(tried.Outcome.Result?.Headers.RetryAfter?.Delta),
            BackoffType = DelayBackoffType.Exponential,
            Delay = FirstPause,
        };
        var pipeline = new ResiliencePipelineBuilder<HttpResponseMessage>().AddRetry(retries).Build();
        using var response = await pipeline.ExecuteAsync(async stop => await client.GetAsync(entry.Url, stop));
        return await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync();
    }

    private bool IsBusy(HttpResponseMessage response) =>
        response.Headers.RetryAfter?.Delta is { } wait ? wait <= Patience : (int)response.StatusCode is 408 or 429 or >= 500;
}
