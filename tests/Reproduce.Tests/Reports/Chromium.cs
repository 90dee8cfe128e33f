using PuppeteerSharp;

namespace Reproduce.Tests.Reports;

internal static class Chromium
{
    public static async Task<IBrowser> Start(string program)
    {
        string[] flags =
        [
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        var options = new LaunchOptions
        {
            ExecutablePath = program,
            Args = Environment.IsPrivilegedProcess ? [.. flags, "--no-sandbox"] : flags,
            Timeout = 120_000,
        };
        try
        {
            return await Puppeteer.LaunchAsync(options);
        }
        catch (ProcessException error) when (error.ToString().Contains("No usable sandbox"))
        {
            Assert.Skip("Chromium has no usable sandbox here. Ubuntu 24.04 allows one only to its own packages.");
            throw;
        }
    }
}
