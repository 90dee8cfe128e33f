using Polly;
using Polly.Retry;
using Serilog;

namespace Reproduce.Running.Slurm;

/// <summary>NFS remembers that a file was missing, and goes on saying so after another machine has written it.</summary>
internal static class SharedFiles
{
    /// <summary>Its usual cache lasts up to 60 seconds.</summary>
    public static TimeSpan LongestLag { get; } = TimeSpan.FromSeconds(75);

    /// <summary>For reading what the submitting process has just written, or has read without trouble.</summary>
    public static T Await<T>(Func<T> read, ILogger log)
    {
        var end = DateTime.UtcNow + LongestLag;
        bool MayBeLag(Exception error) => error is IOException or BadInputException && DateTime.UtcNow < end;
        ValueTask BeforeRetry(OnRetryArguments<object> failure)
        {
            if (failure.AttemptNumber == 0)
            {
                log.Information("Waiting, in case the shared file system lags: {Reason}", failure.Outcome.Exception!.Message);
            }

            return default;
        }

        var retry = new RetryStrategyOptions
        {
            ShouldHandle = new PredicateBuilder().Handle<Exception>(MayBeLag),
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromSeconds(0.5),
            MaxDelay = TimeSpan.FromSeconds(8),
            MaxRetryAttempts = int.MaxValue,
            OnRetry = BeforeRetry,
        };
        return new ResiliencePipelineBuilder().AddRetry(retry).Build().Execute(read);
    }
}
